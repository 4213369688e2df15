"""Logging a browser in and out. It needs that to consent, and to open restricted posts."""

import re
from http import HTTPStatus
from urllib.parse import urlencode

from handlers.vutuv.browser import COOKIE, here
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import cookie, redirect, render_form, submitted
from triptych.vutuv.members import sessions

# Browsers take `//host` and `/\host` for another site.
_OWN_PATH = re.compile(r"/(?![/\\])[!-~]*")


def demand(call: Call[None]) -> Reply:
    return redirect(f"{call.root}/login?{urlencode({'next': here(call.request)})}")


def ask(call: Call[None]) -> Reply:
    return _form(call, call.request.query_text("next"))


def log_in(call: Call[None]) -> Reply:
    fields = submitted(call)
    username, password, after = (fields.get(name, "") for name in ("username", "password", "next"))
    address = call.request.address
    member = sessions.log_in(call.service, call.db, username, password, address, call.now)
    if member is None:
        return _form(call, after, username, "The username or password is wrong.")
    reply = _go_on(call, after, f"/{member.slug}")
    reply.cookies.append(
        cookie(call, COOKIE, sessions.begin(call.service.signer, member, call.now))
    )
    return reply


def confirm_logout(call: Call[None]) -> Reply:
    return render_form(call, __package__, "logout.html", next=call.request.query_text("next"))


def log_out(call: Call[None]) -> Reply:
    reply = _go_on(call, submitted(call).get("next", ""), "/login")
    reply.cookies.append(cookie(call, COOKIE, "") + "; Max-Age=0")
    return reply


def _go_on(call: Call[None], wanted: str, otherwise: str) -> Reply:
    return redirect(call.root + (wanted if _OWN_PATH.fullmatch(wanted) else otherwise))


def _form(call: Call[None], after: str, username: str = "", error: str = "") -> Reply:
    status = HTTPStatus.UNPROCESSABLE_ENTITY if error else HTTPStatus.OK
    return render_form(
        call, __package__, "login.html", status, next=after, username=username, error=error
    )
