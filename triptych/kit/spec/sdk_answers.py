"""Steps of the SDK edition that leave only unions in which a generator finds the right branch."""

from itertools import permutations

from triptych.kit.spec.documents import Json, resolve
from triptych.kit.spec.rewriting import (
    SCHEMAS,
    add_schemas,
    branches,
    inline,
    name_of,
    notes,
    objects,
    rewrite,
    with_schemas,
)


def untype_mixed_values(document: Json) -> Json:
    """A value that is one of several plain types gets none. Java cannot read such a union."""
    schemas = document["components"]["schemas"]

    def is_mixed(node: Json) -> bool:
        return any("properties" not in schemas.get(name_of(one), one) for one in branches(node))

    named = {name for name, schema in schemas.items() if is_mixed(schema)}
    return inline(rewrite(document, lambda node: notes(node) if is_mixed(node) else node), named)


def merge_ambiguous_outcomes(document: Json) -> Json:
    """A success and a failure that some generator would confuse become one object."""
    schemas = document["components"]["schemas"]
    merged: Json = {}
    absorbed: set[str] = set()

    def change(node: Json) -> Json:
        names = [name_of(branch) for branch in branches(node)]
        if len(names) != 2 or is_unambiguous(node, document):
            return node
        success, failure = (schemas[name] for name in names)
        if "error" not in failure.get("properties", ()):
            return node
        name, both = f"{names[0]}Result", _merged(success, failure, document)
        if merged.setdefault(name, both) != both:
            raise ValueError(f"{names[0]} must have the same failure wherever it is answered")
        absorbed.update(names)
        return {"$ref": SCHEMAS + name} | notes(node)

    changed = rewrite(document, change)
    changed = add_schemas(changed, merged)
    unused = absorbed - {name_of(node) for node in objects(changed)}
    return inline(changed, unused)


def discriminate_kinds(document: Json) -> Json:
    """A union whose branches name their kind gets a discriminator, and each kind a named enum.

    TypeScript's generator reads only the first, and Go's checks only the second.
    """
    schemas, kinds = dict(document["components"]["schemas"]), {}
    for union_name, union in document["components"]["schemas"].items():
        key = tag(union, document, "string")
        if key is None:
            continue
        mapping: dict[str, str] = {}
        for branch in branches(union):
            name = name_of(branch)
            field = document["components"]["schemas"][name]["properties"][key]
            mapping |= dict.fromkeys(schemas.get(name_of(field), field)["enum"], branch["$ref"])
            if "$ref" not in field:
                kind = f"{name}Kind"
                kinds[kind] = field
                fields = schemas[name]["properties"] | {
                    key: {"$ref": SCHEMAS + kind} | notes(field)
                }
                schemas[name] = schemas[name] | {"properties": fields}
        schemas[union_name] = union | {"discriminator": {"propertyName": key, "mapping": mapping}}
    return add_schemas(with_schemas(document, schemas), kinds)


def is_unambiguous(union: Json, document: Json) -> bool:
    """Whether every generator can tell the branches apart.

    A string that names the kind does it. Otherwise Java needs a number that differs, as it checks
    neither a boolean nor the keys, and Go and TypeScript need a key that the other branch lacks.
    """
    if tag(union, document, "string"):
        return True
    pairs = permutations(resolve(branches(union), document), 2)
    return tag(union, document, "integer") is not None and all(
        set(one["required"]) - other["properties"].keys() for one, other in pairs
    )


def tag(union: Json, document: Json, type: str) -> str | None:
    """A key of this type that every branch has, each with values of its own."""
    kinds = resolve(branches(union), document)
    for key in kinds[0].get("required", ()) if kinds else ():
        fields = [kind["properties"][key] for kind in kinds if key in kind.get("required", ())]
        enums = [field["enum"] for field in fields if field.get("type") == type and "enum" in field]
        values = [value for enum in enums for value in enum]
        if len(enums) == len(kinds) and len(set(values)) == len(values):
            return str(key)
    return None


def _merged(success: Json, failure: Json, document: Json) -> Json:
    outcomes = {"success": success["properties"], "failure": failure["properties"]}
    fields = {}
    for key in success["properties"] | failure["properties"]:
        found = {outcome: held[key] for outcome, held in outcomes.items() if key in held}
        field, *others = found.values()
        if not others:
            words = f"{_description(field, document)} Only in a {next(iter(found))}."
            field = field | {"description": words.strip()}
        elif others != [field]:
            field = _widened(field, others[0], document)
        fields[key] = field
    always = [key for key in success.get("required", ()) if key in failure.get("required", ())]
    return {
        "type": "object",
        "description": "A success, or a failure, which has `error`.",
        **({"required": always} if always else {}),
        "properties": fields,
    }


def _widened(success: Json, failure: Json, document: Json) -> Json:
    """A field that takes the values of both: it has only the keywords that they share."""
    schemas = document["components"]["schemas"]
    words = [_description(field, document) for field in (success, failure)]
    if name_of(success) != name_of(failure):
        success, failure = (schemas.get(name_of(field), field) for field in (success, failure))
    field = {key: value for key, value in success.items() if failure.get(key) == value}
    if "type" in field and (success.get("nullable") or failure.get("nullable")):
        field["nullable"] = True
    if all(words) and words[0] != words[1]:
        return field | {"description": f"In a success: {words[0]} In a failure: {words[1]}"}
    return field | ({"description": max(words)} if any(words) else {})


def _description(field: Json, document: Json) -> str:
    return str(resolve(field, document).get("description", "")).strip()
