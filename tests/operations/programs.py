"""PgBouncer and a PostgreSQL server of a test's own, on loopback."""

import os
import shutil
import socket
import subprocess
from contextlib import contextmanager, suppress
from glob import glob
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit

import psycopg
import pytest

from tests.support.servers import wait_until

# Neither program runs as root.
_USER = "nobody" if os.name == "posix" and os.geteuid() == 0 else None


def _find(program):
    folders = [os.environ["PATH"], "/usr/sbin", *sorted(glob("/usr/lib/postgresql/*/bin"))[::-1]]
    return shutil.which(program, path=os.pathsep.join(folders)) or pytest.skip(f"needs {program}")


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def _folder():
    with TemporaryDirectory() as name:
        if _USER:
            shutil.chown(name, _USER)
        yield Path(name)


def _accepts(url):
    with suppress(psycopg.OperationalError), psycopg.connect(url):
        return True
    return False


@contextmanager
def pgbouncer(url):
    """The same database through a pool of three sessions, in transaction mode."""
    program, parts, port = _find("pgbouncer"), urlsplit(url), _free_port()
    target = f"host={parts.hostname} port={parts.port or 5432} user={parts.username}"
    target += f" password={parts.password}" if parts.password else ""
    with _folder() as folder:
        (folder / "pgbouncer.ini").write_text(
            f"[databases]\n{parts.path[1:]} = {target}\n[pgbouncer]\nlisten_addr = 127.0.0.1\n"
            f"listen_port = {port}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\n"
            "default_pool_size = 3\nserver_round_robin = 1\n"
        )
        with subprocess.Popen([program, "-q", folder / "pgbouncer.ini"], user=_USER) as process:
            try:
                pooled = f"postgresql://{parts.username}@127.0.0.1:{port}{parts.path}"
                wait_until(lambda: _accepts(pooled))
                yield pooled
            finally:
                process.kill()


class Cluster:
    def __init__(self, folder):
        self._data, self.port = folder / "data", _free_port()
        self.url = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        self._run(
            "initdb", "--no-sync", "-A", "trust", "-U", "postgres", "-E", "UTF8", "--no-locale"
        )
        with (self._data / "postgresql.conf").open("a") as settings:
            settings.write(
                f"port = {self.port}\nlisten_addresses = '127.0.0.1'\n"
                "unix_socket_directories = ''\nfsync = off\n"
            )

    def _run(self, program, *arguments):
        command = [_find(program), *arguments, "-D", self._data]
        subprocess.run(
            command, user=_USER, cwd=self._data.parent, check=True, stdout=subprocess.DEVNULL
        )

    def control(self, action):
        self._run("pg_ctl", action, "-w", "-l", self._data.parent / "log")

    def demote(self):
        (self._data / "standby.signal").touch()
        self.control("restart")


@contextmanager
def cluster():
    with _folder() as folder:
        own = Cluster(folder)
        own.control("start")
        try:
            yield own
        finally:
            own.control("stop")
