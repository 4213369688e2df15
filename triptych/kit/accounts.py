"""What `triptych account` and the seed loader ask of an API's `accounts` module."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol, runtime_checkable

from triptych.kit import parts
from triptych.kit.db.transaction import Db


@dataclass(frozen=True)
class Account:
    id: str
    name: str
    state: str


@dataclass(frozen=True)
class TokenInfo:
    id: str
    scopes: Sequence[str]
    expires_at: datetime | None


@runtime_checkable
class Accounts(Protocol):
    def add(self, db: Db, name: str, password_hash: str | None, now: datetime) -> object: ...

    def listing(self, db: Db) -> Sequence[Account]:
        """Without built-in accounts, so that a new database has none."""

    def set_enabled(self, db: Db, name: str, enabled: bool) -> None: ...

    def set_password(self, db: Db, name: str, password_hash: str) -> None: ...


@runtime_checkable
class Tokens(Protocol):
    """The part that an API with bearer tokens adds."""

    def mint_token(
        self, db: Db, name: str, scopes: Sequence[str], days: int | None, now: datetime
    ) -> str:
        """No `scopes` means all of them, and no `days` the API's usual life."""

    def list_tokens(self, db: Db, name: str) -> Sequence[TokenInfo]: ...

    def revoke_token(self, db: Db, token_or_id: str, now: datetime) -> None: ...


def exist(db: Db) -> bool:
    """A database without accounts counts as empty."""
    return any(module.listing(db) for _, module in parts.each("triptych.{}.accounts"))
