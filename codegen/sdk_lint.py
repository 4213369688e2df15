"""Refuses a document whose SDK edition would break a generator. docs/sdks.md says how."""

import re
from collections import defaultdict
from collections.abc import Iterator

from triptych.kit.spec import sdk_answers, sdk_edition
from triptych.kit.spec.documents import Json, operations, resolve, subschemas, validator
from triptych.kit.spec.rewriting import branches, objects

# Names that the language has, or that openapi-generator's code declares or imports beside a model.
_TAKEN = {
    "Go": """APIClient APIKey APIResponse BasicAuth Bool Configuration Float32 Float64 Int Int32
        Int64 ServerConfiguration ServerVariable String Time""",
    "Java": """ApiCallback ApiClient ApiException ApiResponse ArrayList Arrays Boolean Byte Channels
        Character Class Collections Consumer Deprecated Double Duration Enum Error Exception File
        Float Gson HashMap HashSet HttpClient HttpEntity HttpRequest HttpResponse InputStream
        Integer JSON JsonNode JsonObject JsonValue Level List LocalDate Locale Logger Long Map
        Number Object Objects OffsetDateTime Override Pair Pipe Set System Thread Type URI UUID
        Void""",
    "Python": "Annotated Any BaseModel Date Dict Field Literal Optional Self Tuple Union "
    "ValidationError",
    "TypeScript": """Array Blob FetchError FormData Headers Json Middleware Omit Promise Record
        RequestContext RequiredError Response ResponseContext ResponseError""",
}
_PLAIN_TYPES = ("boolean", "integer", "string", "array")


def complaints(document: Json) -> Iterator[str]:
    if flaws := [*_choices(document), *_inputs(document)]:
        yield from flaws
        return
    try:
        edition = sdk_edition.derive(document)
    except ValueError as error:
        yield f"the SDK edition cannot be derived: {error}"
        return
    for check in (_names, _constants, _unions, _examples):
        yield from (f"in the SDK edition, {complaint}" for complaint in check(edition))


def _choices(document: Json) -> Iterator[str]:
    schemas, choices = document["components"]["schemas"], document.get("x-sdk", {})
    yield from (f"sdk.yaml has the unknown key {key}" for key in choices.keys() - {"names", "send"})
    names = choices.get("names", {})
    for old, new in names.items():
        if old not in schemas:
            yield f"sdk.yaml renames {old}, which is no schema"
        if new in schemas or list(names.values()).count(new) > 1:
            yield f"sdk.yaml renames {old} to {new}, which is taken"
    for place, wanted in choices.get("send", {}).items():
        name, _, field = place.partition(".")
        schema = schemas.get(name, {})
        if not _offers(schema.get("properties", {}).get(field, {}) if field else schema, wanted):
            yield f"sdk.yaml sends {place} as {wanted}, which is none of its types"


def _offers(union: Json, wanted: str) -> bool:
    types = {branch.get("type") for branch in branches(union)}
    return wanted in _PLAIN_TYPES and (
        wanted in types or (wanted == "integer" and "number" in types)
    )


def _inputs(document: Json) -> Iterator[str]:
    """A union in a request needs a wrapper class, where a caller wants to pass a plain value."""
    chosen = document.get("x-sdk", {}).get("send", {})

    def check(schema: Json, place: str) -> Iterator[str]:
        if "$ref" in schema:
            place = schema["$ref"].rpartition("/")[2]
            schema = document["components"]["schemas"][place]
        if branches(schema) and place not in chosen:
            if not _offers(schema, schema.get("x-read-as", "")):
                yield f"{place} is a union in a request: choose one by `x-read-as` or in sdk.yaml"
            return
        for name, field in schema.get("properties", {}).items():
            yield from check(field, f"{place}.{name}")
        for inner in subschemas(schema | {"properties": {}}):
            yield from check(inner, f"{place}[]")

    parameters = document["components"].get("parameters", {})
    for _, _, operation in operations(document):
        holders = list(operation.get("requestBody", {}).get("content", {}).values())
        for parameter in operation.get("parameters", ()):
            holders.append(parameters.get(parameter.get("$ref", "").rpartition("/")[2], parameter))
        for holder in holders:
            yield from check(holder["schema"], f"{operation.get('operationId')}'s input")


def _names(edition: Json) -> Iterator[str]:
    schemas = edition["components"]["schemas"]
    classes = [name for name, schema in schemas.items() if is_class(schema)]
    for name in schemas:
        for language, taken in _TAKEN.items():
            # Only TypeScript's and Python's generators mind the name of a plain value.
            if name in taken.split() and (name in classes or language in ("Python", "TypeScript")):
                yield f"{name} is taken in {language}: rename it in sdk.yaml"
    for name in classes:
        for prefix in ("New", "Nullable", "NewNullable"):
            if prefix + name in classes:
                yield f"{prefix}{name} is what Go declares for {name}: rename it in sdk.yaml"
        if sum(other.lower() == name.lower() for other in classes) > 1:
            yield f"{name} differs from another name only by case: rename it in sdk.yaml"


def is_class(schema: Json) -> bool:
    """Whether a named schema is a type of its own in an SDK, and no alias of a plain one."""
    return "properties" in schema or "enum" in schema or bool(branches(schema))


def _constants(edition: Json) -> Iterator[str]:
    """Go has one constant for each value of a named enum, all in one namespace."""
    owners = defaultdict(list)
    for name, schema in edition["components"]["schemas"].items():
        for value in schema.get("enum", ()):
            if value is not None:
                spelled = re.sub("^-", "MINUS_", str(value))
                owners[re.sub(r"\W+", "_", spelled).upper()].append(name)
    for constant, names in owners.items():
        if len(names) > 1:
            both = " and ".join(names)
            yield f"{both} each declare Go's constant {constant}: write one enum in place"


def _unions(edition: Json) -> Iterator[str]:
    for union in filter(branches, objects(edition)):
        names = " or ".join(one.get("$ref", "").rpartition("/")[2] for one in branches(union))
        if not sdk_answers.is_unambiguous(union, edition):
            yield f"no generator can tell {names} apart: give each a string that names its kind"
        elif sdk_answers.tag(union, edition, "string") and "discriminator" not in union:
            yield f"the union of {names} needs a name, so that it gets a discriminator"


def _examples(edition: Json) -> Iterator[str]:
    for holder in objects(edition):
        if "example" in holder:
            schema = resolve(holder.get("schema", holder), edition)
            for error in validator(schema).iter_errors(holder["example"]):
                yield f"an example is bad: {error.message}"
