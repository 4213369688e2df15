"""What an API's `seed` module is given to load its part of a seed document."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import TypeVar

from models.control.generated.wire import MintedToken
from triptych.kit.db.transaction import Db
from triptych.kit.errors import FieldError, Invalid, RuleError
from triptych.kit.service import Service

T = TypeVar("T")
R = TypeVar("R")


@dataclass
class Seeding:
    service: Service
    db: Db
    now: datetime
    hashes: Mapping[str, str]
    minted: list[MintedToken] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # For the author of a seed that loads.

    def hashed(self, password: str | None) -> str | None:
        """The hash of a `password` or `passwd` of the document, made before the transaction."""
        return None if password is None else self.hashes[password]

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Reports whatever a rule refuses in here as a bad value at this place. It nests."""
        try:
            yield
        except Invalid as invalid:
            raise Invalid(
                replace(error, path=path + error.path) for error in invalid.errors
            ) from None
        except RuleError as error:
            raise Invalid([FieldError(path, cause=error)]) from None

    def each(self, key: str, items: Iterable[T] | None, load: Callable[[T], R]) -> list[R]:
        """Loads the items of the list under `key`, each at its own place."""
        loaded = []
        for index, item in enumerate(items or ()):
            with self.at(key, index):
                loaded.append(load(item))
        return loaded
