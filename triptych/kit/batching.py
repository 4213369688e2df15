"""Lets threads that want the same slow thing share one call of it."""

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Generic, TypeVar

T = TypeVar("T")
R = TypeVar("R")


class Batcher(Generic[T, R]):
    """One thread at a time works for a key, and takes along all items that came meanwhile."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._waiting: dict[str, list[tuple[T, Future[R]]]] = {}
        self._busy: set[str] = set()

    def run(self, key: str, item: T, work: Callable[[list[T]], Sequence[R]]) -> R:
        """`work` returns a result for each item. If it raises, every item's thread does."""
        own: Future[R] = Future()
        with self._changed:
            self._waiting.setdefault(key, []).append((item, own))
            self._changed.wait_for(lambda: own.done() or key not in self._busy)
            if own.done():
                return own.result()
            self._busy.add(key)
            items, futures = zip(*self._waiting.pop(key), strict=True)
        try:
            for future, result in zip(futures, work(list(items)), strict=True):
                future.set_result(result)
        except BaseException as error:
            for future in futures:
                future.set_exception(error)
        finally:
            with self._changed:
                self._busy.remove(key)
                self._changed.notify_all()
        return own.result()
