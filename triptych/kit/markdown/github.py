"""GitHub's dialect in full, with code in colour, maths, footnotes, alerts and anchors."""

import re
import unicodedata
from collections import Counter
from functools import cache
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token

from triptych.kit.markdown import rendering
from triptych.kit.markdown.allowance import Allowance
from triptych.kit.markdown.finishing import CODE, with_maths_and_colours
from triptych.kit.markdown.footnotes import footnotes
from triptych.kit.markdown.maths import dollar_maths, tex_of
from triptych.kit.markdown.parsing import new_parser

_FOOTNOTES = re.compile(r'<sup class="footnote-ref">.*?</sup>|<section class="footnotes">.*', re.S)
_ALERT_TITLE = re.compile(r'(<p class="markdown-alert-title">\w+)')


class Rendered(NamedTuple):
    html: str
    text: str  # On one line, without footnotes and diagrams.


def may_need_worker(source: str) -> bool:
    """Whether it may hold code to colour or a formula, so that `render` may have to wait."""
    return "```" in source or "~~~" in source or _may_hold_formula(source)


def _may_hold_formula(source: str) -> bool:
    return source.count("$") > 1


def render(source: str) -> Rendered:
    allowance = Allowance()
    safe = rendering.to_html(source, _parser(_needs_extras(source)), allowance)
    if ' class="' not in safe:
        return Rendered(safe, rendering.plain_text(safe))
    return Rendered(with_maths_and_colours(safe, allowance), _text(safe))


def _needs_extras(source: str) -> bool:
    return _may_hold_formula(source) or "[^" in source


@cache
def _parser(with_extras: bool) -> MarkdownIt:
    """Each rule costs every step some time, so maths and footnotes are left out if they can be."""
    parser = rendering.with_github_basics(new_parser())
    parser.options["alerts"] = parser.options["strikethrough_single_tilde"] = True
    parser.core.ruler.push("anchors", _name_headings)
    if with_extras:
        parser.use(dollar_maths).use(footnotes)
    return parser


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


def _text(safe: str) -> str:
    prose = _ALERT_TITLE.sub(r"\1:", _FOOTNOTES.sub("", safe))
    return rendering.plain_text(CODE.sub(_readable, prose)) or rendering.plain_text(prose)


def _readable(code: re.Match[str]) -> str:
    """A formula is given as its TeX, since the bare text of its MathML would make 12 of ½."""
    language = code["language"].lower()
    if language == "math":
        return f" {tex_of(code['text'])} " if code["pre"] else tex_of(code["text"])
    return " " if language == "mermaid" else code[0]
