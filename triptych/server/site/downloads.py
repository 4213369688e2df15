"""The documents, as files."""

from functools import lru_cache

from triptych import DOCUMENTS
from triptych.kit.spec import documents, publishing
from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.server.http import JSON, Reply
from triptych.server.pages import Page


def known(name: str) -> str:
    if name not in DOCUMENTS:
        raise NotFound(f"There is no such document. There are {', '.join(DOCUMENTS)}")
    return name


@lru_cache(maxsize=16)  # Bounded, since a caller may choose the origin.
def _served(name: str, origin: str, format: str, sdk: bool) -> bytes:
    return documents.dump(publishing.published(name, origin, sdk=sdk), format).encode()


def document(call: Call[None], name: str, format: str) -> Reply:
    name, _, suffix = f"{name}.{format}".partition(".")
    format = suffix.removeprefix("sdk.")
    if format not in ("json", "yaml"):
        raise NotFound("A document comes as .json or .yaml, or as .sdk.json or .sdk.yaml")
    return Reply(
        _served(known(name), call.origin, format, sdk=suffix != format),
        headers={"Access-Control-Allow-Origin": "*"},
        content_type=JSON if format == "json" else "application/yaml",
    )


PAGES = [Page("/openapi/{name}.{format}", document)]
