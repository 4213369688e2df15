"""Reads JSON or YAML into YAML's nodes, which keep each value's spelling and line."""

import json
import re
from collections.abc import Iterator

import yaml

_JSON_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[^\s,:"\[\]{}]++|[\[\]{}\n]')
# YAML 1.1 takes U+0085 for a line break, so a noncharacter stands in for it while the text is read.
_NEXT_LINE, _STAND_IN = "\x85", "\ufdd0"
NO_COMMENT = "// and /* begin no comment here; remove it, or use YAML and #"
# Mistakes that the parser's own words would not name, each as it looks in a line.
_MISTAKES = {
    r"^[ -]*\t": "YAML cannot be indented with a tab; use spaces",
    r"""^\s*(//|/\*)|["'\]},]\s+(//|/\*)""": NO_COMMENT,
    r"^[ -]*(\w+:)?\xa0": "this line has a no-break space where YAML needs a plain one",
    r"^```": "this is a Markdown fence; remove it",
}


class BadSyntax(Exception):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(cause)
        self.line = line


def compose(source: str) -> yaml.Node | None:
    """None if it holds nothing but comments."""
    if not source.lstrip().startswith(("{", "//", "/*")):
        return _yaml(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    try:
        json.loads(source, strict=False, parse_int=str)
    except json.JSONDecodeError as error:
        if source.startswith(("//", "/*"), error.pos):
            raise BadSyntax(error.lineno, NO_COMMENT) from None
        # YAML allows more, such as a last comma. Only its Python loader takes JSON's escaped pairs.
        return _yaml(source.replace("\t", " "), yaml.BaseLoader)
    except RecursionError:
        raise BadSyntax(1, "not YAML or JSON: it is nested too deeply") from None
    return next(_json_nodes(_json_tokens(source)))


def _json_tokens(source: str) -> Iterator[tuple[str, yaml.Mark]]:
    line = 0
    for found in _JSON_TOKEN.finditer(source):
        if found[0] != "\n":
            yield found[0], yaml.Mark("", found.start(), line, 0, None, 0)
        line += found[0].count("\n")


def _json_nodes(tokens: Iterator[tuple[str, yaml.Mark]]) -> Iterator[yaml.Node]:
    """The values up to the bracket that closes them. The text is known to be JSON."""
    for token, mark in tokens:
        if token in ("]", "}"):
            return
        if token == "[":
            yield yaml.SequenceNode("", list(_json_nodes(tokens)), mark)
        elif token == "{":
            inner = list(_json_nodes(tokens))
            yield yaml.MappingNode("", list(zip(inner[::2], inner[1::2], strict=True)), mark)
        elif token.startswith('"'):
            yield yaml.ScalarNode("", json.loads(token, strict=False), mark, style='"')
        else:
            yield yaml.ScalarNode("", token, mark)


def _yaml(source: str, loader: type[yaml.BaseLoader]) -> yaml.Node | None:
    swaps = _NEXT_LINE in source and _STAND_IN not in source
    try:
        root: yaml.Node | None = yaml.compose(
            source.replace(_NEXT_LINE, _STAND_IN) if swaps else source, loader
        )
    except yaml.MarkedYAMLError as error:
        marks = [mark.line + 1 for mark in (error.problem_mark, error.context_mark) if mark] or [1]
        raise _likely_cause(source, marks) or BadSyntax(
            marks[0], f"not YAML or JSON: {error.problem}"
        ) from None
    except (yaml.YAMLError, RecursionError) as error:
        raise BadSyntax(1, f"not YAML or JSON: {str(error).splitlines()[0]}") from None
    if root and swaps:
        _restore_next_lines(root)
    return root


def _likely_cause(source: str, numbers: list[int]) -> BadSyntax | None:
    """The parser may notice a mistake one line late."""
    lines = source.split("\n")
    for number in (number for number in (*numbers, numbers[0] - 1) if 0 < number <= len(lines)):
        for pattern, cause in _MISTAKES.items():
            if re.search(pattern, lines[number - 1]):
                return BadSyntax(number, cause)
    return None


def _restore_next_lines(root: yaml.Node) -> None:
    waiting, seen = [root], set()
    while waiting:
        if (node := waiting.pop()) in seen:
            continue
        seen.add(node)
        if isinstance(node, yaml.ScalarNode):
            node.value = node.value.replace(_STAND_IN, _NEXT_LINE)
        elif isinstance(node, yaml.MappingNode):
            waiting += (child for pair in node.value for child in pair)
        else:
            waiting += node.value
