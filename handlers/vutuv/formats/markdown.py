"""`.md`. Members' Markdown is kept as it is, and their plain text cannot turn into markup."""

import json
import re
from collections.abc import Iterator
from textwrap import indent
from urllib.parse import quote

from handlers.vutuv.formats.outline import Item, Outline, Section
from handlers.vutuv.formats.text import one_line, printable
from triptych.kit.spec.documents import Json

# What is markup anywhere in a line, and what is at its start or its end.
_INLINE = re.compile(r"[\\`*\[\]<~]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)")
_AT_AN_EDGE = re.compile(r"^(?:[>=-]|#(?=[# ]|$)|\+(?= |$))|(?<= )#(?=#*$)")
_NUMBERED = re.compile(r"^(\d+)([.)])(?= |$)")


def write(document: Json, outline: Outline) -> str:
    blocks = [
        _front_matter(document),
        f"# {_inert(outline.heading)}",
        _line(outline.context) if outline.context else None,
        outline.markdown,
        outline.remark and _inert(outline.remark),
        *(block for section in outline.sections if section.items for block in _blocks(section)),
    ]
    return printable("\n\n".join(filter(None, blocks))) + "\n"


def _front_matter(document: Json) -> str:
    quoted = [
        f"{key}: {json.dumps(one_line(document[key]), ensure_ascii=False)}"
        for key in ("title", "description")
        if document[key] is not None
    ]
    bare = [f"{key}: {document[key]}" for key in ("url", "type", "schema_version", "generated_at")]
    return "\n".join(["---", *quoted, *bare, "---"])


def _blocks(section: Section) -> Iterator[str]:
    if section.title:
        yield f"## {section.title}"
    if section.style == "replies":
        for item in section.items:
            yield f"### {_line(item)}"
            # Quoted, so that a stranger's reply cannot pass for a part of the page.
            yield indent(printable(item.markdown or ""), "> ", lambda _: True)
    else:
        bullet = "- !" if section.style == "images" else "- "
        yield "\n".join(bullet + _line(item) for item in section.items)


def _line(item: Item) -> str:
    text = _inert(item.text)
    if item.url:
        text = f"[{text}]({quote(item.url, safe=':/?#@!$&*+,;=%')})"
    return item.annotated(text, _inert)


def _inert(text: str) -> str:
    text = _INLINE.sub(r"\\\g<0>", one_line(text))
    return _NUMBERED.sub(r"\1\\\2", _AT_AN_EDGE.sub(r"\\\g<0>", text))
