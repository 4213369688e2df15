"""A document's Markdown, as HTML and as plain text."""

from functools import cache

from markupsafe import Markup

from triptych.kit.content import markdown


@cache  # Only the documents' own texts come here, and many of them recur.
def prose(text: str) -> Markup:
    return Markup(markdown.to_html(text))


def plain(text: str) -> str:
    return markdown.plain_text(prose(text))
