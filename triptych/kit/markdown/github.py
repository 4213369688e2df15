"""GitHub's dialect in full, with code in colour, maths, footnotes, alerts and anchors."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from html import unescape
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin

from triptych.kit import threads
from triptych.kit.content import html
from triptych.kit.markdown import rendering
from triptych.kit.markdown.allowance import Allowance, TooMuchWork
from triptych.kit.markdown.maths import dollar_maths, tex_of
from triptych.kit.markdown.parsing import new_parser, spend
from triptych.kit.markdown.worker import Budget

# In sanitised HTML only the renderer can have written these.
_CODE = re.compile(
    r'(?P<pre><pre>)?<code class="language-(?P<language>[^"]*+)">(?P<text>[^<]*+)</code>'
    r"(?(pre)</pre>)"
)
_FOOTNOTES = re.compile(r'<sup class="footnote-ref">.*?</sup>|<section class="footnotes">.*', re.S)
_ALERT_TITLE = re.compile(r'(<p class="markdown-alert-title">\w+)')
_FOOTNOTE_LABEL = re.compile(r"\[\^[^ \n\]]*+")
_SLOW_BLOCKS = ("```", "~~~", "$")
_QUICK_LENGTH = 1000
_STEPS_PER_BLOCK = 100


class Rendered(NamedTuple):
    html: str
    text: str  # On one line, without footnotes and diagrams.


def is_quick(source: str) -> bool:
    """Whether `render` is sure to take no more than a few milliseconds."""
    return len(source) <= _QUICK_LENGTH and not any(map(source.__contains__, _SLOW_BLOCKS))


def render(source: str) -> Rendered:
    allowance = Allowance()
    safe = rendering.to_html(source, _parser(_needs_extras(source)), allowance)
    if ' class="' not in safe:
        return Rendered(safe, rendering.plain_text(safe))
    return Rendered(_with_maths_and_colours(safe, allowance), _text(safe))


def _needs_extras(source: str) -> bool:
    return "$" in source or "[^" in source


@cache
def _parser(with_extras: bool) -> MarkdownIt:
    """Each rule costs every step some time, so maths and footnotes are left out if they can be."""
    parser = rendering.with_github_basics(new_parser())
    parser.options["alerts"] = True
    parser.core.ruler.push("anchors", _name_headings)
    if with_extras:
        parser.use(dollar_maths).use(footnote_plugin, inline=False)
        parser.inline.ruler.before("footnote_ref", "count_label", _count_footnote_label)
        parser.add_render_rule("footnote_anchor_name", _footnote_name)
        parser.add_render_rule("footnote_caption", _footnote_number)
        parser.add_render_rule(
            "footnote_block_open", lambda *_: '<section class="footnotes"><ol>\n'
        )
    return parser


def _count_footnote_label(state: StateInline, _looks_ahead: bool) -> bool:
    if label := _FOOTNOTE_LABEL.match(state.src, state.pos):
        spend(len(label[0]) // 2)
    return False


def _footnote_number(_renderer: object, tokens: Sequence[Token], at: int, *_: object) -> str:
    return str(tokens[at].meta["id"] + 1)


def _footnote_name(renderer: object, tokens: Sequence[Token], at: int, *_: object) -> str:
    """The ids are `fn:1` and `fnref:1`. No heading's id has a colon."""
    return f":{_footnote_number(renderer, tokens, at)}"


def _name_headings(state: StateCore) -> None:
    taken: Counter[str] = Counter()
    for at, token in enumerate(state.tokens):
        if token.type == "heading_open":
            name = first = _slug(state.tokens[at + 1].children or [])
            while name in taken:
                taken[first] += 1
                name = f"{first}-{taken[first]}"
            taken[name] = 0
            if name:
                token.attrs["id"] = name


def _slug(heading: list[Token]) -> str:
    """Lower case, with `-` for each space, and of all other signs only `-` and `_`."""
    return "".join(filter(_belongs_in_slug, rendering.text_of(heading).lower().replace(" ", "-")))


def _belongs_in_slug(character: str) -> bool:
    kind = unicodedata.category(character)
    return character == "-" or kind[0] in "LM" or kind in ("Nd", "Nl", "Pc")


def _with_maths_and_colours(safe: str, allowance: Allowance) -> str:
    """A block that cannot be typeset or coloured with what is left stays as it is."""
    budget, room = Budget(), html.MAX_RENDERED_BYTES - len(safe.encode())

    def finished(code: re.Match[str]) -> str:
        nonlocal room
        with suppress(TooMuchWork):
            allowance.spend(_STEPS_PER_BLOCK)
            better = _finished(code, budget) or code[0]
            if (growth := len(better.encode()) - len(code[0].encode())) <= room:
                room -= growth
                return better
        return code[0]

    return _CODE.sub(finished, safe)


def _finished(code: re.Match[str], budget: Budget) -> str | None:
    text, language = unescape(code["text"]), unescape(code["language"]).lower()
    if language == "mermaid":
        return code[0].replace(code["language"], language, 1)
    threads.require(threads.Pool.ORDINARY)
    if language == "math":
        return budget.typeset(tex_of(text), as_block=bool(code["pre"]) or text.startswith("$$"))
    start, end = (place - code.start() for place in code.span("text"))
    spans = budget.highlight(text, language)
    return spans and code[0][:start] + spans + code[0][end:]


def _text(safe: str) -> str:
    prose = _ALERT_TITLE.sub(r"\1:", _FOOTNOTES.sub("", safe))
    return rendering.plain_text(_CODE.sub(_readable, prose)) or rendering.plain_text(prose)


def _readable(code: re.Match[str]) -> str:
    """A formula is given as its TeX, since the bare text of its MathML would make 12 of ½."""
    language = code["language"].lower()
    if language == "math":
        return f" {tex_of(code['text'])} " if code["pre"] else tex_of(code["text"])
    return " " if language == "mermaid" else code[0]
