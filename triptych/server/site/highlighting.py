"""Code, as coloured HTML."""

from functools import cache
from itertools import groupby

from markupsafe import Markup, escape
from pygments.lexer import Lexer
from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, Keyword, Name, Number, String, _TokenType

# The classes that operation.css colours. The first that fits counts.
_CLASSES = (
    (Name.Tag, "key"),
    (Name.Variable, "key"),
    (String, "str"),
    (Number, "num"),
    (Keyword.Constant, "num"),
    (Keyword, "kw"),
    (Comment, "note"),
)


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
