"""Gets a service ready to serve, and tells the operator about it."""

import sys
from dataclasses import dataclass
from ipaddress import ip_address
from pathlib import Path

from models.control.generated import wire
from triptych.kit.background import smtp
from triptych.kit.service import Service
from triptych.kit.settings import Settings
from triptych.kit.stores import opening
from triptych.kit.stores.files import PROBE
from triptych.sandbox import repeatable, state
from triptych.seeding import loader
from triptych.server.app import App
from triptych.server.dialect import Demo, demos


@dataclass(frozen=True)
class Started:
    service: Service
    app: App
    minted: list[wire.MintedToken]
    demos: dict[str, Demo]
    notes: list[str]
    holds_demo: bool


def prepare(settings: Settings, *, seed: Path | None = None) -> Started:
    sources = [
        *(loader.demo_files().values() if settings.demo else ()),
        *([loader.read(seed)] if seed else ()),
    ]
    if settings.smtp_url:
        smtp.Relay.at(settings.smtp_url)
    if settings.sandbox:
        settings = state.with_run_dir(settings)
    service = Service(settings)
    with opening.needed("store uploads"):
        service.files.put(PROBE, b"")
        service.files.delete(PROBE)
    app = App(service)
    if settings.sandbox:
        state.begin(service)
    notes = [
        f"{source.name} is empty, so nothing was loaded from it."
        for source in sources
        if source.is_empty
    ]
    with (
        opening.needed("prepare the database"),
        repeatable.at_start(settings.random_seed),
        service.database.transaction(write=True) as db,
    ):
        if loaded := loader.load_if_empty(service, db, sources):
            notes += loaded.warnings
            if settings.demo:
                loader.mark_as_demo(db)
        elif seed or (settings.demo and not loader.holds_demo(db)):
            notes.append("The database is not empty, so nothing was loaded into it.")
        holds_demo = loader.holds_demo(db)
    if settings.open_signup and not (settings.smtp_url or settings.sandbox):
        notes.append("Without --smtp-url, new accounts wait for `triptych account everything2`.")
    if settings.sandbox:
        state.remember_start(service)
    shown = demos(settings.public_url) if settings.demo and holds_demo else {}
    return Started(service, app, loaded.minted if loaded else [], shown, notes, holds_demo)


def announce(started: Started, address: str, *, show_token: bool) -> None:
    settings = started.service.settings
    lines = [f"Triptych is serving at {settings.public_url}", *started.notes]
    for api, demo in started.demos.items():
        logins = ", ".join(f"{name} / {password}" for name, password in demo.logins)
        lines += ["", f"{api}: {settings.public_url}/docs/{api}", f"  Logins: {logins}"]
        lines += [f"  Token: {demo.token}"] if demo.token else []
        lines.append(f"  {demo.curl}")
    lines += [f"Token for {minted.owner}: {minted.token}" for minted in started.minted]
    if settings.sandbox:
        lines += ["", f"Inspector: {settings.public_url}/_control/inspector"]
        lines += [f"Control token: {settings.control_token}"] if show_token else []
    print("\n".join(lines), flush=True)
    if started.holds_demo and not ip_address(address).is_loopback:
        _warn(
            f"this database holds the demo, whose passwords and tokens are public, and {address}"
            " is reachable from other machines. Anyone there can act as its accounts."
        )


def _warn(message: str) -> None:
    rule = "!" * 80
    print(f"{rule}\nWARNING: {message}\n{rule}", file=sys.stderr, flush=True)
