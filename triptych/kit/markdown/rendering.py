"""Markdown in any dialect, as HTML that is safe to show and as plain text."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from html import escape, unescape

import nh3
from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.tasklists import tasklists_plugin

from triptych.kit import threads
from triptych.kit.content import html
from triptych.kit.markdown.allowance import STEPS, Allowance, TooMuchWork
from triptych.kit.markdown.links import bare_mail_addresses, bare_urls
from triptych.kit.markdown.parsing import flattened, new_parser, parse
from triptych.kit.markdown.tags import ATTRIBUTES, HARMLESS, harmless_html

_ALERTS = {f"markdown-alert-{kind}" for kind in ("note", "tip", "important", "warning", "caution")}
_WITH_ID = ("a", "li", "h1", "h2", "h3", "h4", "h5", "h6")
# The classes and ids are the renderer's, since `tags` leaves none on a writer's tags.
_CLEANER = nh3.Cleaner(
    tags=HARMLESS,
    attributes=ATTRIBUTES
    | {name: ATTRIBUTES.get(name, set()) | {"id"} for name in _WITH_ID}
    | {"code": {"class"}},
    allowed_classes={
        "a": {"footnote-backref"},
        "div": {"markdown-alert", *_ALERTS},
        "p": {"markdown-alert-title"},
        "section": {"footnotes"},
        "sup": {"footnote-ref"},
    },
    set_tag_attribute_values={"input": {"type": "checkbox", "disabled": ""}},
    url_schemes={"http", "https", "mailto"},
    link_rel="nofollow noopener noreferrer",
)
# Each use of a link reference repeats its address, so 100 kB of Markdown could give 800 MB of HTML.
_MAX_LINK_TEXT = 1_000_000
_STEPS_PER_TAG, _CHARACTERS_PER_STEP = 2, 16
_RAW_HTML = ("html_block", "html_inline")
_REST_OF_TAG = r'(?:[^>"]++|"[^"]*+")*+>'
_TAG = re.compile(f"<{_REST_OF_TAG}")
_TAG_BETWEEN_WORDS = re.compile(
    rf"</?(?:br|hr|p|div|pre|li|d[dt]|t[dh]|h\d|blockquote|summary|details|(?:fig)?caption)\b"
    rf"{_REST_OF_TAG}"
)


@cache
def _basic_parser() -> MarkdownIt:
    return with_github_basics(new_parser())


def with_github_basics(parser: MarkdownIt) -> MarkdownIt:
    """Harmless HTML, task lists and bare addresses."""
    parser.use(harmless_html).use(tasklists_plugin)
    return parser.use(bare_urls, www=True).use(bare_mail_addresses)


def to_html(
    markdown: str,
    parser: MarkdownIt | None = None,
    allowance: Allowance | None = None,
    edit: Callable[[list[Token]], None] | None = None,
) -> str:
    """Sanitised HTML. What would cost too much is shown as it was typed.

    The `parser` comes from `new_parser`, and by default has GitHub's basics. `edit` may change the
    tokens, which it gets flattened, before they are rendered.
    """
    threads.before_processing(markdown)
    with suppress(TooMuchWork):
        parser, allowance = parser or _basic_parser(), allowance or Allowance()
        tokens = parse(parser, markdown, allowance)
        every = flattened(tokens)
        for image in (token for token in every if token.type == "image"):
            image.children = [Token("text", "", 0, content=text_of(image.children or []))]
        if edit:
            edit(every)
        link_text = sum(len(str(value)) for token in every for value in token.attrs.values())
        if link_text <= _MAX_LINK_TEXT:
            unsafe = parser.renderer.render(tokens, parser.options, {})
            return _sanitised(unsafe, any(token.type in _RAW_HTML for token in every), allowance)
    return f"<pre>{escape(markdown)}</pre>"


def _sanitised(unsafe: str, has_raw_html: bool, allowance: Allowance) -> str:
    if has_raw_html:
        allowance.spend(unsafe.count("<") * _STEPS_PER_TAG)
        if (extra := html.extra_work(unsafe)) > 1:
            raise TooMuchWork
        allowance.spend(int(extra * STEPS / 2))
    safe = _CLEANER.clean(unsafe)
    allowance.spend(len(safe) // _CHARACTERS_PER_STEP)
    if not html.fits(safe):
        raise TooMuchWork
    return safe


def text_of(inline: list[Token]) -> str:
    """The words of a heading or of a picture's description."""
    return "".join(map(_words, inline))


def _words(token: Token) -> str:
    if token.type == "html_inline":
        return plain_text(token.content)
    if token.type in ("softbreak", "hardbreak"):
        return " "
    return "" if token.type == "image" else token.content


def plain_text(safe_html: str) -> str:
    """The text of what `to_html` gave, on one line."""
    return " ".join(unescape(_TAG.sub("", _TAG_BETWEEN_WORDS.sub(" ", safe_html))).split())
