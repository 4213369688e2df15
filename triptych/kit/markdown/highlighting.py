"""Code as HTML with Pygments' short classes. Its time has no bound, so `worker` runs it."""

import re
from functools import cache
from html import escape
from itertools import groupby

from pygments.lexers import get_all_lexers, get_lexer_by_name
from pygments.token import STANDARD_TYPES, Error, Text, _TokenType

# Names that writers use and Pygments does not know, or takes for another language.
_ALIASES = {"jsonc": "json", "yml": "yaml", "h": "c", "env": "bash", "dotenv": "bash"}
_ALIASES |= {"node": "javascript", "txt": "text", "plain": "text", "plaintext": "text"}
_ALIASES |= {"svelte": "html", "svg": "xml", "conf": "ini", "gitconfig": "ini", "cmd": "batch"}
_ALIASES |= {"sqlite": "sql", "plsql": "sql", "shellsession": "console", "terminal": "console"}
_ALIASES |= {"log": "text", "out": "text"}
_OPTIONS = re.compile(r"[,:{].*")  # As in `rust,ignore`.


def highlight(code: str, language: str) -> str | None:
    """None if the language is unknown, or if its lexer would change the text."""
    if not (known := _lexers().get(_OPTIONS.sub("", language.lower()))):
        return None
    # The fences inside a block of Markdown could load any number of further lexers.
    lexer = get_lexer_by_name(known, startinline="<?" not in code, handlecodeblocks=False)
    # Unlike `get_tokens`, this strips no blank lines and no byte-order mark.
    tokens = [(_class_of(kind), text) for _, kind, text in lexer.get_tokens_unprocessed(code)]
    if "".join(text for _, text in tokens) != code:
        return None
    html = []
    for name, run in groupby(tokens, lambda token: token[0]):
        text = escape("".join(text for _, text in run), quote=False)
        html.append(f'<span class="{name}">{text}</span>' if name and text else text)
    return "".join(html)


@cache
def _lexers() -> dict[str, str]:
    """Pygments' name of a language, by each of its names and of its files' extensions."""
    lexers = [(names, files) for _, names, files, _ in get_all_lexers(plugins=False) if names]
    by_extension = {
        file.removeprefix("*.").lower(): names[0] for names, files in lexers[::-1] for file in files
    }
    return by_extension | {name: names[0] for names, _ in lexers for name in names} | _ALIASES


@cache
def _class_of(kind: _TokenType) -> str:
    """A note's code is often a fragment, so what a lexer cannot read is not marked as an error."""
    while kind not in STANDARD_TYPES and kind.parent:
        kind = kind.parent
    return "" if kind[:1] in (Text, Error) else STANDARD_TYPES.get(kind, "")
