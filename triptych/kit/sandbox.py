"""What only a sandbox can do: go back to its start, move its clock, and fail on demand."""

import math
import re
from datetime import datetime
from pathlib import Path
from zipfile import ZipFile

from sqlmodel import col, or_, select

from models.kit.tables import Fault
from triptych import APIS
from triptych.kit import private_files, threads
from triptych.kit.background import jobs
from triptych.kit.backup import archive
from triptych.kit.db import migrations
from triptych.kit.db.database import Db
from triptych.kit.errors import Invalid
from triptych.kit.service import Service
from triptych.kit.spec import documents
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
            db.exec(table.delete())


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


def add_fault(
    db: Db, *, api: str, operation: str | None, status: int | None, delay_ms: int, times: int
) -> None:
    known = {it["operationId"] for _, _, it in documents.operations(documents.shared(api))}
    if operation is not None and operation not in known:
        raise Invalid.field("operation", f"is no operationId of {api}")
    db.add(Fault(api=api, operation=operation, status=status, delay_ms=delay_ms, times=times))


def take_fault(db: Db, api: str, operation: str) -> Fault | None:
    """Uses up one turn of the oldest fault that was ordered for this operation."""
    matches = or_(col(Fault.operation).is_(None), Fault.operation == operation)
    query = select(Fault).where(Fault.api == api, matches).order_by(col(Fault.id)).limit(1)

    def take(db: Db) -> Fault | None:
        if fault := db.exec(query).first():
            fault.times -= 1
            if not fault.times:
                db.delete(fault)
        return fault

    return db.commit_separately(take) if db.connection().execute(query).first() else None
