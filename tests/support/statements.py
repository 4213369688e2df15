"""Fails any request, in any test, that builds a statement which the next one would build again."""

import inspect

from triptych.kit import threads
from triptych.kit.db import by_key, queries


def _runs_once(frame):
    """Whether it is a module's own code, or a function whose results are cached."""
    name = frame.f_code.co_name
    function = frame.f_globals.get(name)
    return name == "<module>" or hasattr(function, "cache_info") or frame.f_globals is vars(by_key)


def _frames():
    frame = inspect.currentframe()
    while frame := frame.f_back:
        yield frame
        if frame.f_code.co_name == "run" and frame.f_globals["__name__"].endswith("db.database"):
            return


def forbid_rebuilding():
    build = queries._Statement.__init__

    def checked(statement, *arguments):
        if threads._placement.get():
            assert any(map(_runs_once, _frames())), "Build a statement once, not in each request"
        build(statement, *arguments)

    queries._Statement.__init__ = checked
