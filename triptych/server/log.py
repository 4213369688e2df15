"""The log: one JSON object a line on standard error.

A thread of its own formats and writes it, so a request pays for one append, and a pipe that nobody
reads cannot stop the service.
"""

import logging
import os
import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any

from pydantic_core import to_json

request_id: ContextVar[str | None] = ContextVar("request_id", default=None)

_STDERR = 2
_PAUSE_SECONDS = 0.05
# A pipe keeps a write of this size whole, so workers' lines do not run into each other.
_WHOLE_WRITE = 4096
_waiting: deque[dict[str, Any]] = deque(maxlen=20_000)
add = _waiting.append


class _Handler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        message = self.format(record).encode(errors="backslashreplace").decode()
        entry = {"time": record.created, "level": record.levelname.lower()}
        add(entry | {"request_id": request_id.get(), "message": message})


def _flush() -> None:
    lines = b""
    with suppress(IndexError):
        while entry := _waiting.popleft():
            entry["time"] = datetime.fromtimestamp(entry["time"], UTC)
            line = to_json(entry, ensure_ascii=True) + b"\n"
            if len(lines) + len(line) > _WHOLE_WRITE:
                _write(lines)
                lines = b""
            lines += line
    _write(lines)


def _write(lines: bytes) -> None:
    with suppress(OSError):  # A full disk or a closed pipe loses the lines, and nothing else.
        while lines:
            lines = lines[os.write(_STDERR, lines) :]


@contextmanager
def writing() -> Iterator[None]:
    """Writes what is added, and every warning and error of Python's `logging`."""
    stop = threading.Event()

    def repeat() -> None:
        while not stop.wait(_PAUSE_SECONDS):
            _flush()
        _flush()

    handler, thread = _Handler(logging.WARNING), threading.Thread(target=repeat, daemon=True)
    logging.root.addHandler(handler)
    thread.start()
    try:
        yield
    finally:
        logging.root.removeHandler(handler)
        stop.set()
        thread.join(timeout=2)
