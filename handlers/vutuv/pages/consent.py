"""`/oauth/authorize`, where a member allows or denies what an app asks for."""

from collections.abc import Mapping
from urllib.parse import urlencode

from handlers.vutuv import browser
from handlers.vutuv.pages import login
from triptych.kit.errors import Invalid
from triptych.kit.spec import documents
from triptych.refusals import BadRequest, explained
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import redirect, render_form, submitted
from triptych.vutuv.apps import oauth, targets

_FIXED = {"response_type": "code", "code_challenge_method": "S256"}
_ASKED = ("client_id", "redirect_uri", "scope", "code_challenge")


def ask(call: Call[None]) -> Reply:
    names = (*_FIXED, *_ASKED, "state")
    fields = {name: call.request.query_text(name) for name in names if name in call.request.query}
    asked = _authorization(call, fields)
    member = browser.visitor(call)
    if member is None:
        return login.demand(call)
    scheme = documents.shared("vutuv")["components"]["securitySchemes"]["oauth"]
    meanings = scheme["flows"]["authorizationCode"]["scopes"]
    return render_form(
        call,
        __package__,
        "consent.html",
        app=asked.app,
        member=member,
        scopes={scope: meanings[scope] for scope in asked.scopes},
        fields=fields,
        here=browser.here(call.request),
    )


def decide(call: Call[None]) -> Reply:
    member = browser.visitor(call)
    if member is None:
        raise BadRequest("You are not logged in. Go back to the app and start again")
    fields = submitted(call)
    asked = _authorization(call, fields)
    if fields.get("decision") == "allow":
        answer = {"code": oauth.consent(call.db, member, asked, call.now)}
    else:
        answer = {"error": "access_denied"}
    if fields.get("state"):
        answer["state"] = fields["state"]
    joint = "&" if "?" in asked.redirect_uri else "?"
    return redirect(targets.in_ascii(asked.redirect_uri) + joint + urlencode(answer))


def _authorization(call: Call[None], fields: Mapping[str, str]) -> oauth.Authorization:
    """A fault is shown here and never sent on, since the address may not be the app's."""
    faults = [
        f"{name} must be {value}" for name, value in _FIXED.items() if fields.get(name) != value
    ]
    try:
        asked = oauth.authorization(call.db, *(fields.get(name, "") for name in _ASKED))
    except Invalid as invalid:
        faults += [f"{error.field} {explained(error).message}" for error in invalid.errors]
    if faults:
        raise BadRequest(f"The app's request is faulty: {'; '.join(faults)}")
    return asked
