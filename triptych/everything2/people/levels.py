"""What each level takes, and what it gives."""

from bisect import bisect_right

from models.everything2.tables import User

HIGHEST = 100
# From level 16 on a title lasts for three levels.
_FIRST_TITLES = (
    "Initiate, Novice, Acolyte, Scribe, Wordsmith, Crafter, Artificer, Chronicler, Encyclopedist, "
    "Archivist, Polymath, Literatus, Laureate, Guardian of the Word, Protector of the Art, "
    "Keeper of the Seal"
)
_LATER_TITLES = (
    "Panjandrum, Poobah, Grand Poobah, Vizier, Grand Vizier, Optimate, Princeps, Hegemon, Monarch, "
    "Divine Monarch, Renunciant, Mystic, Soothsayer, Visionary, Seer, Prophet, Sage, "
    "Enlightened One, Ageless Master, Immortal, Bodhisattva, Divinity, Demigodhead, Godling, "
    "Avatar, Transcendent, Transcendent, Transcendent"
)
TITLES = (
    *_FIRST_TITLES.split(", "),
    *(title for title in _LATER_TITLES.split(", ") for _ in range(3)),
    "Godhead",
)


def experience_for(level: int) -> int:
    return 50 * level * (level + 1) if level <= 25 else 2500 * level - 30000


def writeups_for(level: int) -> int:
    return 5 * level


def daily_votes(level: int) -> int:
    return 50 if level else 0


def daily_cools(level: int) -> int:
    return 1 + level // 25 if level >= 4 else 0


_THRESHOLDS = [experience_for(level) for level in range(1, HIGHEST + 1)]


def reached(experience: int, writeups: int, override: int | None = None) -> int:
    earned = min(bisect_right(_THRESHOLDS, experience), writeups // writeups_for(1))
    return earned if override is None else override


def of(user: User) -> int:
    return reached(user.experience, user.numwriteups, user.level_override)


def to_next(user: User) -> tuple[int, int]:
    """The experience and the writeups that the next level still takes."""
    goal = min(of(user) + 1, HIGHEST)
    return (
        max(experience_for(goal) - user.experience, 0),
        max(writeups_for(goal) - user.numwriteups, 0),
    )
