"""The Markdown that all dialects share, with a parser that gives up when a text takes too much."""

from contextvars import ContextVar

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from triptych.kit.markdown.allowance import Allowance, TooMuchWork

_BLOCK_TOKEN, _BLOCK_RULE, _INLINE_RULE, _LINK, _FOREIGN_BYTE_OF_A_LINK = 7, 6, 5, 70, 6
_CHARACTERS_PER_STEP = 5
_MAX_NESTING = 20
_CONTAINERS = ("blockquote_open", "list_item_open", "alert_open", "footnote_reference_open")
# The blocks that a rule may end without a blank line.
INTERRUPTIBLE = ["paragraph", "reference", "blockquote", "list"]

_allowance: ContextVar[Allowance] = ContextVar("allowance")


def spend(steps: int) -> None:
    """Charges the text that is being parsed. Raises TooMuchWork."""
    _allowance.get().spend(steps)


class _Tokens(list[Token]):
    def append(self, token: Token) -> None:
        _allowance.get().spend(_BLOCK_TOKEN)
        # Past its limit on nesting the parser would drop the rest of the text.
        if token.level >= _MAX_NESTING - 1 and token.type in _CONTAINERS:
            raise TooMuchWork
        super().append(token)


class _Parser(MarkdownIt):
    def normalizeLink(self, url: str) -> str:
        foreign = min(len(url.encode()) - len(url), 255)  # A host's name is slow to encode.
        spend(_LINK + len(url) // 2 + foreign * _FOREIGN_BYTE_OF_A_LINK)
        return super().normalizeLink(url)


def _count_block_rule(*_: object) -> bool:
    _allowance.get().spend(_BLOCK_RULE)
    return False


def _count_inline_rule(state: StateInline, looks_ahead: bool) -> bool:
    # Each bracket that is open around this place will pass over it once more.
    _allowance.get().spend(_INLINE_RULE + state.level * looks_ahead)
    return False


def new_parser(*, breaks: bool = False) -> MarkdownIt:
    """CommonMark without HTML, with tables and struck text. `breaks` keeps single line breaks."""
    parser = _Parser("commonmark", {"html": False, "breaks": breaks, "maxNesting": _MAX_NESTING})
    parser.enable(["table", "strikethrough"]).disable(["html_block", "html_inline"])
    parser.add_render_rule("s_open", lambda *_: "<del>")
    parser.add_render_rule("s_close", lambda *_: "</del>")
    # A rule that comes first and never matches is asked at every step, also while looking ahead.
    parser.block.ruler.before("table", "count", _count_block_rule, {"alt": INTERRUPTIBLE})
    parser.inline.ruler.before("text", "count", _count_inline_rule)
    return parser


def parse(parser: MarkdownIt, text: str, allowance: Allowance) -> list[Token]:
    """Raises TooMuchWork."""
    _allowance.set(allowance)
    allowance.spend(len(text) // _CHARACTERS_PER_STEP + text.count("\n"))
    # A file from Windows may begin with a byte-order mark, which would spoil its first line.
    state = StateCore(text.removeprefix("\ufeff"), parser, {})
    state.tokens = _Tokens()
    parser.core.process(state)
    for token in state.tokens:
        # A page's policy may forbid the inline style with which the parser aligns a cell.
        if style := token.attrs.pop("style", None):
            token.attrs["align"] = str(style).removeprefix("text-align:")
    return state.tokens


def flattened(tokens: list[Token]) -> list[Token]:
    """Each block's token, followed by those of its text."""
    return [each for token in tokens for each in (token, *(token.children or ()))]
