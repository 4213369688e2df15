from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.vutuv.apps import oauth


def exchange_token(call: Call[None], body: wire.TokenRequest) -> wire.TokenPair | Reply:
    app = oauth.authenticate_client(call.db, body.client_id, body.client_secret)
    pair = oauth.exchange(call.db, app, body, call.now)
    return pair or Reply(wire.OAuthError(error="invalid_grant"), 400)


def revoke_token(call: Call[None], body: wire.RevocationRequest) -> None:
    app = oauth.authenticate_client(call.db, body.client_id, body.client_secret)
    oauth.revoke(call.db, app, body.token)
