"""The request that an operation's examples make up."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import quote, urlencode

from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json

_ANY_FILE = "harbour.jpg"


@dataclass(frozen=True)
class JsonBody:
    value: Any


@dataclass(frozen=True)
class FormBody:
    """It is multipart if it has `files`, which are names on disk."""

    fields: Mapping[str, str]
    files: Mapping[str, str]


@dataclass(frozen=True)
class FileBody:
    name: str
    media_type: str


@dataclass(frozen=True)
class ExampleRequest:
    method: str
    url: str  # Without its query.
    query: Mapping[str, str] = field(default_factory=dict)
    headers: Mapping[str, str] = field(default_factory=dict)
    body: JsonBody | FormBody | FileBody | None = None
    sets_cookie: bool = False

    @property
    def full_url(self) -> str:
        return f"{self.url}?{urlencode(self.query, quote_via=quote)}" if self.query else self.url


@dataclass(frozen=True)
class CookieLogin:
    """The operation that sets a document's cookie, and the names of its two fields."""

    path: str
    username_field: str
    password_field: str

    def request(self, base_url: str, username: str, password: str) -> ExampleRequest:
        body = JsonBody({self.username_field: username, self.password_field: password})
        return ExampleRequest("POST", base_url + self.path, body=body, sets_cookie=True)


def build(document: Json, method: str, path: str, base_url: str) -> ExampleRequest:
    """It holds each parameter that has an example, and the body in its first media type."""
    operation = document["paths"][path][method.lower()]
    values: dict[str, dict[str, str]] = {"path": {}, "query": {}, "header": {}}
    for parameter in documents.resolve(operation.get("parameters", []), document):
        if (example := example_of(parameter)) is not None:
            values[parameter["in"]][parameter["name"]] = as_text(example)
    segments = {name: quote(value, safe="") for name, value in values["path"].items()}
    return ExampleRequest(
        method,
        base_url + path.format_map(segments),
        values["query"],
        values["header"],
        _body(documents.resolve(operation.get("requestBody"), document)),
        _sets_cookie(operation),
    )


def example_of(holder: Json) -> Any:
    """Of a resolved parameter or body: its own example, or else its schema's, or None."""
    return (holder["schema"] | holder).get("example")


def as_text(value: Any) -> str:
    """A value as a URL, a header or a form holds it."""
    return value if isinstance(value, str) else json.dumps(value)


def _body(request_body: Json | None) -> JsonBody | FormBody | FileBody | None:
    if request_body is None:
        return None
    media_type, content = next(iter(request_body["content"].items()))
    schema, example = content["schema"], example_of(content)
    if is_file(schema):
        return FileBody(_ANY_FILE, media_type)
    if media_type.endswith("json"):
        return JsonBody(example)
    files = {key: name for key, name in example.items() if is_file(schema["properties"][key])}
    return FormBody({key: as_text(example[key]) for key in example if key not in files}, files)


def is_file(schema: Json) -> bool:
    return schema.get("format") == "binary"


def _sets_cookie(operation: Json) -> bool:
    headers = operation["responses"].get("200", {}).get("headers", ())
    return "requestBody" in operation and "Set-Cookie" in headers


def cookie_name(document: Json) -> str | None:
    """None for an API that takes bearer tokens."""
    schemes = document["components"]["securitySchemes"].values()
    return next((scheme["name"] for scheme in schemes if scheme.get("in") == "cookie"), None)


def cookie_login(document: Json) -> CookieLogin | None:
    for _, path, operation in documents.operations(document):
        if _sets_cookie(operation):
            (content,) = documents.resolve(operation["requestBody"], document)["content"].values()
            fields = content["schema"]["properties"]
            username, password = sorted(
                content["schema"]["required"],
                key=lambda name: fields[name].get("format") == "password",
            )
            return CookieLogin(path, username, password)
    return None


def takes_credential(document: Json, operation: Json) -> bool:
    """Logging in needs none, though its document allows one."""
    return any((document | operation)["security"]) and not _sets_cookie(operation)
