"""Colours code and typesets maths in a process of its own, which starts when it is first needed.

Some lexers take exponential time inside one regular expression, which only a signal to a process's
main thread can stop. The TeX converter is native code, and deep nesting can overflow its stack.
"""

import atexit
import json
import logging
import os
import subprocess
import sys
import threading
from contextlib import suppress

log = logging.getLogger(__name__)
_SECONDS_PER_TASK, _SECONDS_PER_CHARACTER, _SECONDS_PER_CRASH = 0.04, 0.000_01, 0.15
_LARGEST_PART, _LEAST_SECONDS = 2 / 3, 0.005


class Budget:
    """The CPU time that the blocks and formulas of one text share. Each may take only a part."""

    def __init__(self) -> None:
        self._seconds = {"highlight": 0.5, "typeset": 0.3}
        self._loading_seconds = 1.0  # A process loads each lexer once.

    def highlight(self, code: str, language: str) -> str | None:
        """The same text as HTML. None if the language is unknown or the code takes too long."""
        return self._run("highlight", code, language) if self._loading_seconds > 0 else None

    def typeset(self, tex: str, *, as_block: bool) -> str | None:
        """None if the formula is broken or too large."""
        return self._run("typeset", tex, as_block)

    def _run(self, task: str, text: str, option: object) -> str | None:
        usual = _SECONDS_PER_TASK + len(text) * _SECONDS_PER_CHARACTER
        if (seconds := min(usual, self._seconds[task] * _LARGEST_PART)) < _LEAST_SECONDS:
            return None
        html, working, loading = _PROCESS.ask(task, [text, option], seconds, self._loading_seconds)
        self._seconds[task] -= working
        self._loading_seconds -= loading
        return html


class _Process:
    """It ends when its input does, so it never outlives the server."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._running: subprocess.Popen[bytes] | None = None

    def ask(self, *question: object) -> tuple[str | None, float, float]:
        with self._turn:
            try:
                process = self._started()
                assert process.stdin
                assert process.stdout
                process.stdin.write(json.dumps(question).encode() + b"\n")
                process.stdin.flush()
                html, working, loading = json.loads(process.stdout.readline())
            except (OSError, ValueError) as error:
                log.warning("Code or maths stays plain, since its process failed: %s", error)
                self.stop()
                return None, _SECONDS_PER_CRASH, 0
            return html, working, loading

    def _started(self) -> subprocess.Popen[bytes]:
        if not self._running or self._running.poll() is not None:
            self.stop()
            self._running = subprocess.Popen(
                [sys.executable, "-P", "-m", f"{__name__}_main"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            )
        return self._running

    def stop(self) -> None:
        process, self._running = self._running, None
        if process:
            with suppress(OSError), process:
                process.kill()


_PROCESS = _Process()
atexit.register(_PROCESS.stop)
