"""Finds formulas between dollar signs, and leaves prices and shell variables alone.

The plugin of mdit-py-plugins takes `$HOME/bin:$PATH` for a formula.
"""

import re
from html import escape

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline

from triptych.kit.markdown.parsing import INTERRUPTIBLE, spend

_TEX = r"(?:[^$`\\]++|\\.)++"
_FORMULA = re.compile(
    rf"""\$`[^`]++`\$
      | (?<![$\w])\$\$(?P<display>{_TEX})\$\$(?![$a-zA-Z0-9])
      | (?<![$a-zA-Z0-9])\$(?![\s?!@\#])(?P<inline>{_TEX})(?<![\s/:(\[])\$
        (?:(?=th\b)|(?![$a-zA-Z0-9{{(]|_\w|(?<=[=.,]\$)_))""",
    re.VERBOSE | re.DOTALL | re.ASCII,
)
# What stands between two dollar signs that have nothing to do with each other.
_PROSE = re.compile(
    r"""[a-z]{3}\s[a-z]{2} | [a-z]{2}\s[a-z]{3} | \w\s\(?[a-z]{4}\b | \d\s\(?[a-z]{4}
      | \s(?:and|or|to|is|vs\.?)\s
      | " | \]\( | :// | </?[a-z]+> | ^\*[^*]""",
    re.VERBOSE | re.IGNORECASE,
)
_STEPS_PER_LINE, _CHARACTERS_PER_STEP = 2, 10


def dollar_maths(parser: MarkdownIt) -> None:
    """A formula becomes `<code class="language-math">`, with its dollar signs."""
    parser.block.ruler.before("fence", "maths_block", _block, {"alt": INTERRUPTIBLE})
    parser.inline.ruler.push("maths", _inline)
    parser.add_render_rule("maths", lambda _, tokens, at, *__: _code(tokens[at].content))
    parser.add_render_rule(
        "maths_block", lambda _, tokens, at, *__: f"<pre>{_code(tokens[at].content)}</pre>\n"
    )


def tex_of(formula: str) -> str:
    """Without the signs around it."""
    formula = formula.strip()
    for first, last in (("$$", "$$"), ("$`", "`$"), ("$", "$")):
        if formula.startswith(first) and formula.endswith(last):
            return formula[len(first) : -len(last)]
    return formula


def _code(formula: str) -> str:
    return f'<code class="language-math">{escape(formula)}</code>'


def _inline(state: StateInline, looks_ahead: bool) -> bool:
    if not (found := _FORMULA.match(state.src, state.pos, state.posMax)):
        return False
    spend(len(found[0]) // _CHARACTERS_PER_STEP)
    tex = found["inline"] or found["display"] or ""
    if tex.isspace() or ("\\" not in tex and _PROSE.search(tex)):
        return False
    if not looks_ahead:
        state.push("maths", "", 0).content = found[0]
    state.pos = found.end()
    return True


def _block(state: StateBlock, first: int, limit: int, looks_ahead: bool) -> bool:
    """From `$$` at the start of a line to `$$` at the end of one, with no blank line between."""
    start = state.bMarks[first] + state.tShift[first]
    if not state.src.startswith("$$", start) or state.is_code_block(first):
        return False
    line, text = first, state.src[start + 2 : state.eMarks[first]]
    while "$$" not in text:
        spend(_STEPS_PER_LINE)
        line += 1
        if line >= limit or state.isEmpty(line) or state.sCount[line] < state.blkIndent:
            return False
        text = state.src[state.bMarks[line] : state.eMarks[line]]
    formula = state.getLines(first, line + 1, state.blkIndent, False).strip()
    tex = tex_of(formula)
    if text.partition("$$")[2].strip() or not tex.strip():
        return False
    if not looks_ahead:
        state.push("maths_block", "", 0).content = formula
        state.line = line + 1
    return True
