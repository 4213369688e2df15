"""States to return to. Each is a backup archive that also holds the clock and the mail."""

import math
import re
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from pydantic import BaseModel

from models.kit.tables import Mail
from triptych import APIS
from triptych.kit.background import mail
from triptych.kit.backup import archive
from triptych.kit.db import migrations
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.kit.stores.files import outages
from triptych.sandbox import faults

_OUR_KEY = re.compile(rf"({'|'.join(APIS)})/[\w./-]+")
_EXTRAS = "sandbox.json"
_SUFFIX = ".snapshot"


class _Extras(BaseModel):
    """What a backup leaves out."""

    now: datetime | None  # None on real time.
    frozen: bool
    mail: list[tuple[str, str, str]]


def _file(service: Service, name: str) -> Path:
    """In hexadecimal, since some file systems ignore case or reserve names."""
    return service.run_dir / f"{name.encode().hex()}{_SUFFIX}"


def names(service: Service) -> list[str]:
    return sorted(bytes.fromhex(file.stem).decode() for file in service.run_dir.glob(f"*{_SUFFIX}"))


def save(service: Service, name: str) -> None:
    with outages():
        write(service, _file(service, name))


def restore(service: Service, name: str) -> bool:
    """False if there is none of this name."""
    try:
        source = ZipFile(_file(service, name))
    except FileNotFoundError:
        return False
    with source:
        load(service, source)
    return True


def delete(service: Service, name: str) -> None:
    _file(service, name).unlink(missing_ok=True)


def write(service: Service, target: Path) -> None:
    """Another worker sees the earlier file or the whole new one."""
    with TemporaryDirectory(dir=target.parent) as folder:
        draft = Path(folder, "draft")
        archive.write(service.database, service.files, draft, archive.Meter())
        with service.database.transaction() as db, ZipFile(draft, "a") as added:
            extras = _Extras(
                now=None if service.clock.is_real(db) else service.clock.now(db),
                frozen=service.clock.is_frozen(db),
                mail=[(sent.recipient, sent.subject, sent.text) for sent in mail.kept(db)],
            )
            added.writestr(_EXTRAS, extras.model_dump_json())
        draft.replace(target)


def load(service: Service, source: ZipFile) -> None:
    """Also forgets faults and rate limits."""
    saved = archive.Archive(source, archive.Meter())
    extras = _Extras.model_validate_json(source.read(_EXTRAS))
    wanted, present = set(saved.manifest.files), set(service.files.listing())
    # A seeded sandbox gives out a key again after each return, and then for another file.
    intact = present if service.settings.random_seed is None else set()
    saved.put_files(service.files, sorted(wanted - intact))
    with service.database.transaction(write=True) as db:
        clear_transient(db)
        saved.replace_rows(db.connection())
        if extras.now:
            service.clock.move_to(db, extras.now, frozen=extras.frozen)
        for recipient, subject, text in extras.mail:
            db.insert(Mail, recipient=recipient, subject=subject, text=text)
    faults.lookout(service).forget()
    for key in filter(_OUR_KEY.fullmatch, present - wanted):
        service.files.delete(key)
    with service.database.transaction() as db:
        service.limiter.store.forget(db, math.inf)


def clear_transient(db: Db) -> None:
    for table in migrations.metadata().tables.values():
        if table.info.get("transient"):
            db.connection().execute(table.delete())
