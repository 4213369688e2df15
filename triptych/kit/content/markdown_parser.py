"""A parser of GitHub's Markdown that gives up when a text takes too much work.

Work is counted in steps and not timed, so that a text comes out the same on every machine.
"""

import re
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache

from linkify_it import LinkifyIt
from linkify_it.main import Match
from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.tasklists import tasklists_plugin

# The costs are in proportion to the time that each kind of step takes.
STEPS = 1_000_000
_BLOCK_TOKEN, _BLOCK_RULE, _INLINE_RULE, _LINK, _FOREIGN_BYTE_OF_A_LINK = 7, 6, 5, 70, 6
_CHARACTERS_PER_STEP = 5
_AFTER_WWW = re.compile(r"^[\w-]+(\.[\w-]+)+([/?#][^\s<]*[^\s<?!.,:;*_~)'\"])?")


class TooMuchWork(Exception):
    pass


@dataclass
class Allowance:
    """The steps that are left. The texts of one page share one."""

    steps: int = STEPS

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise TooMuchWork


_allowance: ContextVar[Allowance] = ContextVar("allowance")


class _Tokens(list[Token]):
    def append(self, token: Token) -> None:
        _allowance.get().spend(_BLOCK_TOKEN)
        # Past its limit on nesting the parser would drop the rest of the text.
        if token.level >= parser().options.maxNesting - 1 and token.tag in ("blockquote", "li"):
            raise TooMuchWork
        super().append(token)


class _Linkifier(LinkifyIt):  # type: ignore[misc]
    def test(self, text: str) -> bool:
        _allowance.get().spend(len(text))
        return bool(super().test(text))

    def test_schema_at(self, text: str, name: str, position: int) -> int:
        length: int = super().test_schema_at(text, name, position)
        _allowance.get().spend(_INLINE_RULE + length // _CHARACTERS_PER_STEP)
        return length


class _Parser(MarkdownIt):
    def normalizeLink(self, url: str) -> str:
        foreign = min(len(url.encode()) - len(url), 255)  # A host's name is slow to encode.
        _allowance.get().spend(_LINK + len(url) // 2 + foreign * _FOREIGN_BYTE_OF_A_LINK)
        return super().normalizeLink(url)


def _count_block_rule(*_: object) -> bool:
    _allowance.get().spend(_BLOCK_RULE)
    return False


def _count_inline_rule(state: StateInline, looks_ahead: bool) -> bool:
    # Each bracket that is open around this place will pass over it once more.
    _allowance.get().spend(_INLINE_RULE + state.level * looks_ahead)
    return False


def _add_scheme(_linkifier: LinkifyIt, match: Match) -> None:
    match.url = f"http://{match.url}"


@cache
def parser() -> MarkdownIt:
    markdown = _Parser("gfm-like").use(tasklists_plugin)
    # GitHub puts struck text in <del>, and links a bare domain only if it begins with "www.".
    markdown.add_render_rule("s_open", lambda *_: "<del>")
    markdown.add_render_rule("s_close", lambda *_: "</del>")
    www = {"www.": {"validate": _AFTER_WWW, "normalize": _add_scheme}}
    markdown.linkify = _Linkifier(www, {"fuzzy_link": False})
    # A rule that comes first and never matches is asked at every step, also while looking ahead.
    ends = ["paragraph", "reference", "blockquote", "list"]
    markdown.block.ruler.before("table", "count", _count_block_rule, {"alt": ends})
    markdown.inline.ruler.before("text", "count", _count_inline_rule)
    return markdown


def parse(text: str, allowance: Allowance) -> list[Token]:
    """Raises TooMuchWork."""
    _allowance.set(allowance)
    allowance.spend(len(text) // _CHARACTERS_PER_STEP + text.count("\n"))
    state = StateCore(text, parser(), {})
    state.tokens = _Tokens()
    parser().core.process(state)
    return state.tokens
