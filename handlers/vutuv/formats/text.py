"""`.txt`."""

import re
import textwrap
from collections.abc import Iterator

from handlers.vutuv.formats.outline import Item, Outline, Section
from triptych.kit.spec.documents import Json

WIDTH = 80
# These would steer a terminal, and XML and YAML forbid most of them.
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_LINE_BREAK = re.compile(r"\r\n?|[\u2028\u2029]")


def printable(text: str) -> str:
    """Lines end in LF, and a tab is the only other control character."""
    return _UNPRINTABLE.sub("\ufffd", _LINE_BREAK.sub("\n", text))


def one_line(text: str) -> str:
    return printable(" ".join(text.split()))


def write(document: Json, outline: Outline) -> str:
    blocks = [
        _underlined(outline.heading, "="),
        _wrap(_line(outline.context)) if outline.context else None,
        outline.markdown and _wrap(outline.markdown),
        outline.remark and _wrap(one_line(outline.remark)),
        *(block for section in outline.sections if section.items for block in _blocks(section)),
        f"--\nvutuv {document['type']}, schema_version {document['schema_version']}\n"
        f"generated_at: {document['generated_at']}\ncanonical: {document['url']}\n",
    ]
    return "\n\n".join(filter(None, blocks))


def _blocks(section: Section) -> Iterator[str]:
    if section.title:
        yield _underlined(section.title.upper(), "-")
    yield "\n".join(map(_bullet, section.items))


def _bullet(item: Item) -> str:
    bullet = _wrap(_line(item), "* ", "  ")
    return f"{bullet}\n{_wrap(item.markdown, '  ', '  ')}" if item.markdown else bullet


def _line(item: Item) -> str:
    line = item.annotated(item.text, one_line)
    return one_line(f"{line} {item.url}" if item.url and item.url != item.text else line)


def _underlined(title: str, mark: str) -> str:
    lines = _wrap(one_line(title))
    return f"{lines}\n{mark * min(len(lines), WIDTH)}"


def _wrap(text: str, first: str = "", rest: str = "") -> str:
    """Breaks at spaces only, so that a URL stays whole."""
    wrapper = textwrap.TextWrapper(
        WIDTH, first, rest, break_long_words=False, break_on_hyphens=False
    )

    def fill(line: str) -> str:
        # The wrapper is slow to start, and a page may have a million short lines.
        if len(first) + len(line) <= WIDTH:
            return first + line if line else ""
        return wrapper.fill(line)

    lines = printable(text).expandtabs().split("\n")
    return "\n".join(map(fill, map(str.rstrip, lines)))
