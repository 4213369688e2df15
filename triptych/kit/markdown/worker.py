"""Colours code and typesets maths in a process of its own, which starts when it is first needed.

Some lexers take exponential time inside one regular expression, where no thread can be stopped.
The TeX converter is native code, and deep nesting can overflow its stack.
"""

import atexit
import json
import logging
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from typing import Literal

from triptych.kit import threads

log = logging.getLogger(__name__)
Task = Literal["highlight", "typeset"]
Arguments = tuple[str, str | bool]
_MOST_CRASHES = 3
_LAST_RESORT_SECONDS = 30  # For a process that uses no CPU and does not answer either.


def run(task: Task, calls: Sequence[Arguments], cpu_seconds: float) -> list[str | None]:
    """The HTML of each call, or None where there is none.

    If the time runs out there is none at all, so the result never shows how far the work had come.
    """
    threads.require(threads.Pool.ORDINARY)
    answers: list[str | None] = []
    for _ in range(_MOST_CRASHES):
        if len(answers) == len(calls):
            break
        more, exit_code = _PROCESS.ask(task, calls[len(answers) :], cpu_seconds)
        answers += more
        if len(answers) < len(calls):
            log.warning("Code or maths stays plain, since its process ended with %s", exit_code)
            if exit_code not in (-signal.SIGSEGV, -signal.SIGABRT):
                return [None] * len(calls)
            answers.append(None)
    return answers + [None] * (len(calls) - len(answers))


class _Process:
    """It ends when its input does, so it never outlives the server."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._running: subprocess.Popen[bytes] | None = None

    def ask(
        self, task: Task, calls: Sequence[Arguments], cpu_seconds: float
    ) -> tuple[list[str | None], int | None]:
        """If the process ends before the last answer, the answers so far and its exit code."""
        answers: list[str | None] = []
        with self._turn:
            try:
                with suppress(OSError, ValueError):
                    self._converse([task, calls, cpu_seconds], len(calls), answers)
            finally:
                # An answer that was left unread would go to the next text.
                exit_code = self.stop() if len(answers) < len(calls) else None
        return answers, exit_code

    def _converse(self, question: object, count: int, answers: list[str | None]) -> None:
        process = self._started()
        assert process.stdin
        assert process.stdout
        watchdog = threading.Timer(_LAST_RESORT_SECONDS, process.kill)
        watchdog.start()
        try:
            process.stdin.write(json.dumps(question).encode() + b"\n")
            process.stdin.flush()
            for _ in range(count):
                answers.append(json.loads(process.stdout.readline()))
        finally:
            watchdog.cancel()

    def _started(self) -> subprocess.Popen[bytes]:
        if not self._running or self._running.poll() is not None:
            self.stop()
            # A fixed seed for hashes, since a lexer may try its words in the order of a set.
            settings = {"PYTHONPATH": os.pathsep.join(sys.path), "PYTHONHASHSEED": "0"}
            self._running = subprocess.Popen(
                [sys.executable, "-P", "-m", f"{__name__}_main"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,  # The server's holds only lines of JSON.
                env=os.environ | settings,
                start_new_session=True,  # After Ctrl-C the server finishes its requests.
            )
        return self._running

    def stop(self) -> int | None:
        process, self._running = self._running, None
        if not process:
            return None
        with suppress(OSError), process:  # Leaving it closes the pipes.
            process.kill()
        return process.wait()


_PROCESS = _Process()
atexit.register(_PROCESS.stop)
