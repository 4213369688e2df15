from models.control.generated import wire
from triptych.server.call import Call
from triptych.vutuv.apps import oauth
from triptych.vutuv.members import members


def authorize_app(call: Call[bool], body: wire.Consent) -> wire.AuthorizationCode:
    member = members.named(call.db, body.member)
    asked = oauth.authorization(
        call.db, body.client_id, body.redirect_uri, body.scope, body.code_challenge
    )
    return wire.AuthorizationCode(code=oauth.consent(call.db, member, asked, call.now))
