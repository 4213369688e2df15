"""A fault that was ordered through the control API, in terms of HTTP."""

from urllib.parse import unquote

from pydantic_core import from_json

from models.kit.tables import Fault
from triptych.server.http import Lines, Reply, Request

_TEXT = "text/plain; charset=utf-8"


def credentials(request: Request) -> set[str]:
    """What a fault's `credential` is compared with."""
    sent = {request.bearer or "", *request.cookies.values()}
    return {value for value in sent | set(map(unquote, sent)) if value and "\0" not in value}


def set_body(reply: Reply, body: str, json_type: str) -> None:
    """`body` is a fault's, and so JSON."""
    text = from_json(body)
    if isinstance(text, str):
        reply.body, reply.content_type = text.encode(), _TEXT if text else None
    else:
        reply.body, reply.content_type = body.encode(), json_type


def header_lines(fault: Fault, own: Lines) -> Lines:
    if fault.drops:
        return []
    added = [(name.lower().encode(), value.encode()) for name, value in fault.headers.items()]
    replaced = {name for name, _ in added}
    return [line for line in own if line[0].lower() not in replaced] + added
