from handlers.control import pages
from handlers.control.names import operation_ids
from triptych import APIS, CONTROL
from triptych.kit.spec import documents
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import SCRIPTED_POLICY, render


def show_inspector(call: Call[bool | None]) -> Reply:
    apis = {
        name: {"title": documents.shared(name)["info"]["title"], "operations": operation_ids(name)}
        for name in APIS
    }
    reply = render(
        call,
        pages.__name__,
        "inspector.html",
        apis=apis,
        control=CONTROL,
        name="inspector",
        sandbox=True,
    )
    reply.headers |= SCRIPTED_POLICY
    return reply
