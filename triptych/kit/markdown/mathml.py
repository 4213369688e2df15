"""TeX as MathML that needs no inline style and stays in its place on a page. `worker` runs it."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cache

import nh3
from math_core import LatexError, LatexToMathML

_MAX_TEX, _MAX_MATHML = 5000, 100_000
_MAX_EXPANSIONS, _MAX_EXPANDED = 200, 20_000

_TAGS = {"math", "mi", "mn", "mo", "ms", "mtext", "mspace", "mrow", "mstyle", "mfrac", "msqrt"}
_TAGS |= {"mroot", "msub", "msup", "msubsup", "munder", "mover", "munderover", "mmultiscripts"}
_TAGS |= {"mprescripts", "mtable", "mtr", "mtd", "mpadded", "mphantom", "menclose"}
_TAGS |= {"b", "i", "code"}
_WORDS = {"display", "displaystyle", "mathvariant", "form", "stretchy", "symmetric", "largeop"}
_WORDS |= {"movablelimits", "accent", "accentunder", "notation", "columnalign"}
_LENGTHS = {"width", "height", "depth", "lspace", "rspace", "voffset", "minsize", "maxsize"}
_LENGTHS |= {"linethickness"}
# Longer lengths could lay a formula over the rest of the page.
_LENGTH = re.compile(r"(?:-[0-2]|\d)(?:\.\d+)?(?:r?em|ex)?|(?:-[12]?|\d?)\d(?:\.\d+)?p[tx]")
_VALUES = dict.fromkeys(_WORDS, re.compile(r"[a-z -]+")) | dict.fromkeys(_LENGTHS, _LENGTH)
_VALUES |= {"mathcolor": re.compile(r"#[0-9A-Fa-f]{6}"), "scriptlevel": re.compile(r"[0-2]")}
_CLEANER = nh3.Cleaner(
    tags=_TAGS,
    attributes={"*": set(_VALUES)},
    attribute_filter=lambda _, name, value: (
        value if name in _VALUES and _VALUES[name].fullmatch(value) else None
    ),
)
_STYLE = re.compile(r'(<m[a-z]+[^<>]*?) style="([^"]*)"')
_AS_ATTRIBUTE = {"color": "mathcolor", "text-align": "columnalign"}
# What GitHub's MathJax takes and the converter does not.
_MACROS = {"mbox": r"\text{#1}", "hbox": r"\text{#1}"}
_MACROS |= {"substack": r"\begin{subarray}{c}#1\end{subarray}"}
_MACROS |= {"LaTeX": r"\text{LaTeX}", "TeX": r"\text{TeX}"}
_ENVIRONMENTS = {"split": "aligned", "smallmatrix": "matrix", "eqnarray": "aligned"}
_ENVIRONMENT = re.compile(rf"(\\begin|\\end)\{{({'|'.join(_ENVIRONMENTS)})\}}")
_TEXT, _SIGN_IN_TEXT = re.compile(r"\\text\{[^{}]*\}"), re.compile(r"(?<!\\)[_&#%]")
_MATHS_IN_TEXT = re.compile(r"(?<!\\)\$([^$]+)\$")
_DEFINITION = re.compile(r"\\(?:[egx]?def|let|[a-z]*command)\b")
_PARAMETER = re.compile(r"(?<!\\)#(.?)", re.DOTALL)


def typeset(tex: str, as_block: bool) -> str | None:
    """None if the formula is broken or too large."""
    if not tex.strip() or len(tex) > _MAX_TEX:
        return None
    converter = _converter(_expansions(tex))
    for spelling in _spellings(tex, as_block):
        with suppress(LatexError):
            unsafe = converter.convert_with_local_state(spelling, displaystyle=as_block)
            if len(unsafe) > _MAX_MATHML:
                return None
            return _CLEANER.clean(_STYLE.sub(_style_as_attributes, unsafe))
    return None


def _spellings(tex: str, as_block: bool) -> Iterator[str]:
    tex = _ENVIRONMENT.sub(lambda found: f"{found[1]}{{{_ENVIRONMENTS[found[2]]}}}", tex)
    tex = _TEXT.sub(lambda text: _MATHS_IN_TEXT.sub(r"}\1\\text{", text[0]), tex)
    tex = _TEXT.sub(lambda text: _SIGN_IN_TEXT.sub(r"\\\g<0>", text[0]), tex)
    # The converter takes a line break and an equation's number only inside an environment.
    if as_block and ("\\tag" in tex or ("\\\\" in tex and "\\begin" not in tex)):
        yield f"\\begin{{gather*}}{tex}\n\\end{{gather*}}"
    yield tex


@cache
def _converter(expansions: int) -> LatexToMathML:
    return LatexToMathML(
        macros=_MACROS,
        fancy_error=False,
        allow_unreliable_rendering=True,
        max_expansions=expansions,
    )


def _expansions(tex: str) -> int:
    """Each adds up to the formula's length, or multiplies it if an argument is used repeatedly."""
    if not _DEFINITION.search(tex):
        return _MAX_EXPANSIONS
    growth, copies = _MAX_EXPANDED / len(tex), Counter(_PARAMETER.findall(tex)).values()
    factor = max(copies, default=0)
    return min(_MAX_EXPANSIONS, int(math.log(growth, factor) if factor > 1 else growth))


def _style_as_attributes(tag: re.Match[str]) -> str:
    rules = (rule.partition(":") for rule in tag[2].split(";"))
    kept = {_AS_ATTRIBUTE[name]: value.strip() for name, _, value in rules if name in _AS_ATTRIBUTE}
    return tag[1] + "".join(f' {name}="{value}"' for name, value in kept.items())
