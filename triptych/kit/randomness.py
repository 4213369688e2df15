"""The one source of randomness: every id, token, salt and die is drawn here.

It is the operating system's, except inside `repeatable`, which only a seeded sandbox enters.
"""

import base64
import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property
from random import Random, SystemRandom
from typing import TypeVar

from uuid_utils import uuid7

T = TypeVar("T")
# The year 2100 in Unix milliseconds, so that repeatable ids sort after those of real time.
_FIRST_MILLISECOND = 4_102_444_800_000
_SYSTEM, _QUICK = SystemRandom(), Random()


class NeedsTurn(BaseException):
    """Work that has no turn was about to draw. It is no `Exception`, so that no rule catches it."""


class _Stream:
    def __init__(self, key: str, turn: int | None) -> None:
        self._key, self._turn = key, turn
        self.ids = 0

    @property
    def turn(self) -> int:
        if self._turn is None:
            raise NeedsTurn
        return self._turn

    @cached_property
    def random(self) -> Random:
        return Random(f"{self._key} {self.turn}")


_stream: ContextVar[_Stream | None] = ContextVar("stream", default=None)


@contextmanager
def repeatable(key: str, turn: int | None) -> Iterator[None]:
    """Inside, the same `key` and `turn` give the same draws. Ordered ids rise with `turn`."""
    token = _stream.set(_Stream(key, turn))
    try:
        yield
    finally:
        _stream.reset(token)


def _source() -> Random:
    stream = _stream.get()
    return stream.random if stream else _SYSTEM


def token_bytes(count: int) -> bytes:
    return _source().randbytes(count)


def token_hex(count: int) -> str:
    """`count` is in bytes, as in `secrets`."""
    return token_bytes(count).hex()


def token_urlsafe(count: int) -> str:
    return base64.urlsafe_b64encode(token_bytes(count)).rstrip(b"=").decode()


def label() -> str:
    """24 hexadecimal digits that need not be secret or repeatable, and so cost no system call."""
    return f"{_QUICK.getrandbits(96):024x}"


def randbelow(limit: int) -> int:
    return _source().randrange(limit)


def choice(options: Sequence[T]) -> T:
    return _source().choice(options)


def uuid4() -> uuid.UUID:
    return uuid.UUID(bytes=token_bytes(16), version=4)


def uuid5(name: str) -> uuid.UUID:
    """It draws nothing: the same name always gives the same id."""
    return uuid.uuid5(uuid.NAMESPACE_URL, name)


def ordered_id() -> str:
    """A UUID of version 7. It sorts after those that were made before it."""
    if (stream := _stream.get()) is None:
        return str(uuid7())
    stream.ids += 1
    # After the time and the version: the variant, a count within this turn, and 32 random bits.
    head = (_FIRST_MILLISECOND + stream.turn) << 16 | 0x7000
    tail = 0b10 << 62 | stream.ids << 32 | stream.random.getrandbits(32)
    return str(uuid.UUID(int=head << 64 | tail))
