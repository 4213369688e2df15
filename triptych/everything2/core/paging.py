"""Totals of paged lists."""

from collections.abc import Callable, Sized


def total(page: Sized, limit: int, offset: int, count: Callable[[], int]) -> int:
    """The last page tells the total, which spares the statement that counts."""
    is_last = len(page) < limit and (len(page) > 0 or offset == 0)
    return offset + len(page) if is_last else count()
