"""A document's prose and code, as HTML."""

from functools import cache
from itertools import groupby

from markupsafe import Markup, escape
from pygments.lexer import Lexer
from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, Keyword, Name, Number, String, _TokenType

from triptych.kit.content import markdown

# The classes that reference.css colours. The first that fits counts.
_CLASSES = (
    (Name.Tag, "key"),
    (Name.Variable, "key"),
    (String, "str"),
    (Number, "num"),
    (Keyword.Constant, "num"),
    (Keyword, "kw"),
    (Comment, "note"),
)


@cache  # Only the documents' own texts come here, and many of them recur.
def prose(text: str) -> Markup:
    return Markup(markdown.to_html(text))


def plain(text: str) -> str:
    return markdown.plain_text(prose(text))


def highlighted(source: str, language: str) -> Markup:
    runs = groupby(_lexer(language).get_tokens(source), key=lambda token: _class(token[0]))
    pieces = []
    for name, tokens in runs:
        text = escape("".join(value for _, value in tokens))
        pieces.append(f'<span class="{name}">{text}</span>' if name else text)
    return Markup("".join(pieces))


@cache
def _lexer(language: str) -> Lexer:
    return get_lexer_by_name(language.lower(), ensurenl=False)


@cache
def _class(kind: _TokenType) -> str | None:
    return next((name for family, name in _CLASSES if kind[: len(family)] == family), None)
