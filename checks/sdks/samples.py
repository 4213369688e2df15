"""The bodies that an SDK must read and write back, and what counts as losing part of one."""

import re
from datetime import datetime
from typing import NamedTuple

from triptych.kit.spec import documents
from triptych.kit.spec.rewriting import branches, name_of

REQUEST = 0


class Sample(NamedTuple):
    operation: str
    status: int  # Or REQUEST.
    media_type: str
    schema: dict
    body: object


def collect(document, answers):
    """The real answers, once each, and the example of each request."""
    by_id = {op["operationId"]: op for _, _, op in documents.operations(document)}
    found = {}
    for answer in answers:
        declared = by_id[answer.operation]["responses"][str(answer.status)]
        if "$ref" in declared:
            declared = document["components"]["responses"][declared["$ref"].rpartition("/")[2]]
        if answer.body is not None:
            schema = declared["content"][answer.media_type]["schema"]
            sample = Sample(answer.operation, answer.status, answer.media_type, schema, answer.body)
            found[repr(sample)] = sample
    for name, operation in by_id.items():
        if body := operation.get("requestBody", {}).get("content", {}).get("application/json"):
            example = (documents.resolve(body["schema"], document) | body)["example"]
            found[name] = Sample(name, REQUEST, "application/json", body["schema"], example)
    return list(found.values())


def by_model(document, samples):
    """Each object in the samples' bodies, with the class that openapi-generator gives it."""
    unions = {}
    for _, _, operation in documents.operations(document):
        for status, response in operation["responses"].items():
            for body in response.get("content", {}).values():
                # Equal unions share the class of the first.
                name = f"{operation['operationId']}{status}response"
                unions.setdefault(repr(body["schema"]), name)

    def split(schema, value):
        if "items" in schema:
            return [part for item in value for part in split(schema["items"], item)]
        if isinstance(schema.get("additionalProperties"), dict):
            inner = schema["additionalProperties"]
            return [part for item in value.values() for part in split(inner, item)]
        name = unions[repr(schema)] if branches(schema) else name_of(schema)
        return [(squeezed(name), value)] if isinstance(value, dict) and name else []

    return [
        {"model": model, "value": value, "request": sample.status == REQUEST}
        for sample in samples
        for model, value in split(sample.schema, sample.body)
    ]


def squeezed(name):
    """The same for a name in any language's spelling."""
    return re.sub("[^a-z0-9]", "", name.lower())


def losses(sent, back, at=""):
    """Where `back` lacks or alters a value of `sent`. A null may come back as no key."""
    if isinstance(sent, dict) and isinstance(back, dict):
        return [loss for key in sent for loss in losses(sent[key], back.get(key), f"{at}.{key}")]
    if isinstance(sent, list) and isinstance(back, list) and len(sent) == len(back):
        pairs = zip(sent, back, strict=True)
        return [loss for before, after in pairs for loss in losses(before, after, f"{at}[]")]
    same = sent == back and isinstance(sent, bool) == isinstance(back, bool)
    return [] if same or _same_time(sent, back) else [f"{at}: {sent!r:.60} became {back!r:.60}"]


def _same_time(sent, back):
    try:
        return datetime.fromisoformat(sent) == datetime.fromisoformat(back)
    except (TypeError, ValueError):
        return False
