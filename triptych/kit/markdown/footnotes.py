"""GitHub's footnotes: those of mdit-py-plugins, with labels that match in any case."""

import re
from collections import UserDict
from collections.abc import Sequence

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin

from triptych.kit.markdown.parsing import spend

_LABEL = re.compile(r"\[\^[^ \n\]]*+")


def footnotes(parser: MarkdownIt) -> None:
    parser.use(footnote_plugin, inline=False)
    parser.core.ruler.before("block", "match_any_case", _match_any_case)
    parser.core.ruler.before("footnote_tail", "fold_labels", _fold_labels)
    parser.inline.ruler.before("footnote_ref", "count_label", _count_label)
    parser.add_render_rule("footnote_anchor_name", _name)
    parser.add_render_rule("footnote_caption", _number)
    parser.add_render_rule("footnote_block_open", lambda *_: '<section class="footnotes"><ol>\n')


class _Numbers(UserDict[str, int]):
    """Each footnote's number by its label, in any case."""

    def __contains__(self, label: object) -> bool:
        return str(label).casefold() in self.data

    def __getitem__(self, label: str) -> int:
        return self.data[label.casefold()]

    def __setitem__(self, label: str, number: int) -> None:
        self.data[label.casefold()] = number


def _match_any_case(state: StateCore) -> None:
    state.env["footnotes"] = {"refs": _Numbers(), "list": {}}


def _fold_labels(state: StateCore) -> None:
    """The plugin finds each footnote's text by the exact label of its first use."""
    defined = (token.meta for token in state.tokens if token.type == "footnote_reference_open")
    for footnote in (*defined, *state.env["footnotes"]["list"].values()):
        footnote["label"] = footnote["label"].casefold()


def _count_label(state: StateInline, _looks_ahead: bool) -> bool:
    if label := _LABEL.match(state.src, state.pos):
        spend(len(label[0]) // 2)
    return False


def _number(_renderer: object, tokens: Sequence[Token], at: int, *_: object) -> str:
    return str(tokens[at].meta["id"] + 1)


def _name(renderer: object, tokens: Sequence[Token], at: int, *_: object) -> str:
    """The ids are `fn:1` and `fnref:1`. No heading's id has a colon."""
    return f":{_number(renderer, tokens, at)}"
