"""The journal as an HTTP Archive 1.2."""

from collections.abc import Iterable
from datetime import UTC, datetime
from urllib.parse import parse_qsl

from handlers.control import recorded
from models.control.generated import wire
from triptych import __version__
from triptych.sandbox.journal import Entry
from triptych.server.http import phrase

_HTTP = "HTTP/1.1"
_UNKNOWN = -1


def archive(entries: Iterable[Entry]) -> wire.Har:
    creator = wire.HarCreator(name="Triptych", version=__version__)
    return wire.Har(
        log=wire.HarLog(version="1.2", creator=creator, entries=list(map(_entry, entries)))
    )


def _entry(entry: Entry) -> wire.HarEntry:
    call = recorded.present(entry)
    at = datetime.fromtimestamp(entry.details.at, UTC).isoformat(timespec="milliseconds")
    return wire.HarEntry(
        started_date_time=at.replace("+00:00", "Z"),
        time=call.duration_ms,
        request=_request(call, recorded.pairs(entry.details.headers)),
        response=_response(call, recorded.pairs(entry.details.response_headers)),
        cache={},
        timings=wire.HarTimings(send=0, wait=call.duration_ms, receive=0),
        comment="\n".join(call.problems),
    )


def _request(call: wire.RecordedRequest, headers: list[tuple[str, str]]) -> wire.HarRequest:
    media_type = call.headers.get("content-type", "")
    return wire.HarRequest(
        method=call.method,
        url=call.origin + call.path + (f"?{call.query}" if call.query else ""),
        http_version=_HTTP,
        cookies=_cookies(call.headers.get("cookie", "").split(";")),
        headers=_pairs(headers),
        query_string=_pairs(parse_qsl(call.query, keep_blank_values=True)),
        post_data=wire.HarPostData(mime_type=media_type, text=call.body) if call.body else None,
        headers_size=_UNKNOWN,
        body_size=call.body_bytes,
    )


def _response(call: wire.RecordedRequest, headers: list[tuple[str, str]]) -> wire.HarResponse:
    kept = len((call.response_body or "").encode())
    is_compressed = "content-encoding" in call.response_headers
    return wire.HarResponse(
        status=call.status or 0,
        status_text=phrase(call.status) if call.status else "",
        http_version=_HTTP,
        cookies=_cookies(value.split(";")[0] for name, value in headers if name == "set-cookie"),
        headers=_pairs(headers),
        content=wire.HarContent(
            size=kept if kept and is_compressed else call.response_body_bytes,
            mime_type=call.response_headers.get("content-type", ""),
            text=call.response_body,
        ),
        redirect_url=call.response_headers.get("location", ""),
        headers_size=_UNKNOWN,
        body_size=call.response_body_bytes,
    )


def _pairs(pairs: Iterable[tuple[str, str]]) -> list[wire.HarPair]:
    return [wire.HarPair(name=name, value=value) for name, value in pairs]


def _cookies(assignments: Iterable[str]) -> list[wire.HarPair]:
    split = (assignment.strip().partition("=") for assignment in assignments)
    return _pairs((name, value) for name, _, value in split if name)
