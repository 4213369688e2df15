"""Signed positions in a list. A cursor works for one list of one member, for a day."""

from datetime import datetime, timedelta
from typing import Any, TypedDict

from handlers.vutuv.errors import BadCursor
from triptych.server.call import Call
from triptych.vutuv.core.paging import Slice, Window
from triptych.vutuv.members.tokens import Caller

LIFE = timedelta(hours=24)


class Paging(TypedDict):
    more: bool
    next_cursor: str | None


def _purpose(call: Call[Caller]) -> str:
    return f"cursor {call.caller.member.id} {call.request.path}"


def window(call: Call[Caller], limit: int, cursor: str | None) -> Window:
    if not cursor:
        return Window(limit)
    match call.service.signer.unsign(_purpose(call), cursor):
        case [str(at), str(id), int(expires)] if call.now.timestamp() < expires:
            return Window(limit, (datetime.fromisoformat(at), id))
    raise BadCursor


def paging(call: Call[Caller], page: Slice[Any]) -> Paging:
    if page.next is None:
        return Paging(more=False, next_cursor=None)
    at, id = page.next
    position = [at.isoformat(), id, int((call.now + LIFE).timestamp())]
    return Paging(more=True, next_cursor=call.service.signer.sign(_purpose(call), position))
