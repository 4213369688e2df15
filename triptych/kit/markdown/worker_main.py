"""The process that `worker` starts. A line of JSON holds calls, and each gets a line in answer."""

import json
import signal
import sys
from collections.abc import Callable
from contextlib import suppress

from triptych.kit.markdown.highlighting import highlight
from triptych.kit.markdown.mathml import typeset

_TASKS: dict[str, Callable[..., str | None]] = {"highlight": highlight, "typeset": typeset}
_MAX_BYTES = 150_000_000


def _confine() -> None:
    # A service manager signals every process, and the server finishes its requests first.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    if sys.platform != "win32":
        import resource

        signal.signal(signal.SIGPROF, signal.SIG_DFL)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError, OSError):  # The limit may be lower already.
            resource.setrlimit(resource.RLIMIT_DATA, (_MAX_BYTES, _MAX_BYTES))


def _end_after(cpu_seconds: float) -> None:
    """The kernel ends the process, so this works inside native code too. 0 calls it off."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, cpu_seconds)


def main() -> None:
    _confine()
    for line in sys.stdin:
        task, calls, cpu_seconds = json.loads(line)
        _end_after(cpu_seconds)
        for arguments in calls:
            html = None
            with suppress(Exception):  # A lexer's own bug leaves its block plain.
                html = _TASKS[task](*arguments)
            print(json.dumps(html), flush=True)
        _end_after(0)


if __name__ == "__main__":
    main()
