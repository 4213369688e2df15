"""Has the schemas of inputs say what the server decides before or after it validates them.

The parsers refuse a NUL and the rules refuse some text, each in words of their own. A schema that
states such a refusal as its `pattern` keeps the one that the validator checks under
`x-checked-pattern`, so the server answers as it would without, and no slower.
"""

from collections.abc import Iterator

from triptych.kit.spec.documents import CHECKED_PATTERN, Json, operations, subschemas

# The patterns that admit a NUL, each with its twin that does not. The first is no pattern at all.
# They read alike in ECMAScript, Python, Java and Go, and take linear time.
WITHOUT_NUL = {
    "": r"^[^\x00]*$",
    r"\S": r"^\s*[^\s\x00][^\x00]*$",
    r"^\S+$": r"^[^\s\x00]+$",
    r"^[^@\s]+@[^@\s]+$": r"^[^@\s\x00]+@[^@\s\x00]+$",
}


def state_unwritten_rules(document: Json) -> None:
    for _, _, operation in operations(document):
        bodies = _target(operation.get("requestBody", {}), document).get("content", {})
        schemas = [body["schema"] for body in bodies.values()]
        for reference in operation.get("parameters", ()):
            parameter = _target(reference, document)
            if parameter["in"] == "query":
                _allow_empty(parameter, _target(parameter["schema"], document))
                # Where garbage stands for a default, so does a NUL.
                if "invalid" not in parameter.get("x-adjust", {}):
                    schemas.append(parameter["schema"])
        for schema in schemas:
            for text in _texts(schema, document):
                _state_pattern(text)


def _allow_empty(parameter: Json, schema: Json) -> None:
    """`?page=` counts as absent. Free text is the exception, which may really be empty."""
    is_text = schema.get("x-read-as", schema.get("type")) == "string" and "enum" not in schema
    if not is_text and not parameter.get("required"):
        parameter["allowEmptyValue"] = True


def _state_pattern(text: Json) -> None:
    checked = text.get("pattern", "")
    if stated := text.pop("x-rule-pattern", None):
        text |= {"pattern": stated, CHECKED_PATTERN: checked}
    elif checked in WITHOUT_NUL and text.get("format") in (None, "password"):
        text |= {"pattern": WITHOUT_NUL[checked], CHECKED_PATTERN: checked}


def _texts(schema: Json, document: Json) -> Iterator[Json]:
    schema = _target(schema, document)
    if schema.get("type") == "string" and "enum" not in schema:
        yield schema
    for inner in subschemas(schema):
        yield from _texts(inner, document)


def _target(node: Json, document: Json) -> Json:
    """The component itself, where `resolve` would give a copy."""
    while "$ref" in node:
        _, _, kind, name = node["$ref"].split("/")
        node = document["components"][kind][name]
    return node
