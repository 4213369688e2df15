"""The page where the link from a password reset leads."""

from http import HTTPStatus

from handlers.everything2 import dialect, sessions
from triptych.everything2.people import password_resets
from triptych.everything2.people.password_resets import Link
from triptych.everything2.people.sessions import cookie_for
from triptych.refusals import Forbidden
from triptych.server import bodies
from triptych.server.call import Call
from triptych.server.http import NO_STORE, Reply
from triptych.server.pages import render


def ask(call: Call[None]) -> Reply:
    link = Link(*map(call.request.query_text, Link._fields))
    password_resets.awaiting(call.db, link, call.now)
    return _form(call, link)


def confirm(call: Call[None]) -> Reply:
    # Another site could otherwise log its visitors in to an account of its own.
    if dialect.is_cross_site(call):
        raise Forbidden("Another site may not ask for this")
    fields = bodies.form(call.request)
    link = Link(*(fields.get(name, "") for name in Link._fields))
    password, address = fields.get("password", ""), call.request.address
    user = password_resets.confirm(call.service, call.db, link, password, address, call.now)
    if user is None:
        return _form(call, link, "This is not the new password that you chose.")
    reply = render(call, __package__, "was_reset.html", name=link.user, locked=user.locked)
    if not user.locked:
        reply.cookies.append(sessions.login_cookie(call, cookie_for(call.service, user)))
    return reply


def _form(call: Call[None], link: Link, error: str = "") -> Reply:
    status = HTTPStatus.UNPROCESSABLE_ENTITY if error else HTTPStatus.OK
    action = password_resets.PAGES[link.action]
    reply = render(call, __package__, "reset.html", status, action=action, link=link, error=error)
    reply.headers |= NO_STORE
    return reply
