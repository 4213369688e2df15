"""Who is logged in to the pages, and where they are."""

from urllib.parse import quote

from models.vutuv.tables import Member
from triptych.server.call import Call
from triptych.server.http import Request
from triptych.vutuv.members import sessions

COOKIE = "vutuv_session"


def visitor(call: Call[object]) -> Member | None:
    ticket = call.request.cookies.get(COOKIE, "")
    return sessions.resume(call.db, call.service.signer, ticket, call.now)


def query(request: Request) -> str:
    """With its `?`, and escaped so that it can stand in a URL or a header."""
    escaped = quote(request.query_string, safe="=&%+", errors="surrogateescape")
    return escaped and f"?{escaped}"


def here(request: Request, extension: str = "") -> str:
    return quote(request.path, safe="/%") + extension + query(request)
