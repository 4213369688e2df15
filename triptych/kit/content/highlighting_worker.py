"""The process that `highlighting` starts. It answers each line of JSON with one.

It imports nothing of the project, so that it starts quickly and stays small.
"""

import faulthandler
import json
import signal
import sys
import time
import traceback
from html import escape
from itertools import groupby
from types import FrameType

from pygments.lexers import get_lexer_by_name
from pygments.token import STANDARD_TYPES, Error, Text, _TokenType

_TICK_SECONDS = 0.005
_LAST_RESORT_SECONDS = 10
# The functions in which Python imports a module and Pygments compiles a lexer.
_LOADING = ("_find_and_load", "process_tokendef")


class _OutOfTime(BaseException):
    """No `Exception`, so that no lexer catches it."""


class _Stopwatch:
    """Tells loading from lexing, since a lexer may load others in the middle of its work."""

    def __init__(self, most_lexing: float, most_loading: float) -> None:
        self.lexing = self.loading = 0.0
        self.is_running = True
        self._limits = most_lexing, most_loading
        self._last = time.process_time()

    def count(self, frame: FrameType | None) -> None:
        now = time.process_time()
        seconds, self._last = now - self._last, now
        if frame and any(
            each.f_code.co_name in _LOADING for each, _ in traceback.walk_stack(frame)
        ):
            self.loading += seconds
        else:
            self.lexing += seconds

    def tick(self, _signal: int, frame: FrameType | None) -> None:
        if self.is_running:
            self.count(frame)
            if self.lexing > self._limits[0] or self.loading > self._limits[1]:
                self.is_running = False
                raise _OutOfTime


def _class_of(kind: _TokenType) -> str:
    """A note's code is often a fragment, so what a lexer cannot read is not marked as an error."""
    while kind not in STANDARD_TYPES and kind.parent:
        kind = kind.parent
    return "" if kind in Text or kind in Error else STANDARD_TYPES.get(kind, "")


def _spans(code: str, language: str) -> str | None:
    lexer = get_lexer_by_name(language, startinline="<?" not in code)
    # Unlike `get_tokens`, this strips no blank lines and no byte-order mark.
    tokens = [(_class_of(kind), text) for _, kind, text in lexer.get_tokens_unprocessed(code)]
    if "".join(text for _, text in tokens) != code:
        return None
    html = []
    for name, run in groupby(tokens, lambda token: token[0]):
        text = escape("".join(text for _, text in run), quote=False)
        html.append(f'<span class="{name}">{text}</span>' if name and text else text)
    return "".join(html)


def _answer(code: str, language: str, lexing: float, loading: float) -> list[object]:
    stopwatch = _Stopwatch(lexing, loading)
    try:
        if sys.platform != "win32":
            signal.signal(signal.SIGPROF, stopwatch.tick)
        html = _spans(code, language)
        stopwatch.is_running = False
    except (_OutOfTime, Exception):
        stopwatch.is_running = False
        html = None
    stopwatch.count(None)
    return [html, stopwatch.lexing, stopwatch.loading]


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The server finishes its requests first.
    if sys.platform != "win32":
        signal.signal(signal.SIGPROF, signal.SIG_IGN)
        signal.setitimer(signal.ITIMER_PROF, _TICK_SECONDS, _TICK_SECONDS)
    for line in sys.stdin:
        faulthandler.dump_traceback_later(_LAST_RESORT_SECONDS, exit=True)
        answer = _answer(*json.loads(line))
        faulthandler.cancel_dump_traceback_later()
        print(json.dumps(answer), flush=True)
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, 0)


if __name__ == "__main__":
    main()
