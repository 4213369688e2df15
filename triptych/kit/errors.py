"""The errors that rules raise. They name what went wrong, and the handlers have the words."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, dataclass_transform


class SetupError(Exception):
    """Something that the operator must put right. The message is one line, and all they see."""


class Unavailable(Exception):
    """The database or a store cannot be reached."""


@dataclass_transform(eq_default=False)
class RuleError(Exception):
    """A subclass names one rule that was broken. Its fields are the facts that the words need."""

    def __init_subclass__(cls) -> None:
        if vars(cls).get("__annotations__") or hasattr(cls, "__annotate_func__"):
            dataclass(eq=False)(cls)


class Missing(RuleError):
    """There is no such thing, or the caller may not know of it."""


class NotAllowed(RuleError):
    """The caller may not do this."""


class Taken(RuleError):
    """Something else has this name or value."""


class TooManyGuesses(RuleError):
    """Too many wrong passwords or codes were tried lately."""


class BadImage(RuleError):
    """The bytes are no picture of an accepted format and size."""


class TooManyPixels(BadImage):
    megapixels: float


class ImageSideTooLong(BadImage):
    pixels: int


@dataclass(frozen=True)
class FieldError:
    """A field that broke its schema, which `message` puts in words, or a rule: the `cause`.

    `rule` is the schema keyword that failed, with its `limit`, or `blank`, `null` or `other`.
    """

    path: tuple[str | int, ...]
    message: str = ""
    rule: str = "other"
    limit: Any = None
    where: Literal["body", "path", "query", "header"] = "body"
    cause: RuleError | None = None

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

    def add(self, field: str, cause: RuleError) -> None:
        """Notes a broken rule, unless the field has failed already."""
        if not self.about(field):
            self.append(FieldError((field,), cause=cause))

    def about(self, *fields: str) -> list[FieldError]:
        return [error for error in self if any(field in error.path for field in fields)]

    def raise_any(self) -> None:
        if self:
            raise Invalid(self)


class Invalid(Exception):
    def __init__(self, errors: Iterable[FieldError]) -> None:
        self.errors = Problems(errors)

    @classmethod
    def field(cls, name: str, cause: RuleError) -> "Invalid":
        return cls([FieldError((name,), cause=cause)])
