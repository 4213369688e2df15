"""Refusals as a caller meets them, with a status and a sentence.

Rules raise named errors, which have neither. `handlers.<api>.wording` gives each its refusal, and
the API's dialect formats that.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from typing import Any

from triptych.kit import parts
from triptych.kit.errors import (
    BadImage,
    FieldError,
    ImageSideTooLong,
    Invalid,
    Missing,
    NotAllowed,
    Problems,
    RuleError,
    Taken,
    TooManyGuesses,
    TooManyPixels,
    Unavailable,
)


class Refusal(Exception):
    """`message` is for people, and `reason` a code for programs where the API has one."""

    status = 400
    default = "The request is malformed"

    def __init__(self, message: str | None = None, *, reason: str | None = None) -> None:
        self.message = message or self.default
        self.reason = reason

    def __str__(self) -> str:
        return self.message


class BadRequest(Refusal):
    pass


class Malformed(BadRequest):
    """The body cannot be parsed at all."""


class Unauthorized(Refusal):
    status = 401
    default = "The token is missing or not valid"


class Forbidden(Refusal):
    status = 403
    default = "This is not allowed"


class MissingScope(Forbidden):
    def __init__(self, scope: str) -> None:
        super().__init__(f"This needs the {scope} scope")
        self.scope = scope


class NotFound(Refusal):
    status = 404
    default = "Not found"


class NoRoute(Refusal):
    """No operation has this method and path. `allowed` holds the methods that the path has."""

    def __init__(self, allowed: Iterable[str] = ()) -> None:
        self.allowed = sorted(allowed)
        self.status = 405 if self.allowed else 404
        super().__init__("This path has no such method" if self.allowed else "No such path")


class Conflict(Refusal):
    status = 409
    default = "This conflicts with what is stored"


class TooLarge(Refusal):
    status = 413

    @classmethod
    def body(cls, limit: int) -> "TooLarge":
        return cls(f"The body is larger than {limit} bytes")


class UnknownCoding(Refusal):
    status = 415
    default = "The body's Content-Encoding must be gzip, deflate or identity"


class Unprocessable(Refusal):
    status = 422
    default = "Validation failed"


class InvalidInput(Unprocessable):
    def __init__(self, errors: Iterable[FieldError]) -> None:
        super().__init__()
        self.errors = Problems(errors)

    @classmethod
    def field(cls, name: str, message: str) -> "InvalidInput":
        return cls([FieldError((name,), message)])


class RateLimited(Refusal):
    status = 429
    default = "Rate limit exceeded"


class ServiceUnavailable(Refusal):
    status = 503
    default = "The service is unavailable"


class Failure(Refusal):
    """A bug of ours, or a status that a sandbox was told to give."""

    def __init__(self, status: int = 500, message: str = "Something went wrong") -> None:
        super().__init__(message)
        self.status = status


# A refusal's message may name the error's fields, as in "{name} is taken". Plain text stands for
# what is wrong with a field. A function is given the error, and returns either.
Words = Refusal | str | Callable[[Any], Refusal | str]
Wording = Mapping[type[RuleError], Words]

_SHARED: Wording = {
    Missing: NotFound(),
    NotAllowed: Forbidden(),
    Taken: "has already been taken",
    TooManyGuesses: RateLimited("Too many failed attempts. Try again in 15 minutes"),
    BadImage: "The file is damaged or is no image of an accepted type",
    TooManyPixels: "An image of this kind may have {megapixels:.3g} megapixels",
    ImageSideTooLong: "An image's side may have {pixels:,} pixels",
}
# What may be raised to refuse a request. Anything else is a bug.
REFUSED = (Refusal, RuleError, Invalid, Unavailable)


@cache
def wording() -> Wording:
    tables = [_SHARED, *(module.WORDING for _, module in parts.each("handlers.{}.wording"))]
    return {error: words for table in tables for error, words in table.items()}


def refusal_for(error: Refusal | RuleError | Invalid | Unavailable) -> Refusal:
    if isinstance(error, RuleError):
        return _worded(error, wording())
    if isinstance(error, Invalid):
        return InvalidInput(map(explained, error.errors))
    return ServiceUnavailable() if isinstance(error, Unavailable) else error


def explained(error: FieldError) -> FieldError:
    """With the message for the rule that the field broke."""
    return replace(error, message=refusal_for(error.cause).message) if error.cause else error


@contextmanager
def reworded(own: Wording) -> Iterator[None]:
    """For an operation that has its own words for some errors."""
    try:
        yield
    except tuple(own) as error:
        raise _worded(error, own) from error


def _worded(error: RuleError, table: Wording) -> Refusal:
    """The entry of the error's class, or else of its nearest base."""
    words = next(table[kind] for kind in type(error).__mro__ if kind in table)
    if callable(words):
        made = words(error)
        return made if isinstance(made, Refusal) else BadRequest(made)
    template = words if isinstance(words, Refusal) else BadRequest(words)
    # A copy, since raising an exception attaches a traceback to it.
    refusal = type(template).__new__(type(template))
    vars(refusal).update(vars(template), message=template.message.format_map(vars(error)))
    return refusal
