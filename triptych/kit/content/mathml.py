"""TeX as MathML that needs no inline style and stays in its place on a page."""

import math
import re
from collections import Counter
from functools import cache

import nh3
from math_core import LatexError, LatexToMathML

from triptych.kit.content.allowance import Allowance

_MAX_LENGTH = 5000
_MAX_EXPANSIONS, _MAX_EXPANDED = 200, 200_000
_STEPS_PER_FORMULA, _CHARACTERS_PER_STEP = 60, 3

_TAGS = {"math", "mi", "mn", "mo", "ms", "mtext", "mspace", "mrow", "mstyle", "mfrac", "msqrt"}
_TAGS |= {"mroot", "msub", "msup", "msubsup", "munder", "mover", "munderover", "mmultiscripts"}
_TAGS |= {"mprescripts", "mtable", "mtr", "mtd", "mpadded", "mphantom", "menclose"}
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
    attribute_filter=lambda _, name, value: value if _VALUES[name].fullmatch(value) else None,
)
_STYLE = re.compile(r'(<m[a-z]+[^<>]*?) style="([^"]*)"')
_AS_ATTRIBUTE = {"color": "mathcolor", "text-align": "columnalign"}
_PARAMETER = re.compile(r"(?<!\\)#(.?)", re.DOTALL)


def typeset(tex: str, allowance: Allowance, *, as_block: bool) -> str | None:
    """None if the formula is broken or too large. Raises TooMuchWork."""
    if len(tex) > _MAX_LENGTH:
        return None
    allowance.spend(_STEPS_PER_FORMULA + len(tex))
    try:
        unsafe = _converter(_expansions(tex)).convert_with_local_state(tex, displaystyle=as_block)
    except LatexError:
        return None
    allowance.spend(len(unsafe) // _CHARACTERS_PER_STEP)
    return _CLEANER.clean(_STYLE.sub(_style_as_attributes, unsafe))


@cache
def _converter(expansions: int) -> LatexToMathML:
    return LatexToMathML(
        fancy_error=False, allow_unreliable_rendering=True, max_expansions=expansions
    )


def _expansions(tex: str) -> int:
    """A macro that uses an argument twice can double the formula each time that it is expanded."""
    copies = max(Counter(_PARAMETER.findall(tex)).values(), default=0)
    if copies < 2:
        return _MAX_EXPANSIONS
    return int(math.log(_MAX_EXPANDED / len(tex), copies))


def _style_as_attributes(tag: re.Match[str]) -> str:
    rules = (rule.partition(":") for rule in tag[2].split(";"))
    kept = {_AS_ATTRIBUTE[name]: value.strip() for name, _, value in rules if name in _AS_ATTRIBUTE}
    return tag[1] + "".join(f' {name}="{value}"' for name, value in kept.items())
