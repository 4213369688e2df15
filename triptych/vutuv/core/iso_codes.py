"""The English names of ISO 639-1 languages and ISO 3166-1 countries, from Unicode's CLDR."""

from collections.abc import Mapping
from functools import cache

# CLDR also names regions and test places, under codes that ISO has given to no country.
_NO_COUNTRIES = frozenset(
    ("AC", "CP", "CQ", "DG", "EA", "EU", "EZ", "IC", "QO", "TA", "UN", "XA", "XB", "XK", "ZZ")
)


@cache
def _names(kind: str) -> Mapping[str, str]:
    from babel import Locale

    names = getattr(Locale("en"), kind)
    return {code: names[code] for code in names if len(code) == 2 and code not in _NO_COUNTRIES}


def language_name(code: str) -> str | None:
    """For a code in lower case."""
    return _names("languages").get(code)


def country_name(code: str) -> str | None:
    """For a code in upper case."""
    return _names("territories").get(code)
