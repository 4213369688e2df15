"""The ways in which a request is refused. Rules raise these; each API's dialect spells them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal


class SetupError(Exception):
    """Something that the operator must put right. The message is one line, and all they see."""


class Refusal(Exception):
    """`message` is for people, and `reason` a code for programs where the API has one."""

    status = 400
    default = "The request is malformed"

    def __init__(self, message: str | None = None, *, reason: str | None = None) -> None:
        self.message = message or self.default
        self.reason = reason
        super().__init__(self.message)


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


class RateLimited(Refusal):
    status = 429
    default = "Rate limit exceeded"


class Unavailable(Refusal):
    status = 503
    default = "The service is unavailable"


class Failure(Refusal):
    """A bug of ours, or a status that a sandbox was told to give."""

    def __init__(self, status: int = 500, message: str = "Something went wrong") -> None:
        super().__init__(message)
        self.status = status


@dataclass(frozen=True)
class FieldError:
    """`rule` is the schema keyword that failed, with its `limit`, or `blank`, `null` or `other`."""

    path: tuple[str | int, ...]
    message: str
    rule: str = "other"
    limit: Any = None
    where: Literal["body", "path", "query", "header"] = "body"

    @property
    def field(self) -> str:
        """The innermost name: `title` for `entry.title`, and `tags` for `tags[2]`."""
        return next((step for step in reversed(self.path) if isinstance(step, str)), "body")

    @property
    def place(self) -> str:
        """The whole path, as in `sites[0].username`."""
        steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in self.path)
        return "".join(steps).removeprefix(".")


class Problems(list[FieldError]):
    """Collects what the schema and the rules object to, so that one answer can list it all."""

    def add(self, field: str, message: str) -> None:
        """Notes a broken rule, unless the field has failed already."""
        if not self.about(field):
            self.append(FieldError((field,), message))

    def about(self, *fields: str) -> list[FieldError]:
        return [error for error in self if any(field in error.path for field in fields)]

    def raise_any(self) -> None:
        if self:
            raise Invalid(self)


class Invalid(Unprocessable):
    def __init__(self, errors: Iterable[FieldError]) -> None:
        super().__init__()
        self.errors = Problems(errors)

    @classmethod
    def field(cls, name: str, message: str) -> "Invalid":
        return cls([FieldError((name,), message)])
