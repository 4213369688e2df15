"""Finds the route for a path without trying every one, as Starlette's router would."""

from collections import defaultdict
from functools import cache
from typing import Generic, TypeVar

from starlette.routing import compile_path

from triptych.server.http import Request

T = TypeVar("T")
_compiled = cache(compile_path)  # On first use, since hundreds of them would slow the start.


class Router(Generic[T]):
    """A literal path beats a template. Among templates, the first one added wins."""

    def __init__(self, base_path: str = "") -> None:
        self._base_path = base_path
        self._literal: dict[str, dict[str, T]] = defaultdict(dict)
        self._templates: list[tuple[str, str, T]] = []
        self._first_segments: set[str] = set()
        self._candidates: dict[tuple[str, int], list[tuple[str, str, T]]] = {}

    def add(self, method: str, path: str, target: T) -> None:
        if "{" in path:
            self._templates.append((path, method, target))
            self._first_segments.add(_first_segment(path))
        else:
            self._literal[path][method] = target

    def match(self, request: Request) -> T | None:
        """Sets `request.path_values`, or else `request.allowed` to the path's methods."""
        path = request.path.removeprefix(self._base_path)
        wanted = "GET" if request.method == "HEAD" else request.method
        if methods := self._literal.get(path):
            if wanted not in methods:
                request.allowed = set(methods)
            return methods.get(wanted)
        for template, method, target in self._templates_for(path):
            if found := _compiled(template)[0].match(path):
                if method == wanted:
                    request.path_values, request.allowed = found.groupdict(), set()
                    return target
                request.allowed.add(method)
        return None

    def _templates_for(self, path: str) -> list[tuple[str, str, T]]:
        """Those with as many segments, whose first one is the same or holds a parameter."""
        first, depth = _first_segment(path), path.count("/")
        key = first if first in self._first_segments else "", depth
        if (candidates := self._candidates.get(key)) is None:
            candidates = [
                route
                for route in self._templates
                if route[0].count("/") == depth
                and ((own := _first_segment(route[0])) == first or "{" in own)
            ]
            if candidates:  # Or paths of every depth would fill the memory.
                self._candidates[key] = candidates
        return candidates


def _first_segment(path: str) -> str:
    return path[1:].partition("/")[0]
