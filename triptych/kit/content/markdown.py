"""Users' Markdown, as HTML that is safe to show and as plain text."""

import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape, unescape

import nh3
from markdown_it.token import Token

from triptych.kit import threads
from triptych.kit.content import html
from triptych.kit.content.markdown_parser import STEPS, Allowance, TooMuchWork, parse, parser

_CLEANER = nh3.Cleaner(
    tags=nh3.ALLOWED_TAGS | {"input"},
    attributes=nh3.ALLOWED_ATTRIBUTES
    | {"code": {"class"}, "input": {"checked"}, "td": {"style"}, "th": {"style"}},
    set_tag_attribute_values={"input": {"type": "checkbox", "disabled": ""}},
    filter_style_properties={"text-align"},
    url_schemes={"http", "https", "mailto"},
    link_rel="nofollow noopener noreferrer",
)
# Each use of a link reference repeats its address, so 100 kB of Markdown could give 800 MB of HTML.
_MAX_LINK_TEXT = 1_000_000
_STEPS_PER_TAG, _CHARACTERS_PER_STEP = 2, 16
_RAW_HTML = ("html_block", "html_inline")
_SANITISED_TAG = re.compile(r'<(?:[^>"]++|"[^"]*+")*+>')


def to_html(markdown: str, allowance: Allowance | None = None) -> str:
    """GitHub-flavoured Markdown, sanitised. What would cost too much is shown as it was typed."""
    threads.before_processing(markdown)
    with suppress(TooMuchWork):
        return _rendered(markdown, allowance or Allowance())
    return f"<pre>{escape(markdown)}</pre>"


def _rendered(markdown: str, allowance: Allowance) -> str:
    tokens = parse(markdown, allowance)
    every = list(_flattened(tokens))
    link_text = sum(len(str(value)) for token in every for value in token.attrs.values())
    if link_text > _MAX_LINK_TEXT:
        raise TooMuchWork
    unsafe = parser().renderer.render(tokens, parser().options, {})
    if any(token.type in _RAW_HTML for token in every):
        allowance.spend(unsafe.count("<") * _STEPS_PER_TAG)
        if (extra := html.extra_work(unsafe)) > 1:
            raise TooMuchWork
        allowance.spend(int(extra * STEPS / 2))
    safe = _CLEANER.clean(unsafe)
    allowance.spend(len(safe) // _CHARACTERS_PER_STEP)
    if not html.fits(safe):
        raise TooMuchWork
    return safe


def _flattened(tokens: list[Token]) -> Iterator[Token]:
    for token in tokens:
        yield token
        yield from token.children or ()


def plain_text(safe_html: str) -> str:
    """The text of what `to_html` gave, on one line."""
    return " ".join(unescape(_SANITISED_TAG.sub("", safe_html)).split())
