"""Dice in the usual notation: `3d6`, `1d20+2`, `4d6keep3`."""

import re

from triptych.kit import randomness

MAX_DICE = 1000
_NOTATION = re.compile(r"(\d+)d(-?\d+)([+-]\d+)?(?:keep(\d+))?", re.ASCII | re.IGNORECASE)


def roll(notation: str) -> str:
    """What follows the word "rolls": the notation and its total, or what went wrong."""
    notation = "".join(notation.split())
    found = _NOTATION.fullmatch(notation)
    if found is None:
        return "something that is no die. Try 3d6+1 or 4d6keep3."
    dice, sides, bonus = int(found[1]), int(found[2]), int(found[3] or 0)
    if dice > MAX_DICE:
        return "more dice than the table holds, and loses count."
    if sides < 1:
        return "a die without sides, which never comes to rest."
    thrown = sorted((randomness.randbelow(sides) + 1 for _ in range(dice)), reverse=True)
    return f"{notation} &rarr; {sum(thrown[: int(found[4] or dice)]) + bonus}"
