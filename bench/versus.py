"""Triptych against its peers, on OpenTIL's read one, list 20 and create."""

import json
import shutil
import subprocess
from contextlib import AbstractContextManager, ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bench import community, servers
from bench.load import Case, Contest, Effort, Void

OURS, PRISM = "Triptych", "Prism, with no state"
PEERS = {
    "Stock Connexion + SQLModel": "stock_connexion",
    "FastAPI + SQLModel": "with_fastapi",
    "Bare ASGI + sqlite3": "bare",
}
ROWS = 10_000
_PRISM_PACKAGE = "@stoplight/prism-cli@5.14.2"  # The last for Node 20.


@dataclass(frozen=True)
class Result:
    contests: dict[str, Contest]
    resident_mb: dict[str, float]


def measure(folder: Path, effort: Effort) -> Result:
    effort.progress("Starting the peers")
    cases = community.generate(ROWS, folder / OURS)[:3]
    with ExitStack() as stack:
        peers = {
            name: stack.enter_context(servers.peer(it, shutil.copytree(folder / OURS, folder / it)))
            for name, it in PEERS.items()
        }
        ours = stack.enter_context(servers.triptych(folder / OURS))
        for case in cases:
            _demand_same_answers(case, ours, peers)
        sides = {OURS: ours, **peers, PRISM: stack.enter_context(_prism(folder))}
        contests = {
            case.name.partition(": ")[2]: effort.contest(
                {name: (server.origin, case) for name, server in sides.items()}
            )
            for case in cases
        }
        return Result(contests, {name: server.resident_mb() for name, server in sides.items()})


def _demand_same_answers(
    case: Case, ours: servers.Server, peers: dict[str, servers.Server]
) -> None:
    def answer(server: servers.Server) -> dict[str, Any]:
        items = case.once(server.origin).items()
        return {key: value for key, value in items if not (case.body and key.endswith("_at"))}

    expected = answer(ours)
    for name, server in peers.items():
        if answer(server) != expected:
            raise Void(f"{name} answers {case.name} otherwise than Triptych")


def _prism(folder: Path) -> AbstractContextManager[servers.Server]:
    install = ["npm", "install", "--silent", "--ignore-scripts", "--prefix", str(folder)]
    subprocess.run([*install, _PRISM_PACKAGE], check=True)
    spec = subprocess.check_output([*servers.TRIPTYCH, "spec", "opentil", "--format", "json"])
    document, file = json.loads(spec), folder / "opentil.json"
    # Prism leaves out the base path.
    document["paths"] = {f"/api/v1{path}": item for path, item in document["paths"].items()}
    file.write_text(json.dumps(document))
    prism = folder / "node_modules/.bin/prism"
    return servers.serving([prism, "mock", file, "--verboseLevel", "silent", "--no-multiprocess"])
