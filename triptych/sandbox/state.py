"""Takes a sandbox back to its start, or to another time."""

import math
import re
from datetime import datetime
from pathlib import Path
from zipfile import ZipFile

from triptych import APIS
from triptych.kit import private_files, threads
from triptych.kit.background import jobs
from triptych.kit.backup import archive
from triptych.kit.db import migrations
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.kit.threads import Pool

_OUR_KEY = re.compile(rf"({'|'.join(APIS)})/[\w./-]+")


def _start(service: Service) -> Path:
    return service.data_dir / "sandbox-start.zip"


def clear_leftovers(service: Service) -> None:
    """Forgets the clock, faults and mail of an earlier run."""
    with service.database.transaction(write=True) as db:
        _clear_transient(db)


def _clear_transient(db: Db) -> None:
    for table in migrations.metadata().tables.values():
        if table.info.get("transient"):
            db.connection().execute(table.delete())


def remember_start(service: Service) -> None:
    private_files.create_private(_start(service))  # It holds the signing secret.
    archive.write(service.database, service.files, _start(service), archive.Meter())


def reset(service: Service) -> None:
    with ZipFile(_start(service)) as source:
        start = archive.Archive(source, archive.Meter())
        wanted, present = set(start.manifest.files), set(service.files.listing())
        start.put_files(service.files, sorted(wanted - present))
        with service.database.transaction(write=True) as db:
            _clear_transient(db)
            start.replace_rows(db.connection())
    for key in filter(_OUR_KEY.fullmatch, present - wanted):
        service.files.delete(key)
    with service.database.transaction() as db:
        service.limiter.store.forget(db, math.inf)


def move_clock(service: Service, db: Db, moment: datetime) -> None:
    """Also does the work that has fallen due."""
    threads.require(Pool.OUTBOX)
    service.clock.move_to(db, moment)
    with db.commit_and_release():
        jobs.run_all(service)
