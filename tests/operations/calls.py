"""Every operation of the documents, as a request made of its own examples."""

from dataclasses import dataclass
from functools import cache
from urllib.parse import quote, urlencode

from tests.vutuv.support import picture
from triptych.check import plan
from triptych.kit.spec import documents


@dataclass(frozen=True)
class Call:
    api: str
    method: str
    path: str
    declared: dict

    @property
    def id(self):
        return self.declared["operationId"]

    @property
    def secured(self):
        return bool(self.declared["security"]) and {} not in self.declared["security"]

    @property
    def parameters(self):
        return [
            parameter
            for parameter in self.declared.get("parameters", ())
            if parameter["in"] != "header"
        ]

    @property
    def media(self):
        """The first media type of its body with that type's description, or two Nones."""
        content = self.declared.get("requestBody", {}).get("content", {})
        return next(iter(content.items()), (None, None))

    def bodies_with(self, value):
        """For each field of a JSON body, a change that sets it to `value`."""
        type, media = self.media
        return _placed(media["schema"], value) if type == "application/json" else []

    def send(self, client, values=None, body=None):
        """`values` replace parameters' examples, and `body` fields of the body's example."""
        chosen = {
            parameter["name"]: parameter["example"]
            for parameter in self.parameters
            if parameter.get("required")
        }
        chosen |= values or {}
        in_path = {name: chosen.pop(name) for name in list(chosen) if f"{{{name}}}" in self.path}
        path = self.path.format(**{name: _quoted(value) for name, value in in_path.items()})
        url = client.base_url.copy_with(raw_path=f"{path}?{urlencode(chosen)}".encode())
        return client.request(self.method, url, **self._content(body))

    def _content(self, changes):
        type, media = self.media
        example = media and media.get("example")
        if changes is not None:
            example = example | changes if isinstance(example, dict) else changes
        if type == "multipart/form-data":
            fields = media["schema"]["properties"]
            file = next(key for key in fields if fields[key].get("format") == "binary")
            return {"files": {file: ("a.png", picture())}, "data": changes}
        return {"json": example} if type and "json" in type else {"data": example}

    def succeeded(self, answer):
        return plan.load(self.api).is_success(answer.status_code, answer.content)


def _placed(schema, value):
    fields = schema.get("properties", {}).items()
    needed = {name: "Text" for name, _ in fields if name == "content"}
    return [
        needed | {name: placed}
        for name, inner in fields
        for placed in _placed(inner, value) or [value]
    ]


def _quoted(value):
    return quote(value if isinstance(value, bytes) else str(value), safe="")


@cache
def calls(api):
    document = documents.shared(api)
    return [
        Call(
            api,
            method,
            documents.base_path(document) + path,
            {"security": document["security"]} | documents.resolve(operation, document),
        )
        for method, path, operation in documents.operations(document)
    ]
