"""Keeps the seeds of release 0.1.0 loading, which read accounts, links and tags more loosely.

A seed does not say which release it was written for. So an item is left out, with a warning, only
if the rules refuse it and that release would have taken it. Any other refusal fails the seed.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

from models.vutuv.tables import Entry, Link, Member, SocialMediaAccount
from triptych.kit.content.text import fold, trim
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, RuleError
from triptych.vutuv.core import text
from triptych.vutuv.members import contacts, handles, sections
from triptych.vutuv.social import tags

Leniency = AbstractContextManager[None]
# The release read the first as it is read now, and did not know the others.
_NEVER_LOOSER = ("Mastodon", "GitLab", "Codeberg")


class ReleasedSeed:
    """Each method wraps the loading of one item of a seed."""

    def __init__(self, db: Db, warnings: list[str]) -> None:
        self._db, self._warnings = db, warnings
        self._released_handles: set[tuple[str, str | None]] = set()
        self._corrected_handles: set[tuple[str, str | None]] = set()

    def entry(self, member: Member, table: type[Entry], fields: Mapping[str, Any]) -> Leniency:
        if table is SocialMediaAccount and fields["provider"] not in _NEVER_LOOSER:
            return self._account(member, fields)
        if table is Link:
            url = trim(fields["value"])
            return self._excusing(sections.InvalidUrl, lambda: _was_url(url), member, "link", url)
        return nullcontext()

    def tag(self, member: Member, name: str, earlier: Sequence[str]) -> Leniency:
        """A name with vowel signs could not be another tag's slug, as `दिल-से` now is."""

        def was_another_tag() -> bool:
            key = _key(name)
            return text.without_marks(key) != key and key not in map(_key, earlier)

        return self._excusing(tags.AlreadyClaimed, was_another_tag, member, "tag", name)

    def endorsement(self, member: Member, name: str) -> Leniency:
        """`C` named the tag `C++`, so either endorsed a member who had added the other."""

        def was_held() -> bool:
            named = tags.by_name(self._db, name)
            return any(
                _key(name) == text.without_marks(tag.slug)
                or (named and tag.name_key == text.without_marks(named.slug))
                for _, tag in tags.claims(self._db, member)
            )

        return self._excusing(tags.NotClaimed, was_held, member, "endorsement", name)

    def _account(self, member: Member, fields: Mapping[str, Any]) -> Leniency:
        """A URL that is now read better may name no account, or the same as another item."""
        provider, given = fields["provider"], trim(fields["value"])
        current, released = handles.read(provider, given), _last_segment(given)
        was_new = released is not None and (provider, released) not in self._released_handles
        self._released_handles.add((provider, released))
        if released != current:
            self._corrected_handles.add((provider, current))
        was_accepted = was_new and (provider, current) in self._corrected_handles
        causes = sections.InvalidHandle, sections.HandleClaimed
        return self._excusing(causes, lambda: was_accepted, member, "account", given)

    @contextmanager
    def _excusing(
        self,
        causes: type[RuleError] | tuple[type[RuleError], ...],
        released_took_it: Callable[[], bool],
        member: Member,
        kind: str,
        value: str,
    ) -> Iterator[None]:
        try:
            yield
        except Invalid as invalid:
            is_excusable = all(isinstance(error.cause, causes) for error in invalid.errors)
            if not (is_excusable and released_took_it()):
                raise
            self._warnings.append(
                f"The {kind} {value!r} of {member.slug} is left out: only release 0.1.0 took it."
            )


def _key(name: str) -> str:
    return fold(trim(name))


def _last_segment(given: str) -> str | None:
    """The handle that the release read in this text."""
    if "/" in given:
        given = re.split("[?#]", given)[0].rstrip("/").rpartition("/")[2]
    name = given.removeprefix("@")
    return name if re.fullmatch(handles.ASCII_HANDLE, name) else None


def _was_url(given: str) -> bool:
    """The release took any letter or digit beyond ASCII in a host, invisible or full-width too."""
    return contacts.public_url(re.sub(r"[^\W\0-\x7f]", "x", given)) is not None
