"""Everything2's one page for people, where the link from signing up leads."""

from http import HTTPStatus

from triptych.everything2.people import signup
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import Page, render, render_form, submitted

_LINK = ("user", "token", "expiry")


def ask(call: Call[None]) -> Reply:
    link = signup.Link(*map(call.request.query_text, _LINK))
    signup.awaiting(call.service, call.db, link, call.now)
    return _form(call, link)


def activate(call: Call[None]) -> Reply:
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


PAGES = [Page(signup.PAGE, ask), Page(signup.PAGE, activate, "POST")]
