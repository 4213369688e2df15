"""Keeps the seeds of release 0.1.0 loading, which read pasted URLs and tags more loosely.

What that release misread and the rules refuse is left out, with a warning.
"""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from models.vutuv.tables import Member
from triptych.kit.content.text import fold, trim
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.vutuv.core import text
from triptych.vutuv.members import handles
from triptych.vutuv.social import tags

log = logging.getLogger(__name__)


class ReleasedReadings:
    """The accounts of one seed, as that release read them."""

    def __init__(self) -> None:
        self._released: set[tuple[str, str | None]] = set()
        self._corrected: set[tuple[str, str | None]] = set()

    @contextmanager
    def account(self, member: Member, fields: Mapping[str, Any]) -> Iterator[None]:
        """Leaves out an account that is refused only because this release reads URLs better."""
        provider, given = fields["provider"], trim(fields["value"])
        handle = handles.read(provider, given)
        released = handle if provider == "Mastodon" else handles.last_segment(given)
        loaded = released is not None and (provider, released) not in self._released
        self._released.add((provider, released))
        if released != handle:
            self._corrected.add((provider, handle))
        try:
            yield
        except Invalid:
            if not (loaded and (provider, handle) in self._corrected):
                raise
            log.warning(
                "The seed's %s account %r of %s is left out: it names no account, or a claimed one",
                provider,
                given,
                member.slug,
            )


def endorses_a_lookalike(db: Db, member: Member, name: str) -> bool:
    """The member lacks this tag, but holds one that the release took for the same."""
    key = fold(trim(name))
    for _, held in tags.claims(db, member):
        owner_of_slug = tags.by_slug(db, held.name_key)
        if key in (text.without_marks(held.slug), owner_of_slug and owner_of_slug.name_key):
            log.warning(
                "The seed's endorsement of %s for %r is left out: their tag is %r",
                member.slug,
                name,
                held.name,
            )
            return True
    return False
