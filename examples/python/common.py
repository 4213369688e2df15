import os
from typing import TypeVar

ORIGIN = os.environ.get("TRIPTYCH_URL", "http://127.0.0.1:8000")
T = TypeVar("T")


def expect(kind: type[T], answer: object) -> T:
    """An SDK call gives one of its operation's answers, errors included. This picks one."""
    if not isinstance(answer, kind):
        raise RuntimeError(f"Expected {kind.__name__}, got {answer!r}")
    return answer
