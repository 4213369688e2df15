"""vutuv's Markdown: HTML is text, a line break stays, and only a post's own pictures load."""

from collections.abc import Mapping
from functools import cache, lru_cache, partial
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.token import Token

from triptych.kit.markdown import rendering
from triptych.kit.markdown.allowance import Allowance
from triptych.kit.markdown.links import bare_urls
from triptych.kit.markdown.parsing import new_parser
from triptych.kit.markdown.tags import tags_as_text


class Picture(NamedTuple):
    url: str
    alt: str


def to_html(
    text: str, pictures: Mapping[str, Picture] | None = None, allowance: Allowance | None = None
) -> str:
    """`pictures` are those that may load, by each address that the text may give for them."""
    return rendering.to_html(text, _parser(), allowance, partial(_keep_only, pictures or {}))


def plain_text(text: str) -> str:
    return _read(text)[0]


def has_pictures(text: str) -> bool:
    """What only looks like one, as in code, is none."""
    return _read(text)[1]


@lru_cache(16)  # One request asks both of a job posting, whose parsing can take a second.
def _read(text: str) -> tuple[str, bool]:
    types: set[str] = set()

    def edit(tokens: list[Token]) -> None:
        types.update(token.type for token in tokens)
        _keep_only({}, tokens)

    html = rendering.to_html(text, _parser(), edit=edit)
    return rendering.plain_text(html), "image" in types


@cache
def _parser() -> MarkdownIt:
    return new_parser(breaks=True).use(tags_as_text).use(bare_urls)


def _keep_only(pictures: Mapping[str, Picture], tokens: list[Token]) -> None:
    """Any other picture would tell its host who is reading, so its description stands for it."""
    for token in tokens:
        if token.type == "image":
            alt = rendering.text_of(token.children or [])
            if picture := pictures.get(str(token.attrs["src"])):
                token.attrs["src"] = picture.url
                token.children = [Token("text", "", 0, content=alt.strip() or picture.alt)]
            else:
                token.type, token.content, token.attrs = "text", alt, {}
