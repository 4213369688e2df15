"""Makes links of bare addresses, and ends them where GitHub's autolink extension does.

The plugin of mdit-py-plugins misses a URL after a quote or a colon and a mail address with `_`,
and it halts the parser at every `w`.
"""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from triptych.kit.markdown.parsing import spend

_SCHEME = r"[hH](?<![a-zA-Z].)(?i:ttps?)://"
_WWW = r"w(?<![^\s*_~(].)ww\."
_REST = r"(?=[^\W_])(?P<host>[\w.-]*+)[^ \t\n<]*+"
_TRAILING = frozenset("?!.,:;*_~'\"")
_OPENING = {")": "(", "]": "["}
_ENTITY = re.compile(r"&[a-zA-Z]+;\Z")
_LONGEST_ENTITY = 33
_MAIL = re.compile(
    r"(?:\bmailto:)?(?<![\w.+@-])[\w.+-]++@[\w-]++(?:\.[a-zA-Z0-9][\w-]*+)++(?<=[a-zA-Z])(?!@)",
    re.ASCII,
)
_STEPS_PER_TRIM, _CHARACTERS_PER_STEP = 2, 20


def bare_urls(parser: MarkdownIt, *, www: bool = False) -> None:
    """Links what begins with `http://` or `https://`, and with `www` what begins with `www.`."""
    start = f"{_SCHEME}|{_WWW}" if www else _SCHEME
    address = re.compile(f"(?:{start}){_REST}")

    def link(state: StateInline, looks_ahead: bool) -> bool:
        # While the parser looks for the end of a link's text, a URL must not hide the `]`.
        if looks_ahead or state.linkLevel > 0:
            return False
        if not (found := address.match(state.src, state.pos, state.posMax)):
            return False
        spend(len(found[0]) // _CHARACTERS_PER_STEP)
        if "_" in "".join(found["host"].rstrip("._").split(".")[-2:]):
            return False
        text = _trimmed(found[0])
        href = parser.normalizeLink(f"http://{text}" if text[0] == "w" else text)
        state.push("link_open", "a", 1).attrs = {"href": href}
        state.push("text", "", 0).content = text
        state.push("link_close", "a", -1)
        state.pos += len(text)
        return True

    # The rule for plain text runs on until this matches.
    parser.inline.terminator_re = re.compile(f"{parser.inline.terminator_re.pattern}|{start}")
    parser.inline.ruler.push("bare_url", link)


def _trimmed(url: str) -> str:
    """Without the punctuation, entities and unmatched brackets at its end."""
    end = len(url)
    unmatched = {last: url.count(last) - url.count(first) for last, first in _OPENING.items()}
    while True:
        spend(_STEPS_PER_TRIM)
        last = url[end - 1]
        if last == ";" and (entity := _ENTITY.search(url, max(end - _LONGEST_ENTITY, 0), end)):
            end = entity.start()
        elif last in _TRAILING:
            end -= 1
        elif unmatched.get(last, 0) > 0:
            unmatched[last] -= 1
            end -= 1
        else:
            return url[:end]


def bare_mail_addresses(parser: MarkdownIt) -> None:
    parser.core.ruler.push("bare_mail_addresses", _link_mail_addresses)


def _link_mail_addresses(state: StateCore) -> None:
    if "@" not in state.src:
        return
    for block in state.tokens:
        if block.children and "@" in block.content:
            children, links = [], 0
            for token in block.children:
                links += token.nesting * (token.tag == "a")
                is_bare = token.type == "text" and links <= 0
                children += _with_mail_links(state.md, token.content) if is_bare else [token]
            block.children = children


def _with_mail_links(parser: MarkdownIt, text: str) -> list[Token]:
    tokens, position = [], 0
    for found in _MAIL.finditer(text):
        href = parser.normalizeLink(f"mailto:{found[0].removeprefix('mailto:')}")
        tokens += [
            Token("text", "", 0, content=text[position : found.start()]),
            Token("link_open", "a", 1, attrs={"href": href}),
            Token("text", "", 0, content=found[0]),
            Token("link_close", "a", -1),
        ]
        position = found.end()
    return [*tokens, Token("text", "", 0, content=text[position:])]
