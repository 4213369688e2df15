from collections import Counter
from xml.etree import ElementTree

from triptych.check import report
from triptych.check.outcome import Finding, Outcome, Tally


def outcome(*, reached, missed):
    tallies = {f"good{n}": Tally({200, 404}, Counter({200: 1}), 1) for n in range(reached)}
    tallies |= {f"bad{n}": Tally({200, 404}, Counter({404: 3})) for n in range(missed)}
    return Outcome("opentil", True, tallies)


def test_a_run_that_meets_too_few_successes_fails(capsys):
    assert outcome(reached=19, missed=1).passed
    shallow = outcome(reached=18, missed=1)
    assert not shallow.passed
    report.show([shallow])
    out = capsys.readouterr().out
    assert "18 (94.7%)" in out
    assert "19 of 38" in out
    assert "No success for opentil bad0. Every request was refused: 404 ×3." in out
    counts = ElementTree.fromstring(report.junit([shallow])).attrib
    assert (counts["tests"], counts["errors"], counts["skipped"]) == ("20", "1", "1")


def test_what_a_server_says_stays_text(capsys):
    found = outcome(reached=1, missed=0)
    found.tallies["good0"].findings.append(Finding("a_check", "</failure>[red]\x1b[2J\0\ud800"))
    report.show([found])
    spelt = r"</failure>[red]\x1b[2J\x00\ud800"
    assert spelt in capsys.readouterr().out
    assert ElementTree.fromstring(report.junit([found])).find(".//failure").text == spelt
