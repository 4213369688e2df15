"""What a page says, before it is laid out as HTML, Markdown or text."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from handlers.vutuv.formats.labels import Labels


@dataclass(frozen=True)
class Item:
    """Only `markdown` and `html` hold markup; the rest is plain text."""

    text: str
    url: str | None = None
    label: str | None = None
    note: str | None = None
    detail: str | None = None
    markdown: str | None = None
    post_id: str | None = None  # Of the post whose text `markdown` is.
    html: str | None = None  # What `markdown` gives, once a page needs it.

    def annotated(self, text: str, clean: Callable[[str], str]) -> str:
        """The label, note and detail around a `text` that the format has written."""
        label = f"{clean(self.label)}: " if self.label else ""
        note = f" ({clean(self.note)})" if self.note else ""
        detail = f" – {clean(self.detail)}" if self.detail else ""
        return label + text + note + detail


@dataclass(frozen=True)
class Section:
    items: Sequence[Item]
    title: str | None = None
    style: Literal["rows", "facts", "tags", "images", "replies"] = "rows"
    # The page that has more of the same.
    url: str | None = None


@dataclass(frozen=True)
class Outline:
    heading: str
    sections: Sequence[Section]
    context: Item | None = None
    markdown: str | None = None
    remark: str | None = None
    post_id: str | None = None
    html: str | None = None


def labelled(say: Labels, values: Mapping[str, object]) -> list[Item]:
    """An item for each value that is not empty, by its English label."""
    return [Item(str(value), label=say(label)) for label, value in values.items() if value]
