"""Progress while a run lasts, and its outcome as text and as JUnit XML."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic
from xml.etree import ElementTree

from rich import box
from rich.console import Console
from rich.table import Table

from triptych.check.outcome import Outcome

_LOG_EVERY = 15
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@contextmanager
def progress() -> Iterator[Callable[[str, Outcome], None]]:
    """One live line on a terminal. In a log, a line for each phase and then now and again."""
    console = Console(stderr=True, highlight=False)
    logged_phase, logged_at = "", 0.0

    def show(phase: str, outcome: Outcome) -> None:
        nonlocal logged_phase, logged_at
        line = (
            f"{outcome.api}, {phase}: {outcome.requests:,} requests, {outcome.reached} of"
            f" {len(outcome.tallies)} operations succeeded, {outcome.failures} failures"
        )
        status.update(line)
        if not console.is_terminal and (phase != logged_phase or monotonic() > logged_at):
            logged_phase, logged_at = phase, monotonic() + _LOG_EVERY
            console.print(line, soft_wrap=True)

    with console.status("Starting") as status:
        yield show


def show(outcomes: Sequence[Outcome]) -> None:
    for outcome in outcomes:
        for operation, tally in outcome.tallies.items():
            for finding in tally.findings:
                print(f"\nFAILED {outcome.api} {operation}: {finding.check}")
                print(plain(finding.text))
        for problem in outcome.problems:
            print(plain(f"\nERROR {outcome.api}: {problem}"))
    Console(width=140).print(_table(outcomes))
    for outcome in outcomes:
        for operation, reason in outcome.unreached.items():
            print(f"No success for {outcome.api} {operation}. {reason}")
        for status in sorted({status for left in outcome.unseen.values() for status in left}):
            operations = [name for name, left in outcome.unseen.items() if status in left]
            print(f"No {status} seen in {outcome.api}: {', '.join(operations)}")


def _table(outcomes: Sequence[Outcome]) -> Table:
    table = Table("API", box=box.MARKDOWN)
    titles = "Operations", "Reached success", "Statuses seen", "Provoked", "Ordered", "Requests"
    for title in (*titles, "Relaxed", "Failures", "Seconds"):
        table.add_column(title, justify="right")
    for outcome in outcomes:
        counts = outcome.provoked, outcome.ordered, outcome.requests, outcome.relaxed
        table.add_row(
            outcome.api,
            str(len(outcome.tallies)),
            f"{outcome.reached} ({outcome.reached / len(outcome.tallies):.1%})",
            f"{outcome.seen} of {outcome.declared} ({outcome.seen / outcome.declared:.1%})",
            *(f"{count:,.0f}" for count in (*counts, outcome.failures, outcome.seconds)),
        )
    return table


def junit(outcomes: Sequence[Outcome]) -> bytes:
    """A suite for each API, with a case for each operation and one for the run as a whole."""
    root = ElementTree.Element("testsuites", name="triptych check")
    for outcome in outcomes:
        suite = ElementTree.SubElement(root, "testsuite", name=outcome.api)
        unreached = outcome.unreached
        for operation, tally in outcome.tallies.items():
            case = ElementTree.SubElement(suite, "testcase", classname=outcome.api, name=operation)
            if tally.findings:
                checks = ", ".join(dict.fromkeys(finding.check for finding in tally.findings))
                _add(case, "failure", checks, [finding.text for finding in tally.findings])
            elif operation in unreached:
                _add(case, "skipped", unreached[operation], [])
        case = ElementTree.SubElement(suite, "testcase", classname=outcome.api, name="(the run)")
        if outcome.problems:
            _add(case, "error", outcome.problems[0].partition("\n")[0], outcome.problems)
        suite.set("time", f"{outcome.seconds:.3f}")
    kinds = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for element in (root, *root):
        element.attrib |= {key: str(len(list(element.iter(tag)))) for key, tag in kinds.items()}
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))


def _add(case: ElementTree.Element, kind: str, message: str, texts: Sequence[str]) -> None:
    ElementTree.SubElement(case, kind, message=plain(message)).text = plain("\n\n".join(texts))


def plain(text: str) -> str:
    """Escapes the characters that would break XML or HTML, or command a terminal."""
    return _NOT_XML.sub(lambda found: ascii(found[0])[1:-1], text)
