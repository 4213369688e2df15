"""How much work the rendering of a text may take.

Work is counted in steps and not timed, so that a text comes out the same on every machine.
"""

from dataclasses import dataclass

# What a step costs is in proportion to the time that it takes.
STEPS = 1_000_000


class TooMuchWork(Exception):
    pass


@dataclass
class Allowance:
    """The steps that are left. The texts of one page share one."""

    steps: int = STEPS

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise TooMuchWork
