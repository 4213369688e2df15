"""What a run met: each operation's answers, and the failures."""

from collections import Counter
from dataclasses import dataclass, field

from triptych.check import plan

# The share of operations that must reach a success in a sandbox.
REQUIRED_REACH = 0.95


@dataclass(frozen=True)
class Finding:
    check: str
    text: str


@dataclass
class Tally:
    """Of one operation."""

    declared: set[int]
    statuses: Counter[int] = field(default_factory=Counter)
    successes: int = 0
    findings: list[Finding] = field(default_factory=list)


@dataclass
class Outcome:
    api: str
    must_reach: bool
    tallies: dict[str, Tally]
    # What kept the fuzzer itself from working.
    errors: list[str] = field(default_factory=list)
    requests: int = 0
    relaxed: int = 0
    seconds: float = 0

    @property
    def failures(self) -> int:
        return sum(len(tally.findings) for tally in self.tallies.values())

    @property
    def unreached(self) -> dict[str, str]:
        """The operations that never succeeded, each with the reason."""
        known = plan.load(self.api).unreachable
        return {
            operation: known.get(operation) or _answers(tally)
            for operation, tally in self.tallies.items()
            if not tally.successes
        }

    @property
    def reached(self) -> int:
        return len(self.tallies) - len(self.unreached)

    @property
    def problems(self) -> list[str]:
        """What fails the run, apart from the operations' findings."""
        if not self.must_reach or self.reached >= REQUIRED_REACH * len(self.tallies):
            return self.errors
        return [*self.errors, f"Under {REQUIRED_REACH:.0%} of the operations reached a success."]

    @property
    def passed(self) -> bool:
        return not self.failures and not self.problems


def _answers(tally: Tally) -> str:
    seen = ", ".join(f"{status} ×{count}" for status, count in sorted(tally.statuses.items()))
    return f"Every request was refused: {seen}." if seen else "No request was answered."
