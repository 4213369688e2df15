"""Where a person logs in, sees what a device asks for, and approves or denies it."""

from http import HTTPStatus

from triptych.kit.auth import logins
from triptych.opentil import accounts, device
from triptych.refusals import Forbidden
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import render, render_form, submitted

_MEANINGS = {
    "read:entries": "Read your entries, drafts and settings",
    "write:entries": "Write, change and publish entries, and change settings",
    "delete:entries": "Delete entries",
}


def ask(call: Call[None]) -> Reply:
    return _login_form(call, call.request.query_text("user_code"))


def log_in(call: Call[None]) -> Reply:
    fields = submitted(call)
    typed, username, password = (
        fields.get(name, "") for name in ("user_code", "username", "password")
    )
    service, db, address = call.service, call.db, call.request.address
    site = accounts.log_in(service, db, username.strip(), password, address, call.now)
    if site is None:
        return _login_form(call, typed, username, "The username or password is wrong.")
    code = logins.throttled(
        service.limiter,
        db,
        call.now,
        f"opentil code {site.id}",
        address,
        lambda: device.pending(db, typed, call.now),
    )
    if code is None:
        return _login_form(call, typed, username, "This code is unknown, used or expired.")
    return render_form(
        call,
        __package__,
        "device_consent.html",
        site=site,
        user_code=code.user_code,
        scopes={scope: _MEANINGS[scope] for scope in device.granted_scopes(code)},
        # Stands for the login, for this one code.
        ticket=service.signer.sign(f"opentil device {code.user_code}", site.id),
    )


def decide(call: Call[None]) -> Reply:
    fields = submitted(call)
    user_code, approve = fields.get("user_code", ""), fields.get("decision") == "approve"
    site_id = call.service.signer.unsign(f"opentil device {user_code}", fields.get("ticket", ""))
    if not isinstance(site_id, int):
        raise Forbidden("Log in first")
    device.decide(call.db, user_code, site_id, approve=approve, now=call.now)
    return render(call, __package__, "device_done.html", approved=approve)


def _login_form(call: Call[None], user_code: str, username: str = "", error: str = "") -> Reply:
    status = HTTPStatus.UNPROCESSABLE_ENTITY if error else HTTPStatus.OK
    return render_form(
        call,
        __package__,
        "device_login.html",
        status,
        user_code=user_code,
        username=username,
        error=error,
    )
