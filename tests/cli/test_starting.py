import re
import sqlite3
import sys
from contextlib import closing
from functools import partial

import pytest
from sqlalchemy import text

from tests.operations.support import at_once, opened
from triptych.kit.errors import SetupError
from triptych.server import run

MISTAKES = {
    "--data-dir {file}/data": "Cannot use the data folder",
    "--data-dir {garbage}  --database-url=": "file is not a database",
    "--storage-url {file}": "Cannot store uploads: Not a directory",
    "--storage-url ftp://files": "s3://bucket/prefix or a folder",
    "--storage-url s3://key:hush@bucket?endpoint={closed}&colour=teal": "must look like s3://",
    "--storage-url s3://bucket?endpoint={closed}": "S3 needs AWS_ACCESS_KEY_ID",
    "--storage-url s3://key:hush@bucket?endpoint={closed}": "Cannot store uploads",
    "--database-url mysql://user:hush@127.0.0.1/db": "must begin with postgresql://",
    "--database-url postgresql://user:hush@127.0.0.1:port/db": "is malformed",
    "--database-url postgresql://user:hush@127.0.0.1:{port}/db": "Cannot open the database",
    "--redis-url hush": "must look like redis://",
    "--redis-url redis://:hush@127.0.0.1:{port}?colour=teal": "argument 'colour'",
    "--database-url postgresql://user:hush@127.0.0.1:{port}/db?colour=teal": "libpq does not know",
    "--keep-alive 0": "--keep-alive",
    "--public-url example.org": "must look like https://",
    "--trusted-proxies everyone": "must look like 127.0.0.1",
    "--seed {file}/absent.yaml": "Cannot read",
    "--port {port}": "Address already in use",
    "--port 70000": "--port",
    "--workers 0": "--workers",
    "--colour": "No such option",
}


@pytest.mark.parametrize(("line", "cause"), MISTAKES.items())
def test_a_mistake_gets_one_line_without_secrets(
    command, relay, tmp_path, monkeypatch, line, cause
):
    monkeypatch.delenv("AWS_ACCESS_KEY_ID", raising=False)
    monkeypatch.setattr(run, "serve", lambda *_: pytest.fail("It started"))
    closed = relay("http://127.0.0.1", 80)
    closed.cut()
    file = tmp_path / "triptych.db"
    file.write_text("No database, and no folder either. " * 50)
    line = line.format(file=file, garbage=tmp_path, closed=closed.url, port=closed.port)
    refused = command("serve", "--port", "0", *line.split())
    assert refused.code != 0
    assert refused.err.startswith("Error: ")
    assert refused.err.count("\n") == 1
    assert cause in refused.err
    assert "hush" not in refused.err


@pytest.mark.parametrize(("extra", "url"), [("redis", "redis://"), ("s3", "s3://")])
def test_a_missing_extra_is_named(command, monkeypatch, extra, url):
    monkeypatch.setitem(sys.modules, f"triptych.kit.stores.{extra}", None)
    option = "--redis-url" if extra == "redis" else "--storage-url"
    hint = command("serve", "--port", "0", option, url).err
    assert f"pip install '.[{extra}]'" in hint
    assert f"pipx inject triptych '{'redis' if extra == 'redis' else 'obstore'}>=" in hint


def test_a_redis_url_may_name_an_address_family(start, redis_url):
    server = start(redis_url=f"{redis_url}?family=0")
    assert server.client().get("/api/v1/site").status_code == 401
    assert list(
        server.service.limiter.store._redis.scan_iter(f"{server.service.limiter.store.prefix}*")
    )


def test_the_version_is_printed(command):
    assert re.fullmatch(r"triptych \d+\.\d+\.\d+\n", command("--version").out)


def test_the_port_variable_that_kubernetes_sets_is_ignored(command, monkeypatch):
    ports = []

    def listen(host, port):
        ports.append(port)
        raise SetupError("Far enough")

    monkeypatch.setattr(run, "listen", listen)
    for value in ("tcp://10.0.0.11:80", "8123"):
        monkeypatch.setenv("TRIPTYCH_PORT", value)
        command("serve")
    assert ports == [8000, 8123]


@pytest.mark.parametrize(
    "line",
    ["list", "tokens opentil mei", "vutuv app list", "disable vutuv ada", "mint opentil mei"],
)
def test_a_command_that_needs_data_creates_none(command, tmp_path, line):
    for _ in range(2):
        refused = command("account", *line.split())
        assert refused.code == 1
        assert "no database in" in refused.err or "holds nothing" in refused.err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("released", [False, True])
def test_nothing_in_an_open_data_folder_is_readable_by_others(start, tmp_path, released):
    folder = tmp_path / "data"
    folder.mkdir(mode=0o755)
    if released:
        with opened(folder):
            pass
        for path in folder.iterdir():
            path.chmod(0o755)
    run_dir = start(database_url=None, demo=True).service.run_dir
    names = {"triptych.db", "triptych.db-wal", "triptych.db-shm", "uploads", run_dir.name}
    assert {path.name: path.stat().st_mode & 0o077 for path in folder.iterdir()} == dict.fromkeys(
        names, 0
    )


def test_a_data_folder_may_have_any_name(tmp_path):
    with opened(tmp_path / "50%41 of what? é") as service:
        assert (service.data_dir / "triptych.db").is_file()


@pytest.mark.parametrize(("sandbox", "synchronous"), [(False, 2), (True, 0)])
def test_sqlite_syncs_every_commit_unless_it_is_a_sandbox(tmp_path, sandbox, synchronous):
    with opened(tmp_path, sandbox=sandbox) as service, service.database.transaction() as db:
        assert db.connection().scalar(text("PRAGMA synchronous")) == synchronous
    with closing(sqlite3.connect(tmp_path / "triptych.db")) as connection:
        assert connection.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_a_newer_database_is_refused_and_makes_a_running_server_unready(start, command, tmp_path):
    server = start()
    with server.service.database.transaction(write=True) as db:
        db.connection().execute(text("UPDATE alembic_version SET version_num = '9999'"))
    assert server.client().get("/readyz").status_code == 503
    for arguments in (("serve", "--port", "0"), ("backup", tmp_path / "a.zip")):
        assert "schema version 9999, newer than this release's" in command(*arguments).err


@pytest.mark.slow
def test_servers_that_start_together_migrate_and_load_the_demo_once(launch, command):
    servers = at_once(*[partial(launch, "--demo")] * 3)
    assert all(server.client().get("/readyz").is_success for server in servers)
    assert command("account", "list", "opentil").out.count(" mei ") == 1
