"""What a run met: each operation's answers, and the failures."""

import re
from collections import Counter
from collections.abc import Callable, Sized
from dataclasses import dataclass, field, replace

from triptych.check import plan

# In a sandbox: the share of operations that must reach a success, and of statuses to be seen.
REQUIRED_REACH = 0.95
REQUIRED_STATUSES = 0.9

MASK = "[Filtered]"
# A value in JSON, which may be cut short, under a key that names a secret.
_SECRET_VALUE = re.compile(
    r'("\w*(?:token|secret|passwd|password|device_code|signed_id)":\s*")(?:[^"\\\n]|\\.)+'
)


@dataclass(frozen=True)
class Finding:
    check: str
    text: str


@dataclass
class Tally:
    """Of one operation."""

    declared: set[int]
    # The answers to the fuzzer.
    statuses: Counter[int] = field(default_factory=Counter)
    successes: int = 0
    findings: list[Finding] = field(default_factory=list)
    # Statuses that only a real cause brought about, each with it, and those that had to be ordered.
    provoked: dict[int, str] = field(default_factory=dict)
    ordered: set[int] = field(default_factory=set)
    excused: Counter[plan.Relaxation] = field(default_factory=Counter)

    @property
    def fuzzed(self) -> set[int]:
        return self.declared & self.statuses.keys()

    @property
    def unseen(self) -> set[int]:
        return self.declared - self.fuzzed - self.provoked.keys() - self.ordered


@dataclass
class Outcome:
    api: str
    must_reach: bool
    tallies: dict[str, Tally]
    # What kept the fuzzer itself from working.
    errors: list[str] = field(default_factory=list)
    requests: int = 0
    seconds: float = 0
    # A run of chosen operations is not held to a share of statuses.
    is_whole: bool = False

    def count(self, part: Callable[[Tally], Sized]) -> int:
        return sum(len(part(tally)) for tally in self.tallies.values())

    @property
    def failures(self) -> int:
        return self.count(lambda tally: tally.findings)

    @property
    def relaxed(self) -> int:
        return sum(tally.excused.total() for tally in self.tallies.values())

    @property
    def declared(self) -> int:
        return self.count(lambda tally: tally.declared)

    @property
    def fuzzed(self) -> int:
        return self.count(lambda tally: tally.fuzzed)

    @property
    def provoked(self) -> int:
        return self.count(lambda tally: tally.provoked)

    @property
    def ordered(self) -> int:
        return self.count(lambda tally: tally.ordered)

    @property
    def seen(self) -> int:
        """The statuses that had a real cause."""
        return self.fuzzed + self.provoked

    @property
    def unseen(self) -> dict[str, list[int]]:
        return {name: sorted(tally.unseen) for name, tally in self.tallies.items() if tally.unseen}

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
        problems = list(self.errors)
        if self.must_reach and self.reached < REQUIRED_REACH * len(self.tallies):
            problems.append(f"Under {REQUIRED_REACH:.0%} of the operations reached a success.")
        if self.must_reach and self.is_whole and self.seen < REQUIRED_STATUSES * self.declared:
            problems.append(f"Under {REQUIRED_STATUSES:.0%} of the declared statuses were seen.")
        return problems

    @property
    def passed(self) -> bool:
        return not self.failures and not self.problems

    def mask(self, secrets: list[str]) -> None:
        """Hides these wherever a server repeated them, and any value named like a secret."""

        def masked(text: str) -> str:
            for secret in sorted(filter(None, secrets), key=len, reverse=True):
                text = text.replace(secret, MASK)
            return _SECRET_VALUE.sub(rf"\1{MASK}", text)

        self.errors = list(map(masked, self.errors))
        for tally in self.tallies.values():
            tally.findings = [replace(found, text=masked(found.text)) for found in tally.findings]


def _answers(tally: Tally) -> str:
    seen = ", ".join(f"{status} ×{count}" for status, count in sorted(tally.statuses.items()))
    return f"Every request was refused: {seen}." if seen else "No request was answered."
