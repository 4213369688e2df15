"""What the search of a reference looks through."""

from collections.abc import Iterator
from functools import cache

from pydantic_core import to_json

from triptych.kit import threads
from triptych.kit.markdown.rendering import plain_text
from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json
from triptych.server.site.outline import outline
from triptych.server.site.prose import plain


@cache
def index(name: str) -> bytes:
    """A JSON list of places. Each `href` follows the address of the reference."""
    threads.require(threads.Pool.ORDINARY)
    return to_json(list(_places(name)))


def _places(name: str) -> Iterator[Json]:
    api = outline(name)
    for topic in api.guide:
        text = plain_text(topic.text)
        yield {"href": f"#{topic.id}", "title": topic.heading, "within": "Guide", "text": text}
    for group, resources in api.groups.items():
        for resource in resources:
            page, text = f"/{resource.name}", plain_text(resource.description)
            yield {"href": page, "title": resource.title, "within": group, "text": text}
            for entry in resource.entries:
                yield {
                    "href": f"{page}#{entry.id}",
                    "title": entry.summary,
                    "within": resource.title,
                    "text": plain(entry.declared["description"]),
                    "id": entry.id,
                    "method": entry.method,
                    "path": api.base_path + entry.path if entry.path else "",
                    "fields": _field_names(entry.declared, documents.shared(name)),
                }


def _field_names(declared: Json, document: Json) -> list[str]:
    """Of the request and of a success. Errors have the same fields everywhere."""
    operation = documents.resolve(declared, document)
    holders = [answer for status, answer in operation["responses"].items() if status < "300"]
    schemas = [
        content["schema"]
        for holder in (operation.get("requestBody", {}), *holders)
        for content in holder.get("content", {}).values()
    ]
    names = [parameter["name"] for parameter in operation.get("parameters", ())]
    for schema in schemas:  # It grows as the loop goes deeper.
        names += schema.get("properties", ())
        schemas += documents.subschemas(schema)
    return list(dict.fromkeys(names))
