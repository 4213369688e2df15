"""Colours code with Pygments, in a process of its own.

Some lexers take exponential time on odd input, inside one call of a regular expression. Only a
signal can stop that, and only in a process's main thread.
"""

import atexit
import json
import logging
import subprocess
import sys
import threading
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from pygments.lexers import get_all_lexers

_log = logging.getLogger(__name__)
_SECONDS_PER_BLOCK, _SECONDS_PER_CHARACTER = 0.04, 0.000_02
# Names that writers use and Pygments does not know, or takes for another language.
_ALIASES = {"jsonc": "json", "yml": "yaml", "h": "c", "env": "bash", "dotenv": "bash"}
_ALIASES |= {"node": "javascript", "txt": "text", "plain": "text", "plaintext": "text"}
_ALIASES |= {"svelte": "html", "svg": "xml", "conf": "ini", "gitconfig": "ini", "cmd": "batch"}
_ALIASES |= {"sqlite": "sql", "plsql": "sql", "shellsession": "console", "terminal": "console"}


@dataclass
class Highlighter:
    """For the blocks of one text, which share this CPU time."""

    lexing_seconds: float = 0.4
    loading_seconds: float = 1.0  # A process loads each lexer once.

    def spans(self, code: str, language: str) -> str | None:
        """The same text as HTML. None if the language is unknown or the code takes too long."""
        lexer = _lexers().get(language.lower(), "text")
        if lexer == "text" or min(self.lexing_seconds, self.loading_seconds) <= 0:
            return None
        seconds = min(self.lexing_seconds, _SECONDS_PER_BLOCK + len(code) * _SECONDS_PER_CHARACTER)
        html, lexing, loading = _WORKER.ask(code, lexer, seconds, self.loading_seconds)
        self.lexing_seconds -= lexing
        self.loading_seconds -= loading
        return html


@cache
def _lexers() -> dict[str, str]:
    """Pygments' name of a language, by each of its names and of its files' extensions."""
    lexers = [(names, files) for _, names, files, _ in get_all_lexers(plugins=False) if names]
    by_extension = {
        file.removeprefix("*.").lower(): names[0] for names, files in lexers[::-1] for file in files
    }
    return by_extension | {name: names[0] for names, _ in lexers for name in names} | _ALIASES


class _Worker:
    """The process starts at the first question, and ends when its input does."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._process: subprocess.Popen[bytes] | None = None

    def ask(
        self, code: str, lexer: str, lexing: float, loading: float
    ) -> tuple[str | None, float, float]:
        with self._turn:
            try:
                html, lexing, loading = self._exchange([code, lexer, lexing, loading])
            except (OSError, ValueError):
                _log.warning("The highlighter failed, so code stays plain", exc_info=True)
                self.stop()
                return None, lexing, loading
            return html, lexing, loading

    def _exchange(self, question: list[object]) -> tuple[str | None, float, float]:
        if not self._process or self._process.poll() is not None:
            self.stop()
            command = [sys.executable, "-P", Path(__file__).with_name("highlighting_worker.py")]
            self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        questions, answers = self._process.stdin, self._process.stdout
        assert questions
        assert answers
        questions.write(json.dumps(question).encode() + b"\n")
        questions.flush()
        html, lexing, loading = json.loads(answers.readline())
        return html, lexing, loading

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()


_WORKER = _Worker()
atexit.register(_WORKER.stop)
