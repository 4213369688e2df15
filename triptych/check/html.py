"""A run's outcome as one page, which loads nothing and runs no script."""

from collections import Counter
from collections.abc import Sequence
from datetime import UTC, datetime

from jinja2 import Environment, PackageLoader, StrictUndefined

from triptych.check import plan
from triptych.check.outcome import Outcome
from triptych.check.report import plain
from triptych.check.settings import Effort
from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json


def page(outcomes: Sequence[Outcome], effort: Effort, subject: str) -> bytes:
    templates = Environment(
        loader=PackageLoader("triptych.check"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["number"] = "{:,.0f}".format
    text = templates.get_template("report.html").render(
        sections=[_section(outcome) for outcome in outcomes],
        passed=all(outcome.passed for outcome in outcomes),
        effort=effort,
        subject=subject,
        now=datetime.now(UTC),
    )
    return plain(text).encode()


def _section(outcome: Outcome) -> Json:
    document, tallies = documents.shared(outcome.api), outcome.tallies
    causes = Counter(pair for tally in tallies.values() for pair in tally.provoked.items())
    return {
        "outcome": outcome,
        "title": document["info"]["title"],
        "operations": [
            (method, path, declared, tallies[declared["operationId"]])
            for method, path, declared in documents.operations(document)
            if declared["operationId"] in tallies
        ],
        "causes": sorted(causes.items()),
        "relaxations": [
            (relaxation, {name: tallies[name].excused[relaxation] for name in tested})
            for relaxation in plan.load(outcome.api).relaxations
            if (tested := [name for name in relaxation.operations if name in tallies])
        ],
    }
