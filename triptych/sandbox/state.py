"""Starts a sandbox, and takes it back to that start or to another time."""

import atexit
import shutil
from dataclasses import replace
from datetime import datetime
from tempfile import mkdtemp
from zipfile import ZipFile

from triptych.kit import threads
from triptych.kit.background import jobs
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.kit.settings import Settings
from triptych.kit.stores import opening
from triptych.kit.threads import Pool
from triptych.sandbox import faults, journal, snapshots

_START = "start.zip"


def with_run_dir(settings: Settings) -> Settings:
    """It is private, since it holds the signing secret, and new, since sandboxes may share data."""
    with opening.needed("write to the data folder"):
        folder = mkdtemp(prefix="sandbox-", dir=opening.make_data_folder(settings))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return replace(settings, run_dir=folder)


def begin(service: Service) -> None:
    """Forgets the clock, faults and mail of an earlier run, and sets the clock of this one."""
    with service.database.transaction(write=True) as db:
        snapshots.clear_transient(db)
        if service.settings.clock:
            service.clock.move_to(db, datetime.fromisoformat(service.settings.clock), frozen=True)


def remember_start(service: Service) -> None:
    snapshots.write(service, service.run_dir / _START)


def reset(service: Service) -> None:
    with ZipFile(service.run_dir / _START) as start:
        snapshots.load(service, start)
    journal.of(service).clear()


def move_clock(service: Service, db: Db, moment: datetime, *, frozen: bool) -> None:
    """Also does the work that has fallen due."""
    threads.require(Pool.OUTBOX)
    service.clock.move_to(db, moment, frozen=frozen)
    with db.commit_and_release():
        faults.lookout(service).forget()
        jobs.run_all(service)
