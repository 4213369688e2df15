"""Throwaway databases."""

import os
import shutil
from contextlib import closing, contextmanager

from triptych.check.sandboxes import scratch_database
from triptych.kit.db import migrations, postgres
from triptych.kit.settings import Settings
from triptych.kit.stores import opening

POSTGRES_URL = os.environ.get("TRIPTYCH_TEST_POSTGRES_URL")
# A commit need not wait for the disk, since no test crashes that server.
_NO_SYNC = "ALTER DATABASE {} SET synchronous_commit = off"


@contextmanager
def fresh_database():
    """The URL of an empty database, or None when the tests run on SQLite."""
    if not POSTGRES_URL:
        yield None
        return
    with scratch_database(POSTGRES_URL) as url:
        _administer(_NO_SYNC.format(_name(url)))
        yield url


class Template:
    """A database that only the migrations have written to. A copy is quicker than running them."""

    def __init__(self, data_dir, url):
        self._file, self._url = data_dir / "triptych.db", url
        settings = Settings(data_dir=str(data_dir), database_url=url)
        with closing(opening.database(settings)) as database:
            migrations.upgrade(database)

    def copy_if_empty(self, data_dir, url):
        if url is None and not data_dir.exists():
            data_dir.mkdir(mode=0o700)
            shutil.copy(self._file, data_dir)
        elif url and self._url and not _has_tables(url):
            name = _name(url)
            _administer(
                f"DROP DATABASE {name}",
                f"CREATE DATABASE {name} TEMPLATE {_name(self._url)}",
                _NO_SYNC.format(name),
            )


def _name(url):
    return postgres.options(url)["dbname"]


def _has_tables(url):
    with postgres.Connector(url).connect() as connection:
        return connection.execute("SELECT EXISTS (SELECT FROM pg_stat_user_tables)").fetchone()[0]


def _administer(*statements):
    with postgres.Connector(POSTGRES_URL).connect() as admin:
        for statement in statements:
            admin.execute(statement)
