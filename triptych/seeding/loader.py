"""Loads a seed document into every API that it names, all or nothing."""

from collections.abc import Iterator, Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from models.control.generated import wire
from models.kit.tables import ServiceValue
from triptych import APIS, CONTROL
from triptych.kit import accounts, parts
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, SetupError
from triptych.kit.seeds import Seeding
from triptych.kit.service import Service
from triptych.kit.spec import documents
from triptych.seeding.files import SeedFile

_DEMO_MARK = "demo"


@cache
def schema() -> documents.Json:
    return documents.schema(CONTROL, "Seed")


def read(file: Path) -> SeedFile:
    try:
        return SeedFile(str(file), file.read_bytes(), schema())
    except OSError as error:
        raise SetupError(f"Cannot read {file}: {error.strerror}") from error


def load(service: Service, db: Db, seed: wire.Seed) -> wire.SeedResult:
    """Raises Invalid, whose errors hold the whole path of each bad value."""
    seeding = _begin(service, db, [seed])
    ids = _apply(seeding, seed)
    return wire.SeedResult(
        **ids, minted_tokens=seeding.minted or None, warnings=seeding.warnings or None
    )


def load_files(service: Service, db: Db, sources: Sequence[SeedFile]) -> Seeding:
    """Raises SetupError, naming the file and line of each bad value."""
    return _apply_files(_begin(service, db, [source.seed for source in sources]), sources)


def load_if_empty(service: Service, db: Db, sources: Sequence[SeedFile]) -> Seeding | None:
    if not sources or accounts.exist(db):
        return None
    seeding = _begin(service, db, [source.seed for source in sources])
    # Another server may have loaded them while this one hashed the passwords.
    return None if accounts.exist(db) else _apply_files(seeding, sources)


def _apply_files(seeding: Seeding, sources: Sequence[SeedFile]) -> Seeding:
    for source in sources:
        try:
            _apply(seeding, source.seed)
        except Invalid as invalid:
            raise source.explain(invalid.errors) from None
    return seeding


def _begin(service: Service, db: Db, seeds: list[wire.Seed]) -> Seeding:
    with db.commit_and_release():
        passwords = dict.fromkeys(_passwords([seed.model_dump() for seed in seeds]))
        hashes = {password: service.passwords.hash(password) for password in passwords}
    return Seeding(service, db, service.clock.now(db), hashes)


def _apply(seeding: Seeding, seed: wire.Seed) -> dict[str, Any]:
    ids = {}
    for api, module in parts.each("triptych.{}.seed"):
        if (part := getattr(seed, api)) is not None:
            with seeding.at(api):
                ids[api] = module.load(seeding, part)
    return ids


def _passwords(node: Any) -> Iterator[str]:
    if isinstance(node, dict):
        yield from (node[key] for key in ("password", "passwd") if isinstance(node.get(key), str))
        node = list(node.values())
    if isinstance(node, list):
        for item in node:
            yield from _passwords(item)


@cache
def demo_files() -> dict[str, SeedFile]:
    found = {api: files("triptych").joinpath(api, "demo.yaml") for api in APIS}
    return {
        api: SeedFile(f"{api}/demo.yaml", file.read_bytes(), schema())
        for api, file in found.items()
        if file.is_file()
    }


def mark_as_demo(db: Db) -> None:
    db.upsert(ServiceValue, name=_DEMO_MARK, value="loaded")


def holds_demo(db: Db) -> bool:
    return db.get(ServiceValue, _DEMO_MARK) is not None
