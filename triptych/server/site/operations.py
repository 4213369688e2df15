"""What a reference page shows of an operation: its fields, samples, answers and form."""

import json
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from triptych.kit.spec import documents, example_requests, samples
from triptych.kit.spec.documents import Json
from triptych.kit.spec.example_requests import FormBody, JsonBody
from triptych.server.dialect import Demo
from triptych.server.http import phrase
from triptych.server.site import fields
from triptych.server.site.fields import Field
from triptych.server.site.highlighting import highlighted
from triptych.server.site.outline import Entry, outline
from triptych.server.site.prose import prose

_PLACES = {"path": "Path parameters", "query": "Query parameters", "header": "Headers"}


@dataclass(frozen=True)
class Body:
    media_type: str
    field: Field
    examples: dict[str, Markup]  # By name, which is empty if there is just one.


@dataclass(frozen=True)
class Answer:
    status: str
    phrase: str
    description: Markup
    bodies: list[Body]
    headers: list[Field]


@dataclass(frozen=True)
class Input:
    """A control of the form that sends the operation.

    `place` is `path`, `query`, `header`, `form` for a field of a form, or `body` for all of it.
    """

    place: str
    name: str
    value: str
    required: bool
    choices: list[str]
    is_file: bool


@dataclass(frozen=True)
class Operation:
    entry: Entry
    description: Markup
    parameters: dict[str, list[Field]]  # By heading.
    bodies: list[Body]
    answers: list[Answer]
    related: dict[str, tuple[str, str]]  # The tag and summary of what its answer leads to, by id.
    writes: bool
    takes_credential: bool
    login: str | None  # The demo's login that the example runs as.
    samples: dict[str, Markup]  # By language.
    inputs: list[Input]


def describe(name: str, entry: Entry, base_url: str, demo: Demo | None) -> Operation:
    document, declared = documents.shared(name), entry.declared
    parameters = [_component(each, document) for each in declared.get("parameters", ())]
    responses = {key: _component(each, document) for key, each in declared["responses"].items()}
    takes_credential = example_requests.takes_credential(document, declared)
    login = None
    if demo and takes_credential:
        login = declared.get("x-example-login", demo.logins[0][0])
    written, inputs = {}, [_parameter_input(each, document) for each in parameters]
    if entry.path:
        request = example_requests.build(document, entry.method, entry.path, base_url)
        credential = _credential(name, base_url, demo, login) if takes_credential else None
        written = {
            language.label: highlighted(language.write(request, credential), language.name)
            for language in samples.LANGUAGES
        }
        inputs += _body_inputs(request, declared, document)
    return Operation(
        entry=entry,
        description=prose(declared["description"]),
        parameters=_parameters(parameters, document),
        bodies=_bodies(declared.get("requestBody", {}), document),
        answers=[_answer(status, responses[status], document) for status in sorted(responses)],
        related=_related(responses, document),
        writes=documents.writes(entry.method, declared),
        takes_credential=takes_credential,
        login=login,
        samples=written,
        inputs=inputs,
    )


def _component(node: Json, document: Json) -> Json:
    """Follows a reference, but not those inside it, which name the schemas."""
    if "$ref" not in node:
        return node
    _, _, kind, name = node["$ref"].split("/")
    found: Json = document["components"][kind][name] | node
    return found


def _credential(
    name: str, base_url: str, demo: Demo | None, login: str | None
) -> samples.Credential:
    if demo is None or login is None:
        return samples.secret(name, documents.shared(name))
    if cookie_login := outline(name).cookie_login:
        return cookie_login.request(base_url, login, dict(demo.logins)[login])
    return samples.Token(demo.tokens[login])


def _parameters(parameters: list[Json], document: Json) -> dict[str, list[Field]]:
    by_place = {
        heading: [
            fields.of_parameter(each["name"], each, document)
            for each in parameters
            if each["in"] == place
        ]
        for place, heading in _PLACES.items()
    }
    return {heading: found for heading, found in by_place.items() if found}


def _bodies(holder: Json, document: Json) -> list[Body]:
    return [
        Body(
            media_type,
            fields.of_schema("", content["schema"], document),
            {
                name: _example(value, media_type)
                for name, value in _examples(documents.resolve(content, document)).items()
            },
        )
        for media_type, content in holder.get("content", {}).items()
    ]


def _examples(content: Json) -> Json:
    if "examples" in content:
        return {name: example["value"] for name, example in content["examples"].items()}
    example = example_requests.example_of(content)
    return {} if example is None else {"": example}


def _example(value: Any, media_type: str) -> Markup:
    if isinstance(value, str) and not media_type.endswith("json"):
        return Markup.escape(value)
    return highlighted(_pretty(value), "json")


def _pretty(value: Any) -> str:
    return json.dumps(value, indent=2, ensure_ascii=False)


def _answer(status: str, response: Json, document: Json) -> Answer:
    headers = [
        fields.of_parameter(name, _component(header, document), document)
        for name, header in response.get("headers", {}).items()
    ]
    description = prose(response["description"])
    return Answer(status, phrase(int(status)), description, _bodies(response, document), headers)


def _related(responses: Json, document: Json) -> dict[str, tuple[str, str]]:
    links = (link for each in responses.values() for link in each.get("links", {}).values())
    ids = {link["operationId"] for link in links}
    return {
        operation["operationId"]: (operation["tags"][0], operation["summary"])
        for _, _, operation in documents.operations(document)
        if operation["operationId"] in ids
    }


def _parameter_input(parameter: Json, document: Json) -> Input:
    schema = documents.resolve(parameter["schema"], document)
    example = example_requests.example_of(parameter | {"schema": schema})
    value = "" if example is None else example_requests.as_text(example)
    return _input(parameter["in"], parameter["name"], value, parameter.get("required"), schema)


def _body_inputs(
    request: example_requests.ExampleRequest, declared: Json, document: Json
) -> list[Input]:
    if request.body is None:
        return []
    if isinstance(request.body, JsonBody):
        return [_input("body", "Body", _pretty(request.body.value), False, {})]
    content = next(iter(declared["requestBody"]["content"].values()))
    schema = documents.resolve(content["schema"], document)
    if not isinstance(request.body, FormBody):
        return [_input("body", "Body", "", True, schema)]
    values, required = request.body.fields, schema.get("required", ())
    return [
        _input("form", name, values.get(name, ""), name in required, inner)
        for name, inner in schema["properties"].items()
    ]


def _input(place: str, name: str, value: str, required: bool | None, schema: Json) -> Input:
    choices = [True, False] if schema.get("type") == "boolean" else schema.get("enum", [])
    texts = [example_requests.as_text(choice) for choice in choices]
    return Input(place, name, value, bool(required), texts, example_requests.is_file(schema))
