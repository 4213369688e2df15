"""`Db`, through which rules read and write."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, ParamSpec, Protocol, TypeVar

import sqlalchemy
from sqlmodel import SQLModel

from triptych.kit import threads
from triptych.kit.db.by_key import keyed
from triptych.kit.db.connections import Connection, Mode, Parameters
from triptych.kit.db.rows import new_row
from triptych.kit.errors import RuleError
from triptych.kit.threads import Pool

if TYPE_CHECKING:
    from triptych.kit.db.database import Database

P = ParamSpec("P")
T = TypeVar("T")
R = TypeVar("R", bound=SQLModel)
R_co = TypeVar("R_co", covariant=True)
Effect = tuple[Pool, Callable[[], object]]


class _Row(Protocol[P, R_co]):
    """mypy gives each table class this method, whose arguments are the table's columns."""

    def __replace__(self, *args: P.args, **changes: P.kwargs) -> R_co: ...


class Db:
    """One transaction, which begins with its first statement.

    A row is a snapshot: a write never changes rows that were read before it.
    """

    def __init__(self, database: "Database", mode: Mode, author: str | None = None) -> None:
        self.database = database
        self.is_sqlite = database.is_sqlite
        self.on_commit: list[Effect] = []
        self.on_rollback: list[Effect] = []
        self._mode, self._author = mode, author
        self._connection: Connection | None = None

    def get(self, table: type[R], *key: object) -> R | None:
        """The row with this primary key, whose columns are in the table's order."""
        statements = keyed(table)
        values = dict(zip(statements.key_parameters, key, strict=True))
        row: R | None = statements.get.first(self, **values)
        return row

    def get_one(self, table: type[R], *key: object) -> R:
        """For a row that must exist."""
        if (row := self.get(table, *key)) is None:
            raise LookupError(f"{table.__name__} has no row with this key")
        return row

    def insert(self, table: Callable[P, R], /, *_: P.args, **values: P.kwargs) -> R:
        """Returns the new row, with its defaults and its id."""
        statements = keyed(table)
        row = statements.complete(values)
        if statements.serial and row[statements.serial] is None:
            row[statements.serial] = statements.insert_numbered.one(self, **row)
        else:
            statements.insert.run(self, **row)
        return new_row(table, row)

    def upsert(self, table: Callable[P, R], /, *_: P.args, **values: P.kwargs) -> R:
        """Inserts a row, or replaces every column of the one that has its primary key."""
        statements = keyed(table)
        row = statements.complete(values)
        statements.upsert.run(self, **row)
        return new_row(table, row)

    def update(self, row: _Row[P, R], /, *_: P.args, **changes: P.kwargs) -> R:
        """Writes these columns and no others. Returns a copy of `row` that has them."""
        if changes:
            statements = keyed(type(row))
            statements.update(tuple(changes)).run(self, **changes, **statements.key_of(row))
        return new_row(type(row), vars(row) | changes)  # type: ignore[return-value]

    def increment(self, table: type[SQLModel], *key: object, **steps: int) -> None:
        """Adds to counters as they are stored, which may differ from any row that was read."""
        if any(steps.values()):
            statements = keyed(table)
            values = dict(zip(statements.key_parameters, key, strict=True))
            values |= {name: int(step) for name, step in steps.items()}
            statements.increment(tuple(steps)).run(self, **values)

    def delete(self, row: SQLModel) -> None:
        statements = keyed(type(row))
        statements.delete.run(self, **statements.key_of(row))

    def execute(self, sql: str, parameters: Parameters = ()) -> tuple[list[Any], int]:
        """Runs SQL on the driver. Returns its rows, and how many it changed."""
        return (self._connection or self._connect()).execute(sql, parameters)

    def connection(self) -> sqlalchemy.Connection:
        """For migrations and backups, whose statements follow from the schema that they find."""
        threads.require(Pool.ORDINARY)
        return (self._connection or self._connect()).for_sqlalchemy()

    def _connect(self) -> Connection:
        self._connection = self.database.connections.begin(self._mode, self._author)
        return self._connection

    def commit(self) -> None:
        if self._connection:
            self._connection.commit()
            self.close()

    def close(self) -> None:
        """Rolls back whatever was not committed."""
        connection, self._connection = self._connection, None
        if connection:
            connection.release()

    def after_commit(self, pool: Pool, effect: Callable[[], object]) -> None:
        """Defers what cannot be rolled back, such as deleting a file. A failure is only logged."""
        self.on_commit.append((pool, effect))

    def after_rollback(self, pool: Pool, effect: Callable[[], object]) -> None:
        """It does not run after an outage, which leaves open whether the commit went through."""
        self.on_rollback.append((pool, effect))

    @contextmanager
    def commit_and_release(self, pool: Pool = Pool.ORDINARY) -> Iterator[None]:
        """Gives up the connection for slow work on a thread of `pool`. Use it before any write.

        The next statement begins a new transaction, so read again whatever may have changed.
        """
        threads.require(pool)
        self.commit()
        yield

    @contextmanager
    def autocommit(self) -> Iterator[None]:
        """For a few reads before the transaction. They take no lock, and need no BEGIN."""
        self.commit()
        mode, self._mode = self._mode, Mode.AUTOCOMMIT
        try:
            yield
            self.commit()
        finally:
            self._mode = mode

    @contextmanager
    def savepoint(self) -> Iterator[None]:
        """A rule that refuses in here undoes only the rows that were written in here."""
        self.execute("SAVEPOINT attempt")
        try:
            yield
        except RuleError:
            self.execute("ROLLBACK TO SAVEPOINT attempt")
            self.execute("RELEASE SAVEPOINT attempt")
            raise
        self.execute("RELEASE SAVEPOINT attempt")

    def commit_separately(self, work: Callable[["Db"], T], mode: Mode = Mode.WRITE) -> T:
        """Runs a small write that stands even if this one fails. Use it before any other write."""
        with self.commit_and_release():
            return self.database.run(work, mode)
