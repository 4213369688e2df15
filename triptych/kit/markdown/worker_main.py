"""The process that `worker` starts. It answers each line of JSON with one."""

import faulthandler
import json
import signal
import sys
import time
import traceback
from collections.abc import Callable
from types import FrameType

from triptych.kit.markdown.highlighting import highlight
from triptych.kit.markdown.mathml import typeset

_TASKS: dict[str, Callable[..., str | None]] = {"highlight": highlight, "typeset": typeset}
_TICK_SECONDS = 0.005
_LAST_RESORT_SECONDS = 10
# The functions in which Python imports a module and Pygments compiles a lexer.
_LOADING = ("_find_and_load", "process_tokendef")


class _OutOfTime(BaseException):
    """No `Exception`, so that no lexer catches it."""


class _Stopwatch:
    """Tells loading from working, since a lexer may load others in the middle of its work."""

    def __init__(self, most_working: float, most_loading: float) -> None:
        self.working = self.loading = 0.0
        self.is_running = True
        self._most_working, self._most_loading = most_working, most_loading
        self._last = time.thread_time()

    def lap(self) -> float:
        before, self._last = self._last, time.thread_time()
        return self._last - before

    def tick(self, _signal: int, frame: FrameType | None) -> None:
        if not self.is_running:
            return
        if any(caller.f_code.co_name in _LOADING for caller, _ in traceback.walk_stack(frame)):
            self.loading += self.lap()
            self.is_running = self.loading < self._most_loading
        else:
            self.working += self.lap()
            self.is_running = self.working < self._most_working
        if not self.is_running:
            raise _OutOfTime


def _answer(task: str, arguments: list[object], working: float, loading: float) -> list[object]:
    stopwatch = _Stopwatch(working, loading)
    try:
        try:
            if sys.platform != "win32":
                signal.signal(signal.SIGPROF, stopwatch.tick)
            html = _TASKS[task](*arguments)
        finally:
            stopwatch.is_running = False
    except (_OutOfTime, Exception):
        html = None
    return [html, stopwatch.working + stopwatch.lap(), stopwatch.loading]


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The server finishes its requests first.
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        signal.signal(signal.SIGPROF, signal.SIG_IGN)
        signal.setitimer(signal.ITIMER_PROF, _TICK_SECONDS, _TICK_SECONDS)
    for line in sys.stdin:
        faulthandler.dump_traceback_later(_LAST_RESORT_SECONDS, exit=True)
        answer = _answer(*json.loads(line))
        faulthandler.cancel_dump_traceback_later()
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
