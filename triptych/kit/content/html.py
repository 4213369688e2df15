"""Tells the HTML that a sanitiser can parse cheaply from the HTML that it cannot.

An HTML parser opens a formatting element that was left open again in each later block, and searches
all open elements at most tags. Both take time and memory by the square of the input's length.
"""

import math
import re
from collections import Counter
from typing import NamedTuple

import nh3

# No text becomes more than this when it is rendered. It leaves an answer room within 4 MB.
MAX_RENDERED_BYTES = 3_000_000
_MAX_REOPENED_BYTES, _MAX_GROWTH = 1_500_000, 50
_MAX_SEARCH_STEPS = 20_000_000
_FORMATTING = {"a", "b", "big", "code", "em", "font", "i", "nobr", "s", "small", "strike", "strong"}
_FORMATTING |= {"tt", "u"}
# Elements whose end tag always closes them. Others may switch a parser to another language.
_PLAIN = nh3.ALLOWED_TAGS | _FORMATTING | {"tfoot"}
_VOID = {"area", "br", "col", "hr", "img", "input", "wbr"}
# A parser reopens at most this many elements that are exactly alike.
_MOST_ALIKE = 3
# A tag that any parser reads as we do, a plain comment, or else the start of any other markup.
_MARKUP = re.compile(
    r"""<(?P<closes>/)?(?P<name>[a-z][a-z0-9]*+)
        (?:[ \t\n]++[a-z_:][\w:.-]*+(?:=(?:"[^"<>]*+"|'[^'<>]*+'|[^\s"'<>=`]++))?+)*+[ \t\n]*+/?>
      | (?P<comment><!--[^<>]*-->)
      | <(?P<unclear>[a-z][^\s/<>]*+|[/!?])""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
# A start tag as far as a parser could read it: only a quoted value hides a `>`.
_WHOLE_TAG = re.compile(r"""(?:=[\t\n\f\r ]*+(?:"[^"]*+"?|'[^']*+'?|[^\t\n\f\r >]*+)|[^>])*+""")


def fits(html: str) -> bool:
    return len(html.encode()) <= MAX_RENDERED_BYTES


class _Open(NamedTuple):
    """An element that may still be open. Without a `name`, nothing closes it."""

    name: str | None
    start_tag: str  # Empty unless it formats text.
    link_bytes: int  # Of the longest link up to here: each link ends the one before it.


def extra_work(html: str) -> float:
    """What parsing this costs beyond reading it. Above 1, it must not be parsed.

    It errs on the high side: an element counts as open until it is closed beyond all doubt.
    """
    stack = [_Open(None, "", 0)]
    alike: Counter[str] = Counter()
    open_bytes = reopened_bytes = search_steps = 0
    most_bytes = min(_MAX_REOPENED_BYTES, _MAX_GROWTH * len(html))
    for found in _MARKUP.finditer(html):
        top, name = stack[-1], (found["name"] or found["unclear"] or "").lower()
        reopened_bytes += open_bytes + top.link_bytes
        search_steps += len(stack)
        if reopened_bytes > most_bytes or search_steps > _MAX_SEARCH_STEPS:
            return math.inf
        if found["closes"]:
            if top.name == name:
                alike[stack.pop().start_tag] -= 1
                open_bytes -= len(top.start_tag) * (alike[top.start_tag] < _MOST_ALIKE)
        elif found["unclear"] or not (found["comment"] or name in _VOID):
            tag = _start_tag(html, found) if name in _FORMATTING else ""
            link, tag = (tag, "") if name == "a" else ("", tag)
            closable = found["name"] and name in _PLAIN
            stack.append(_Open(name if closable else None, tag, max(top.link_bytes, len(link))))
            open_bytes += len(tag) * (alike[tag] < _MOST_ALIKE)
            alike[tag] += 1
    return max(reopened_bytes / _MAX_REOPENED_BYTES, search_steps / _MAX_SEARCH_STEPS)


def _start_tag(html: str, found: re.Match[str]) -> str:
    whole = found if found["name"] else _WHOLE_TAG.match(html, found.start())
    return whole[0] if whole else ""
