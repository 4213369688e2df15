from typing import Literal

from handlers.everything2 import dialect, present
from handlers.everything2.present import Anyone
from models.everything2.generated import wire
from triptych.everything2.core import nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import balances, levels, sessions, suspensions, users
from triptych.server import pages
from triptych.server.http import Reply


def get_session(call: Anyone) -> wire.Session:
    return _session(call, call.caller)


def log_in(call: Anyone, body: wire.Credentials) -> Reply:
    cookie = sessions.log_in(
        call.service, call.db, body.username, body.passwd, call.request.address, call.now
    )
    return with_cookie(call, _session(call, dialect.authenticate_cookie(call, cookie)), cookie)


def log_out(call: Anyone) -> Reply:
    return with_cookie(call, _session(call, None), "")


def with_cookie(call: Anyone, body: object, cookie: str) -> Reply:
    return Reply(body, cookies=[login_cookie(call, cookie)])


def login_cookie(call: Anyone, cookie: str) -> str:
    return pages.cookie(call, dialect.COOKIE, cookie, same_site="Strict")


def _session(call: Anyone, actor: Actor | None) -> wire.Session:
    if actor is None:
        return wire.Session(display=wire.SessionDisplay(is_guest=1))
    account, seen = users.account(call.db, actor.id)
    news, node = sessions.take_news(call.db, account), nodes.get_whole(call.db, actor.id)
    stock = balances.stock(account, suspensions.in_force(call.db, actor.id, call.now), call.now)
    experience, writeups = levels.to_next(stock.user)
    powers: dict[Literal["ed", "admin", "chanop", "client", "dev"], bool] = {
        "ed": actor.has("editor"),
        "admin": actor.has("admin"),
        "chanop": actor.has("chanop"),
        "client": actor.was_given("clientdev"),
        "dev": actor.was_given("developer"),
    }
    display = wire.SessionDisplay(
        is_guest=0,
        infravision=stock.user.infravision,
        powers=[power for power, held in powers.items() if held] or None,
        votesleft=stock.votes,
        coolsleft=stock.cools,
        newxp=news.experience or None,
        newgp=news.gp or None,
        xp_to_level=experience,
        writeups_to_level=writeups,
    )
    return wire.Session(display=display, user=present.user(call, actor, node, account, seen))
