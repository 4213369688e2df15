import re
from collections import Counter
from html import unescape
from xml.etree import ElementTree

from triptych.check import html, plan, report
from triptych.check.outcome import Finding, Outcome, Tally
from triptych.check.settings import Effort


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


def test_ordered_answers_are_counted_apart_and_the_rest_is_listed(capsys):
    tally = Tally(
        {200, 404, 429, 503}, Counter({200: 1}), 1, provoked={429: "haste"}, ordered={503}
    )
    whole = Outcome("opentil", True, {"get_entry": tally}, is_whole=True)
    report.show([whole])
    out = capsys.readouterr().out
    assert "2 of 4 (50.0%) | 1 | 1 |" in " ".join(out.split())
    assert "No 404 seen in opentil: get_entry" in out
    assert whole.problems == ["Under 90% of the declared statuses were seen."]


def test_the_page_stands_alone_and_what_a_server_says_stays_text():
    hostile = '</pre><script src="//example.org/a.js"></script>\0\ud800'
    relaxation = next(r for r in plan.load("opentil").relaxations if "create_entry" in r.operations)
    tally = Tally({201, 409, 413}, Counter({201: 2, 418: 1}), provoked={413: "an oversized body"})
    tally.findings.append(Finding("a_check", hostile))
    tally.excused[relaxation] = 3
    found = Outcome("opentil", False, {"create_entry": tally}, errors=[hostile])
    page = html.page([found], Effort(7, 2), hostile).decode()
    assert not re.search(r'<(script|link|img|iframe)|url\(|@import|href="[^#]', page)
    text = " ".join(unescape(re.sub("<[^>]+>", "", page)).split())
    assert text.count(r'</pre><script src="//example.org/a.js"></script>\x00\ud800') == 4
    assert "POST /entries 201 ×2 409 not seen 413 418 Failed a_check" in text
    assert f"Relaxed ×3: {relaxation.because}" in text
    assert "413an oversized body1" in text
    assert "--seed 7" in text
