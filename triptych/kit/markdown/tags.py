"""Tells the HTML that a text uses from the HTML that it only mentions, which is shown as typed.

A tag is used if it is harmless and its element is closed. It is then written anew with its harmless
attributes, and every other `<` is escaped. So a sanitiser meets no tag that takes the rest of the
text for its content, and every class and id that it meets is the renderer's own.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

import nh3
from markdown_it import MarkdownIt
from markdown_it.common import html_re
from markdown_it.common.html_blocks import block_names
from markdown_it.rules_block import StateBlock
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from triptych.kit.markdown.allowance import TooMuchWork
from triptych.kit.markdown.parsing import flattened, spend

HARMLESS = nh3.ALLOWED_TAGS | {"input", "tfoot", "section", "address", "big", "font", "picture"}
HARMLESS |= {"source"}
ATTRIBUTES = nh3.ALLOWED_ATTRIBUTES | {"details": {"open"}, "input": {"checked"}}
ATTRIBUTES |= {name: {"align"} for name in ("div", "p", "h1", "h2", "h3", "h4", "h5", "h6")}
ATTRIBUTES |= {name: ATTRIBUTES.get(name, set()) | {"title"} for name in ("a", "abbr", "img")}
ATTRIBUTES |= {"a": ATTRIBUTES["a"] | {"name"}}
# Elements without an end tag, and the attribute without which one is only mentioned.
_VOID = {"br": "", "hr": "", "wbr": "", "img": "src", "area": "href", "input": "type"}
_VOID |= {"source": "srcset"}
# Elements whose end tag may be left out inside one of these.
_PARENTS = {"li": ("ul", "ol"), "dt": ("dl",), "dd": ("dl",), "rt": ("ruby",), "rp": ("ruby",)}
_PARENTS |= dict.fromkeys(
    ("caption", "col", "colgroup", "thead", "tbody", "tfoot", "tr", "th", "td"), ("table",)
)
# Plugins make tokens of HTML too, so the writer's are marked.
_WRITTEN, _WRITTEN_AS_WORD = {"by": "the writer"}, {"by": "the writer", "as": "a word"}
_MAX_OPEN = 1000  # Each end tag searches the open elements.
_STEPS_PER_TAG, _STEPS_PER_ATTRIBUTE, _SEARCHED_PER_STEP, _READ_PER_STEP = 12, 4, 6, 30
_SKIPPED_PER_STEP = 1000

_TAG = f"(?=</?(?P<name>[A-Za-z][A-Za-z0-9-]*+))(?:{html_re.open_tag}|{html_re.close_tag})"
_COMMENT = r"<!--(?:(?!<!--).)*?-->"
_MARKUP = re.compile(f"{_TAG}|{_COMMENT}", re.DOTALL)
_OTHER_MARKUP = re.compile(r"<[?!][^<>\n]*+>")
_ATTRIBUTE = re.compile(rf"\s({html_re.attr_name})(?:\s*=\s*({html_re.attr_value}))?", re.ASCII)
_ALIGNED = re.compile(r"text-align:\s*(left|center|right)")
_TAG_NAME = re.compile(r"(?<!`)<(/?[a-zA-Z][a-zA-Z0-9]*+)")
_BLANK_LINE = re.compile(r"\n[ \t]*+\n")
_WORD_FOLLOWS = re.compile(r"[ ,.:;]++[^<\s]")
_WORD_PRECEDES = re.compile(r"(?<=[^>\s][ \n])|(?<=\()")
_END_OF_LINK = re.compile(r"</[aA]\s*+>")
_END_OF_LINE = re.compile(r"[ \t]*+(?:\n|\Z)")


def tags_as_text(parser: MarkdownIt) -> None:
    """Every tag and comment is shown as it was typed."""
    parser.inline.ruler.after("autolink", "as_typed", _as_typed)
    parser.add_render_rule("as_typed", lambda _, tokens, at, *__: escape(tokens[at].content))


def harmless_html(parser: MarkdownIt) -> None:
    """Harmless elements work and comments are hidden. All other HTML is shown as it was typed."""
    tags_as_text(parser)
    ends = ["paragraph", "reference", "blockquote"]
    parser.block.ruler.before("heading", "raw_block", _raw_block, {"alt": ends})
    parser.inline.ruler.before("as_typed", "raw_inline", _raw_inline)
    parser.core.ruler.push("raw_html", _rewrite)


def _as_typed(state: StateInline, looks_ahead: bool) -> bool:
    """Takes a tag whole, so that nothing in its attributes is read as Markdown."""
    if state.src[state.pos] != "<":
        return False
    place = state.src, state.pos, state.posMax
    found = _MARKUP.match(*place) or _OTHER_MARKUP.match(*place)
    if not found or "\n" in found[0]:
        return False
    if not looks_ahead:
        state.push("as_typed", "", 0).content = found[0]
    state.pos = found.end()
    return True


def _raw_inline(state: StateInline, looks_ahead: bool) -> bool:
    if state.src[state.pos] != "<":
        return False
    found = _MARKUP.match(state.src, state.pos, state.posMax)
    name = (found["name"] or "").lower() if found else ""
    if not found or (name and name not in HARMLESS):
        return False
    if not looks_ahead:
        token = state.push("html_inline", name, 0)
        token.content, token.meta = found[0], _WRITTEN_AS_WORD if _is_word(found) else _WRITTEN
        if name == "a" and "href" in found[0].lower():
            spend((state.posMax - state.pos) // _SKIPPED_PER_STEP)
            token.nesting = 1 if _END_OF_LINK.search(state.src, state.pos, state.posMax) else 0
        elif name == "a" and found[0][1] == "/" and state.linkLevel:
            token.nesting = -1
        state.linkLevel += token.nesting
    state.pos = found.end()
    return True


def _is_word(tag: re.Match[str]) -> bool:
    """Whether it stands in a sentence as a word would, as in "use <b> for bold"."""
    begins = tag.start() == 0 or _WORD_PRECEDES.match(tag.string, tag.start())
    return bool(begins and _WORD_FOLLOWS.match(tag.string, tag.end()))


def _raw_block(state: StateBlock, first: int, limit: int, looks_ahead: bool) -> bool:
    """CommonMark's HTML block, but only from a comment or a harmless element that is closed."""
    start = state.bMarks[first] + state.tShift[first]
    if not state.src.startswith("<", start) or state.is_code_block(first):
        return False
    if not (found := _MARKUP.match(state.src, start)):
        return False
    spend(len(found[0]) // _READ_PER_STEP)
    name, ends_line = (found["name"] or "").lower(), _END_OF_LINE.match(state.src, found.end())
    # An arrow in some later paragraph does not close a comment, nor a quote there an attribute.
    if _BLANK_LINE.search(found[0]) and (name or not ends_line):
        return False
    if name and not _begins_block(state, found, name):
        return False
    if name and name != "pre" and name not in block_names and (looks_ahead or not ends_line):
        return False
    if looks_ahead:
        return True
    closer = "-->" if not name else "</pre" if found[0].lower().startswith("<pre") else None
    state.line = _end_of_block(state, first, limit, closer)
    token = state.push("html_block", "", 0)
    token.content, token.meta = state.getLines(first, state.line, state.blkIndent, True), _WRITTEN
    return True


def _begins_block(state: StateBlock, tag: re.Match[str], name: str) -> bool:
    """In doubt it does not, since a tag works inside a paragraph too, and Markdown with it."""
    if name not in HARMLESS:
        return False
    opens_sentence = _WORD_FOLLOWS.match(state.src, tag.end())
    if name in _VOID:
        return not opens_sentence and _is_whole(_Tag(tag[0], name))
    if tag[0][1] == "/":
        return not opens_sentence and _places(state, name)[0] < tag.start()
    if opens_sentence:
        following = re.compile(rf"(?<!`)<(/?){name}\b", re.IGNORECASE).search(state.src, tag.end())
        spend(((following.end() if following else len(state.src)) - tag.end()) // _READ_PER_STEP)
        return bool(following and following[1])
    closers = name, *_PARENTS.get(name, ())
    return name == "p" or any(_places(state, closer)[1] > tag.start() for closer in closers)


def _places(state: StateBlock, name: str) -> tuple[int, int]:
    """Where the text has its first start tag and its last end tag of this name."""
    if "tags" not in state.env:
        tags = [(found[1].lower(), found.start()) for found in _TAG_NAME.finditer(state.src)]
        state.env["tags"] = dict(reversed(tags)), dict(tags)
    first, last = state.env["tags"]
    return first.get(name, len(state.src)), last.get(f"/{name}", -1)


def _end_of_block(state: StateBlock, line: int, limit: int, closer: str | None) -> int:
    """The line after the one that has `closer`, or without one the next blank line."""
    while True:
        if closer and closer in state.src[state.bMarks[line] : state.eMarks[line]].lower():
            return line + 1
        line += 1
        if line >= limit:
            return line
        if not closer if state.isEmpty(line) else state.sCount[line] < state.blkIndent:
            return line


@dataclass(eq=False)
class _Tag:
    typed: str
    name: str
    in_block: bool = True
    is_word: bool = False
    is_used: bool = False
    parent: "_Tag | None" = None  # Where there is one, this tag is used if that one is.

    def __str__(self) -> str:
        if not (self.parent or self).is_used:
            return escape(self.typed)
        if self.typed[1] == "/":
            return f"</{self.name}>"
        given = self.attributes()
        if aligned := _ALIGNED.search(given.get("style", "")):
            given["align"] = aligned[1]
        if "id" in given:  # A link arrives at a `name` too, and no style or script goes by one.
            given.setdefault("name", given["id"])
        allowed = ATTRIBUTES.get(self.name, ())
        kept = "".join(f' {name}="{value}"' for name, value in given.items() if name in allowed)
        return f"<{self.name}{kept}>"

    def attributes(self) -> dict[str, str]:
        """Their values are ready to stand between double quotes."""
        found = _ATTRIBUTE.findall(self.typed)
        spend(len(found) * _STEPS_PER_ATTRIBUTE)
        return {name.lower(): _requoted(value) for name, value in found}


def _requoted(value: str) -> str:
    bare = value[1:-1] if value.startswith(('"', "'")) else value
    return bare.replace('"', "&quot;").replace("<", "&lt;").replace(">", "&gt;")


def _rewrite(state: StateCore) -> None:
    if "<" not in state.src:
        return
    still_open: list[_Tag] = []
    pieces = []
    for block in state.tokens:
        raw = [token for token in flattened([block]) if token.meta in (_WRITTEN, _WRITTEN_AS_WORD)]
        pieces += [(token, _pieces(token, still_open)) for token in raw]
        if raw:
            # What a sentence mentions is not closed by a later paragraph.
            spend(len(still_open) // _SEARCHED_PER_STEP)
            still_open = [tag for tag in still_open if not tag.is_word]
    # A later end tag decides about a start tag, so all are read before any is written.
    for token, parts in pieces:
        token.content = "".join(map(str, parts))


def _pieces(token: Token, still_open: list[_Tag]) -> list[str | _Tag]:
    pieces: list[str | _Tag] = []
    position = 0
    for found in _MARKUP.finditer(token.content):
        spend(_STEPS_PER_TAG)
        pieces.append(token.content[position : found.start()].replace("<", "&lt;"))
        position = found.end()
        if found["name"]:
            is_word = token.meta is _WRITTEN_AS_WORD
            pieces.append(tag := _Tag(found[0], found["name"].lower(), token.block, is_word))
            if tag.name in HARMLESS and not _is_block_in_sentence(tag):
                _pair(tag, still_open)
    return [*pieces, token.content[position:].replace("<", "&lt;")]


def _is_block_in_sentence(tag: _Tag) -> bool:
    is_block = tag.name in block_names or tag.name == "pre"
    return tag.is_word and is_block and tag.name not in _PARENTS and tag.typed[1] != "/"


def _pair(tag: _Tag, still_open: list[_Tag]) -> None:
    if tag.name in _VOID:
        tag.is_used = _is_whole(tag)
    elif tag.name in _PARENTS:
        tag.parent = next(_innermost_first(still_open, _PARENTS[tag.name]), None)
    elif tag.typed[1] != "/":
        tag.is_used = tag.name == "p" and tag.in_block
        still_open.append(tag)
        if len(still_open) > _MAX_OPEN:
            raise TooMuchWork
    elif starts := list(_innermost_first(still_open, (tag.name,))):
        # A sentence inside an element may mention the element's tag.
        start = next((start for start in starts if start.in_block == tag.in_block), starts[0])
        still_open.remove(start)
        tag.is_used = start.is_used = True


def _is_whole(void: _Tag) -> bool:
    given, needed = void.attributes(), _VOID[void.name]
    if void.name == "input":
        return given.get(needed, "").lower() == "checkbox"
    return void.typed[1] != "/" and (not needed or needed in given)


def _innermost_first(still_open: list[_Tag], names: tuple[str, ...]) -> Iterator[_Tag]:
    spend(len(still_open) // _SEARCHED_PER_STEP)
    return (tag for tag in reversed(still_open) if tag.name in names)
