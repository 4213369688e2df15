"""The slugs of the pages below `/jobs` and `/organizations`."""

import re
from collections.abc import Callable
from functools import cache

from triptych.kit.spec import documents
from triptych.vutuv.core import text


@cache
def reserved() -> frozenset[str]:
    """A member may be called `jobs`, and `/jobs/posts` is then their archive."""
    paths = documents.shared("vutuv")["paths"]
    pages = (re.fullmatch(r"/\{slug\}/(\w+)\.json", path) for path in paths)
    return frozenset(page[1] for page in pages if page)


def made_from(name: str, taken: Callable[[str], object]) -> str:
    return text.free_slug(text.slugify(name), lambda slug: slug in reserved() or taken(slug))
