"""The inspector's template, scripts and styles. Only a sandbox serves them."""

from pathlib import Path

from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import Page

_FILES = {file.name: file for file in Path(__file__).with_name("static").iterdir()}


def asset(call: Call[None], name: str) -> Reply:
    if name not in _FILES:
        raise NotFound
    kind = "css" if name.endswith(".css") else "javascript"
    return Reply(_FILES[name].read_bytes(), content_type=f"text/{kind}; charset=utf-8")


PAGES = [Page("/docs/inspector/{name}", asset)]
