"""Gives each public `.json` operation of the document its page and its other formats."""

from collections.abc import Iterator
from functools import partial

from handlers.vutuv import errors, public, publishing
from triptych.kit.errors import Missing, Problems
from triptych.kit.spec import documents
from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.operation import Operation
from triptych.server.pages import Page, render


def pages() -> Iterator[Page]:
    document = documents.shared("vutuv")
    for method, path, declared in documents.operations(document):
        if declared["tags"] == ["public"]:
            handler = getattr(public, declared["operationId"])
            operation = Operation(method, documents.resolve(declared, document), handler)
            card = [".vcf"] if handler is public.get_public_profile else []
            for extension in (*card, ".md", ".txt", ".xml", ""):
                yield Page(path.removesuffix(".json") + extension, partial(_show, operation))


def _show(operation: Operation, call: Call[None], **_: str) -> Reply:
    problems = Problems()
    values = {
        parameter.argument: parameter.read(call.request, problems)
        for parameter in operation.parameters
    }
    try:
        if problems:
            raise NotFound
        reply: Reply = operation.handler(call, **values)
    except (Missing, NotFound):
        if publishing.format_of(call.request) == "html":
            raise NotFound("There is no such page, or you may not see it") from None
        return errors.refuse_in_text(NotFound())
    return reply


def llms_txt(call: Call[None]) -> Reply:
    body = render(call, __package__, "llms.txt", origin=call.origin).body + b"\n"
    headers = {"Cache-Control": "public, max-age=300"}
    return Reply(body, headers=headers, content_type="text/plain; charset=utf-8")
