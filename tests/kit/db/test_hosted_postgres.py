"""PostgreSQL as hosts hand it out."""

from functools import partial
from urllib.parse import quote, urlsplit

import psycopg
import pytest

from tests.operations import programs
from tests.operations.support import Person, accounts, at_once, contents, opened, statuses
from tests.operations.test_outages import readiness, writes
from tests.vutuv.support import ok
from triptych.kit.db import migrations, postgres
from triptych.kit.db.database import Database
from triptych.server import run


def ada_at(server):
    server.seed(**accounts("ada"))
    return Person(server, "ada")


@pytest.fixture
def admin(postgres_url):
    with psycopg.connect(postgres_url, autocommit=True) as connection:
        yield connection


@pytest.fixture
def refusal(command, monkeypatch):
    """The one line with which `serve` stops."""

    def refusal(url):
        monkeypatch.setattr(run, "serve", lambda *_: pytest.fail("It started"))
        refused = command("serve", "--port", "0", "--database-url", url)
        assert (refused.code, refused.err.count("\n")) == (1, 1)
        return refused.err

    return refusal


def test_behind_a_transaction_pooler_everything_works(
    start, admin, postgres_url, command, tmp_path
):
    admin.execute(f"ALTER DATABASE {admin.info.dbname} SET DateStyle = 'SQL, DMY'")
    with programs.pgbouncer(postgres_url) as url:
        server = start(database_url=url)
        ada = ada_at(server)
        calls = [partial(ada.note, f"Note {n}") for n in range(40)]
        calls += [partial(ada.opentil.get, "/entries"), partial(ada.vutuv.get, "/me")] * 20
        assert statuses(at_once(*calls)) == [200] * 40 + [201] * 40
        assert server.client().get(ada.add_image()).is_success
        assert readiness(server) == (200, "ok")
        assert "3 files" in command("backup", tmp_path / "a.zip", "--database-url", url).out


def test_a_direct_connection_still_prepares_statements(postgres_url):
    with postgres.Connector(postgres_url).connect() as connection:
        assert connection.prepare_threshold is not None


@pytest.mark.parametrize(
    "setting",
    [
        "DateStyle = 'SQL, DMY'",
        "TimeZone = 'Asia/Kathmandu'",
        "default_transaction_isolation = serializable",
        "standard_conforming_strings = off",
        "bytea_output = escape",
    ],
)
def test_a_databases_own_defaults_change_nothing(start, admin, postgres_url, setting):
    admin.execute(f"ALTER DATABASE {admin.info.dbname} SET {setting}")
    server = start(database_url=postgres_url)
    ada, moment = ada_at(server), "2024-03-05T09:00:00Z"
    entry = ok(ada.note(title="50% \\ off", published=True, published_at=moment), 201)
    assert ok(ada.opentil.get(f"/entries/{entry['id']}"))["published_at"] == moment
    assert ok(ada.opentil.get("/entries", params={"q": "% \\"}))["meta"]["total_count"] == 1
    assert server.client().get(ada.add_image()).content.startswith(b"\x89PNG")
    assert statuses(at_once(*[partial(ada.vutuv.get, "/me")] * 20)) == [200] * 20


def test_writes_come_back_as_soon_as_read_only_is_lifted(start, admin, postgres_url):
    server, name = start(database_url=postgres_url), admin.info.dbname
    ada = ada_at(server)
    assert statuses(writes(ada, "Before")) == [200, 201, 201]
    admin.execute(f"ALTER DATABASE {name} SET default_transaction_read_only = on")
    server.service.database.close()
    assert readiness(server) == (503, "the database takes no writes")
    assert statuses(writes(ada, "During")) == [503] * 3
    assert statuses(at_once(*[partial(server.client().get, "/@ada")] * 8)) == [200] * 8
    admin.execute(f"ALTER DATABASE {name} RESET default_transaction_read_only")
    assert statuses(writes(ada, "After")) == [200, 201, 201]
    assert readiness(server) == (200, "ok")


@pytest.mark.slow
def test_a_standby_gives_503_and_says_so_until_it_is_promoted(start, postgres_url, refusal):
    with programs.cluster() as cluster:
        server = start(database_url=cluster.url)
        ada = ada_at(server)
        assert statuses(writes(ada, "Before")) == [200, 201, 201]
        cluster.demote()
        assert readiness(server) == (503, "the database is a read-only standby")
        assert statuses(writes(ada, "During")) == [503] * 3
        assert server.client().get("/@ada").is_success
        assert "recovery" in refusal(cluster.url)
        cluster.control("promote")
        assert statuses(writes(ada, "After")) == [200, 201, 201]
        assert readiness(server) == (200, "ok")


def test_libpqs_forms_of_a_url_are_taken(postgres_url, relay, tmp_path):
    away = relay(postgres_url, 5432)
    away.cut()
    url = urlsplit(postgres_url)
    login, _, place = url.netloc.rpartition("@")
    for form in (
        f"postgresql://{login}@127.0.0.1:{away.port},{place}{url.path}"
        "?target_session_attrs=read-write",
        f"postgres://{login}@{url.path}?host={url.hostname}&port={url.port or 5432}",
        psycopg.conninfo.make_conninfo(postgres_url, application_name="a b"),
    ):
        with opened(tmp_path, form) as service:
            assert contents(service)["service_values"]


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("postgresql://[::1]:1,[::1]:2/db", {"host": "::1,::1", "port": "1,2"}),
        ("postgresql://one,two:2/db", {"host": "one,two", "port": ",2"}),
        (f"postgresql://{quote('/run/pg', safe='')}/db", {"host": "/run/pg"}),
        ("postgresql://one/db?ssl=true", {"sslmode": "require"}),
        ("postgresql+psycopg://me:a/b%zz@one/db", {"password": "a/b%zz", "host": "one"}),
        ("postgresql://me@/db?host=one:1&host=two:2", {"host": "one,two", "port": "1,2"}),
    ],
)
def test_how_a_url_is_read(url, expected):
    assert postgres.options(url).items() >= (expected | {"dbname": "db"}).items()


def test_a_database_that_cannot_hold_all_text_stops_the_start(admin, postgres_url, refusal):
    name = f"{admin.info.dbname}_latin"
    admin.execute(f"CREATE DATABASE {name} ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0")
    try:
        assert "encoding is LATIN1" in refusal(postgres_url.replace(admin.info.dbname, name))
    finally:
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


def test_a_role_that_may_not_create_tables_stops_the_start(admin, postgres_url, refusal):
    role = f"{admin.info.dbname}_role"
    admin.execute(f"CREATE ROLE {role}; REVOKE CREATE ON SCHEMA public FROM PUBLIC")
    try:
        url = psycopg.conninfo.make_conninfo(postgres_url, options=f"-c role={role}")
        assert refusal(url).endswith("permission denied for schema public\n")
    finally:
        admin.execute(f"DROP ROLE {role}")


@pytest.mark.parametrize("version", ["ae1027a6acf", "0004"])
def test_another_applications_migrations_are_named_and_left_alone(
    admin, postgres_url, refusal, start, version
):
    admin.execute(f"CREATE TABLE alembic_version AS SELECT '{version}'::text AS version_num")
    assert "another application's alembic_version" in refusal(postgres_url)
    admin.execute("CREATE SCHEMA triptych")
    url = psycopg.conninfo.make_conninfo(postgres_url, options="-c search_path=triptych")
    ok(ada_at(start(database_url=url)).note(), 201)
    assert admin.execute("TABLE alembic_version").fetchall() == [(version,)]


def test_an_earlier_schema_is_saved_without_its_neighbours(admin, postgres_url, command, tmp_path):
    database = Database(postgres_url)
    migrations.upgrade(database, "0004")
    admin.execute("CREATE TABLE invoices AS SELECT 1 AS id")
    admin.execute("INSERT INTO service_values VALUES ('secret', 'hush')")
    assert command("backup", tmp_path / "a.zip").code == 0
    assert command("restore", tmp_path / "a.zip", "--database-url=").err == ""
