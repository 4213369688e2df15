from handlers.everything2.errors import Declined
from handlers.everything2.present import Anyone, viewer
from models.everything2.generated import wire
from triptych.everything2.people import levels

MOST_LISTED = 100
# No user reaches these, and only this list shows them: a title, daily votes and daily C!s.
_BELOW_ZERO: dict[int, tuple[str, wire.Allowance, wire.Allowance]] = {
    -1: ("Arcanist", "NONE", "NONE"),
    -2: ("Master Arcanist", 500, 50),
    -3: ("Demon", 1000, 100),
    -4: ("Archdemon", 10000, 1000),
}


def list_levels(call: Anyone, first_level: int, second_level: int) -> wire.LevelList:
    wanted, own = range(first_level, second_level + 1), viewer(call).level
    if len(wanted) > MOST_LISTED:
        raise Declined(f"Cannot display more than {MOST_LISTED} levels at a time")
    return wire.LevelList(
        levels=[_level(level, own) for level in wanted],
        first_level=first_level,
        second_level=second_level,
        user_level=own,
    )


def _level(level: int, own: int) -> wire.Level:
    if level < 0:
        title, votes, cools = _BELOW_ZERO[max(level, -4)]
    else:
        title = levels.TITLES[min(level, levels.HIGHEST - 1)]
        votes, cools = levels.daily_votes(level), levels.daily_cools(min(level, levels.HIGHEST))
    return wire.Level(
        level=level,
        title=title,
        xp=1_000_000 * level if level < 0 else levels.experience_for(level),
        writeups=max(levels.writeups_for(level), 0),
        votes=votes,
        cools=cools,
        is_user_level=level == own,
    )
