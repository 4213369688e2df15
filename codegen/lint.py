"""What we demand of a document beyond its being valid OpenAPI."""

import re
from collections import Counter
from collections.abc import Iterator

from openapi_spec_validator import OpenAPIV30SpecValidator
from pydantic.alias_generators import to_snake

from codegen import descriptions
from codegen.examples import media
from triptych.kit.spec.documents import Json, operations, resolve, subschemas, validator


def complaints(document: Json) -> Iterator[str]:
    for error in OpenAPIV30SpecValidator(document).iter_errors():
        yield f"{'/'.join(map(str, error.absolute_path))}: {error.message[:300]}"
    yield from _tag_groups(document)
    yield from descriptions.complaints(document)
    by_id = {op.get("operationId", ""): op for _, _, op in operations(document)}
    for method, path, operation in operations(document):
        for complaint in _operation(resolve(operation, document), document, by_id):
            yield f"{method} {path}: {complaint}"
    for name, schema in document["components"]["schemas"].items():
        yield from (f"{name}: {complaint}" for complaint in _schema(schema, document, named=True))
        field = schema.get("properties", {}).get(to_snake(name), {})
        if resolve(field, document).get("type") == "array":
            yield f"{name}: named like its own list, so its Python SDK class fails type checks"
    for place, body in media(document):
        yield from (
            f"{place}: {complaint}" for complaint in _schema(body["schema"], document, named=False)
        )
        examples = [example["value"] for example in body.get("examples", {}).values()]
        check = validator(resolve(body["schema"], document), closed=True)
        for example in [body["example"]] if "example" in body else examples:
            yield from (
                f"{place}: bad example: {error.message}" for error in check.iter_errors(example)
            )


def _tag_groups(document: Json) -> Iterator[str]:
    """Renderers hide a tag that is in no group."""
    if "x-tagGroups" in document:
        grouped = Counter(tag for group in document["x-tagGroups"] for tag in group["tags"])
        declared = Counter(tag["name"] for tag in document["tags"])
        for tag in (grouped - declared) + (declared - grouped):
            yield f"x-tagGroups: {tag} must be one of the document's tags, in exactly one group"


def _operation(operation: Json, document: Json, by_id: dict[str, Json]) -> Iterator[str]:
    yield from (f"no {key}" for key in ("summary", "description") if not operation.get(key))
    if not re.fullmatch(r"[a-z][a-z0-9_]*", operation.get("operationId", "")):
        yield "the operationId must be a snake_case function name"
    if operation.get("tags") not in [[tag["name"]] for tag in document["tags"]]:
        yield "needs exactly one of the document's tags"
    for parameter in operation.get("parameters", ()):
        schema = parameter["schema"]
        if "example" in parameter and not validator(schema).is_valid(parameter["example"]):
            yield f"parameter {parameter['name']} has a bad example"
        if parameter.get("required") and "example" not in parameter:
            yield f"parameter {parameter['name']} has no example"
    for body in operation.get("requestBody", {}).get("content", {}).values():
        yield from _input(body["schema"])
        if "examples" in body:
            yield "a request has one `example`: openapi-generator warns of `examples`"
    for response in operation["responses"].values():
        for name, link in response.get("links", {}).items():
            if link["operationId"] not in by_id:
                yield f"link {name} leads nowhere"
                continue
            target = resolve(by_id[link["operationId"]].get("parameters", []), document)
            unknown = link.get("parameters", {}).keys() - {
                parameter["name"] for parameter in target
            }
            yield from (
                f"link {name} sets the unknown parameter {parameter}" for parameter in unknown
            )


def _input(schema: Json) -> Iterator[str]:
    if "default" in schema:
        yield "state a request field's default in prose: SDKs would send it"
    bounded = "enum" in schema or {"minimum", "maximum"} <= schema.keys()
    if schema.get("type") == "integer" and not bounded:
        yield "an integer in a request needs a minimum and a maximum"
    for inner in subschemas(schema):
        yield from _input(inner)


def _schema(schema: Json, document: Json, *, named: bool) -> Iterator[str]:
    if "properties" in schema and not named:
        yield f"the object with {list(schema['properties'])} needs a name"
    if schema.get("type") == "object" and not {"properties", "additionalProperties"} & set(schema):
        yield "an object needs properties or additionalProperties"
    if schema.get("nullable") and "type" not in schema:
        yield "nullable needs a type beside it"
    if schema.get("nullable") and None not in schema.get("enum", [None]):
        yield "a nullable enum must list null"
    if unknown := set(schema.get("required", ())) - schema.get("properties", {}).keys():
        yield f"requires the undeclared {sorted(unknown)}"
    if "example" in schema:
        errors = validator(resolve(schema, document), closed=True).iter_errors(schema["example"])
        yield from (f"bad example: {error.message}" for error in errors)
    for inner in subschemas(schema):
        yield from _schema(inner, document, named=False)
