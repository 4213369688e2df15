"""Cutting HTML down to what is safe to show as it is."""

from collections.abc import Set

import nh3

from triptych.kit import threads
from triptych.kit.content.html import extra_work

_TAGS = (
    "abbr acronym b big blockquote br caption center cite code dd del dl dt em h1 h2 h3 h4 h5 h6 "
    "hr i ins kbd li ol p pre q s samp small strike strong sub sup table tbody td th thead tr tt u "
    "ul var"
)
_ATTRIBUTES = {"*": {"align", "colspan", "lang", "rowspan", "title", "valign"}}


def screen(html: str, *, without: Set[str] = frozenset()) -> str:
    """Ampersands and entities come through as they were typed.

    Tags that would be too costly to parse become text.
    """
    threads.before_processing(html)
    if extra_work(html) > 1:
        return html.replace("<", "&lt;").replace(">", "&gt;")
    tags = set(_TAGS.split()) - without
    safe = nh3.clean(html.replace("&", "&amp;"), tags=tags, attributes=_ATTRIBUTES)
    return safe.replace("&amp;", "&")
