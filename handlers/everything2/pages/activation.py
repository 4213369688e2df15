"""The page where the link from signing up leads."""

from http import HTTPStatus

from handlers.everything2.pages import reset
from triptych.everything2.people import password_resets, signup
from triptych.server import bodies
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import render, render_form, submitted

_LINK = ("user", "token", "expiry")


def ask(call: Call[None]) -> Reply:
    # A reset of an account that is not yet active leads here too.
    if password_resets.has_issued(call.db, call.request.query_text("token")):
        return reset.ask(call)
    link = signup.Link(*map(call.request.query_text, _LINK))
    signup.awaiting(call.service, call.db, link, call.now)
    return _form(call, link)


def activate(call: Call[None]) -> Reply:
    if password_resets.has_issued(call.db, bodies.form(call.request).get("token", "")):
        return reset.confirm(call)
    fields = submitted(call)
    link = signup.Link(*(fields.get(name, "") for name in _LINK))
    node = signup.awaiting(call.service, call.db, link, call.now)
    password, address = fields.get("password", ""), call.request.address
    if not signup.activate(call.service, call.db, node, password, address, call.now):
        return _form(call, link, "This is not the password that you signed up with.")
    return render(call, __package__, "activated.html", name=node.title)


def _form(call: Call[None], link: signup.Link, error: str = "") -> Reply:
    status = HTTPStatus.UNPROCESSABLE_ENTITY if error else HTTPStatus.OK
    return render_form(
        call, __package__, "activate.html", status, action=signup.PAGE, link=link, error=error
    )
