"""The members' Markdown in an outline, as HTML."""

from collections import defaultdict
from dataclasses import replace

from handlers.vutuv.formats.outline import Item, Outline
from triptych.kit.markdown.allowance import Allowance
from triptych.server.call import Call
from triptych.vutuv.core import markup
from triptych.vutuv.files import FEED, LARGE, THUMB
from triptych.vutuv.posts import images

_FOLDER = "/post_images/"
_NAMES = [name for avif in (THUMB, FEED, LARGE) for name in (avif, avif.replace(".avif", ".webp"))]


def rendered(call: Call[None], outline: Outline) -> Outline:
    """Fills in each `html`. An image that the post shows in its text is not listed again."""
    pictures, allowance = _pictures(call, outline), Allowance()

    def html(part: Outline | Item) -> str | None:
        own = pictures.get(part.post_id)
        return part.markdown and markup.to_html(part.markdown, own, allowance)

    body = html(outline)
    sections = []
    for section in outline.sections:
        items = [
            replace(item, html=html(item)) if item.markdown else item for item in section.items
        ]
        if section.style == "images":
            items = [item for item in items if not _is_shown(item, body or "")]
        sections.append(replace(section, items=items))
    return replace(outline, html=body, sections=sections)


def _is_shown(image: Item, html: str) -> bool:
    """In any of its sizes."""
    return f'<img src="{(image.url or "").rpartition("/")[0]}/' in html


def _pictures(call: Call[None], outline: Outline) -> dict[str | None, dict[str, markup.Picture]]:
    """The images of each post on the page that may name one, by each of their addresses."""
    parts: list[Outline | Item] = [outline]
    parts += (item for section in outline.sections for item in section.items)
    ids = [part.post_id for part in parts if part.post_id and _FOLDER in (part.markdown or "")]
    found: dict[str | None, dict[str, markup.Picture]] = defaultdict(dict)
    for image in images.of_posts(call.db, ids):
        for name in _NAMES:
            path = f"{_FOLDER}{image.token}/{name}"
            picture = markup.Picture(call.origin + path, image.alt)
            found[image.post_id] |= dict.fromkeys((path, call.root + path, picture.url), picture)
    return found
