"""A document's Markdown, as HTML and as plain text."""

from functools import cache

from markupsafe import Markup

from triptych.kit.markdown import rendering


@cache  # Only the documents' own texts come here, and many of them recur.
def prose(text: str) -> Markup:
    return Markup(rendering.to_html(text))


def plain(text: str) -> str:
    return rendering.plain_text(prose(text))
