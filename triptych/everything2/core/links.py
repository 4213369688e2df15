"""The bracket links of Everything2's texts."""

import re
from html import escape, unescape
from urllib.parse import quote_plus

from triptych.kit import threads
from triptych.kit.content.html import MAX_RENDERED_BYTES

_LINK = re.compile(r"\[(?P<target>[^][|]+)(?:\[(?P<type>[^][|]+)\])?(?:\|(?P<label>[^][]*))?\]")
_TAG = re.compile(r'<[a-z](?:"[^"]*+"|[^">])*+>')
_INERT = str.maketrans({"[": "&#91;", "]": "&#93;", "|": "&#124;"})
_EXTERNAL = re.compile(r"https?://", re.IGNORECASE)


def expand(html: str) -> str:
    """A text whose links would take too much room stays as it is."""
    threads.before_processing(html)
    pieces: list[str] = []
    end, size = 0, len(html.encode())
    for link in _LINK.finditer(html):
        anchor = _anchor(link)
        size += len(anchor.encode()) - len(link[0].encode())
        if size > MAX_RENDERED_BYTES:
            return html
        pieces += html[end : link.start()], anchor
        end = link.end()
    return "".join(pieces) + html[end:]


def _anchor(link: re.Match[str]) -> str:
    target, type = unescape(link["target"]).strip(), link["type"]
    if not target:
        return link[0]
    label = link["label"] or link["target"]
    if _EXTERNAL.match(target):
        return f'<a href="{escape(target)}" rel="nofollow" class="externalLink">{label}</a>'
    folder = "title" if type is None else "user" if type == "user" else f"node/{quote_plus(type)}"
    href = f"/{folder}/{quote_plus(target)}"
    return f"""<a href="{href}" title="{escape(target)}" class='populated' >{label}</a>"""


def expand_screened(html: str) -> str:
    """For HTML that must stay safe: a link inside an attribute would break out of it."""
    return expand(_TAG.sub(lambda tag: tag[0].translate(_INERT), html))
