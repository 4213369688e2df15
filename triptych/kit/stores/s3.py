"""Uploads in S3, or in anything that speaks its protocol."""

import logging
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from urllib.parse import parse_qsl, unquote, urlsplit

from obstore.exceptions import BaseError
from obstore.store import S3Store

from triptych.kit.errors import SetupError, Unavailable
from triptych.kit.outages import CircuitBreaker
from triptych.kit.stores.files import PROBE

log = logging.getLogger(__name__)

CONNECT_SECONDS = 2
REQUEST_SECONDS = 30
_FORM = "s3://KEY:SECRET@bucket/prefix?endpoint=https://host&region=name"


class S3Files:
    """What the URL leaves out comes from the usual `AWS_*` variables."""

    def __init__(self, url: str, folder: str) -> None:
        self._breaker = CircuitBreaker()
        try:
            self._store = _connect(url, folder)
        except (ValueError, BaseError):
            raise SetupError(f"The storage URL must look like {_FORM}") from None

    def put(self, key: str, content: bytes) -> None:
        with self._outages():
            self._store.put(key, content, use_multipart=False)

    def get(self, key: str) -> bytes | None:
        with self._outages(), suppress(FileNotFoundError):
            return bytes(self._store.get(key).bytes())
        return None

    def delete(self, key: str) -> None:
        with self._outages(), suppress(FileNotFoundError):
            self._store.delete(key)

    def listing(self) -> list[str]:
        with self._outages():
            return sorted(
                {stored["path"] for page in self._store.list() for stored in page} - {PROBE}
            )

    @contextmanager
    def _outages(self) -> Iterator[None]:
        if self._breaker.is_open:
            raise Unavailable from OSError("S3 did not answer a moment ago")
        started = time.monotonic()
        try:
            yield
        except (BaseError, OSError) as error:
            if time.monotonic() - started >= CONNECT_SECONDS:
                self._breaker.trip(1)
            # The rest of the message is a dump of the library's own structures.
            cause = OSError(" ".join(str(error).partition("\n\nDebug source")[0].split()))
            log.warning("S3 is unavailable: %s", cause)
            raise Unavailable from cause


def _connect(url: str, folder: str) -> S3Store:
    parts = urlsplit(url)
    given = dict(parse_qsl(parts.query, strict_parsing=True))
    endpoint = given.get("endpoint", "https://default")
    known = given.keys() <= {"endpoint", "region"} and endpoint.startswith(("http://", "https://"))
    if not (parts.hostname and known) or parts.port:
        raise ValueError
    if parts.username and parts.password:
        given["access_key_id"] = unquote(parts.username)
        given["secret_access_key"] = unquote(parts.password)
    elif not (os.environ.get("AWS_ACCESS_KEY_ID") and os.environ.get("AWS_SECRET_ACCESS_KEY")):
        raise SetupError("S3 needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or keys in the URL")
    return S3Store(
        parts.hostname,
        prefix=f"{unquote(parts.path).strip('/')}/{folder}".lstrip("/"),
        # Not every store has bulk deletion, which the library would use even for one file.
        config=given | {"disable_bulk_delete": True},  # type: ignore[arg-type]
        client_options={
            "allow_http": True,
            "connect_timeout": timedelta(seconds=CONNECT_SECONDS),
            "timeout": timedelta(seconds=REQUEST_SECONDS),
        },
        retry_config={"max_retries": 2, "retry_timeout": timedelta(seconds=3)},
    )
