"""Triptych against its peers, on OpenTIL's read one, list 20 and create."""

import json
import shutil
import subprocess
from collections.abc import Sequence
from contextlib import AbstractContextManager, ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bench import servers
from bench.builds import WORKING_TREE, Build
from bench.load import Case, Contest, Effort, Void

Json = dict[str, Any]
OURS, PRISM = "Triptych", "Prism, with no state"
PEERS = {
    "Stock Connexion + SQLModel": "stock_connexion",
    "FastAPI + SQLModel": "with_fastapi",
    "Bare ASGI + sqlite3": "bare",
}
ROWS = 10_000
_ANSWERS = [
    ("/entries/{id}", "get", "200"),
    ("/entries", "get", "200"),
    ("/entries", "post", "201"),
]
_PRISM_PACKAGE = "@stoplight/prism-cli@5.14.2"  # The last for Node 20.


@dataclass(frozen=True)
class Result:
    contests: dict[str, Contest]
    resident_mb: dict[str, float]


def measure(
    folder: Path, effort: Effort, builds: Sequence[Build], *, sandbox: bool, prism: bool
) -> Result:
    """The first build is `OURS`. A sandbox skips disk syncs, so its peers then skip them too."""
    effort.progress("Starting the peers")
    servers_by_side: dict[str, servers.Server] = {}
    cases_by_side: dict[str, list[Case]] = {}
    # The peers are the working tree's, and so is their database.
    communities = {
        build: folder / f"community-{n}" for n, build in enumerate({*builds, WORKING_TREE})
    }
    cases = {build: build.community(ROWS, place)[:3] for build, place in communities.items()}
    with ExitStack() as stack:

        def enter(side: str, server: AbstractContextManager[servers.Server], build: Build) -> None:
            servers_by_side[side], cases_by_side[side] = stack.enter_context(server), cases[build]

        def answers(side: str) -> list[Json]:
            return [case.once(servers_by_side[side].origin) for case in cases_by_side[side]]

        for n, build in enumerate(builds):
            data = shutil.copytree(communities[build], folder / f"triptych-{n}")
            server = servers.triptych(data, build=build, options=["--sandbox"] if sandbox else [])
            enter(f"{OURS} at {build.name}" if n else OURS, server, build)
        ours = answers(OURS)
        for side, module in PEERS.items():
            data = shutil.copytree(communities[WORKING_TREE], folder / module)
            enter(side, servers.peer(module, data, durable=not sandbox), WORKING_TREE)
            _demand_same_answers(side, cases_by_side[side], answers(side), ours)
        if prism:
            enter(PRISM, _prism(folder, ours), WORKING_TREE)
            _demand_same_answers(PRISM, cases_by_side[PRISM], answers(PRISM), ours)
        contests = {
            case.name.partition(": ")[2]: effort.contest(
                {
                    side: (server.origin, cases_by_side[side][n])
                    for side, server in servers_by_side.items()
                }
            )
            for n, case in enumerate(cases_by_side[OURS])
        }
        return Result(
            contests, {side: server.resident_mb() for side, server in servers_by_side.items()}
        )


def _demand_same_answers(
    peer: str, cases: list[Case], theirs: list[Json], ours: list[Json]
) -> None:
    def timeless(case: Case, answer: Json) -> Json:
        return {
            key: value for key, value in answer.items() if not (case.body and key.endswith("_at"))
        }

    for case, one, other in zip(cases, theirs, ours, strict=True):
        if timeless(case, one) != timeless(case, other):
            raise Void(f"{peer} answers {case.name} otherwise than Triptych")


def _prism(folder: Path, answers: list[Json]) -> AbstractContextManager[servers.Server]:
    """It replays the document's examples, which become Triptych's answers for the run."""
    install = ["npm", "install", "--silent", "--ignore-scripts", "--prefix", str(folder)]
    subprocess.run([*install, _PRISM_PACKAGE], check=True)
    spec = subprocess.check_output([*servers.TRIPTYCH, "spec", "opentil", "--format", "json"])
    document, file = json.loads(spec), folder / "opentil.json"
    for (path, method, status), answer in zip(_ANSWERS, answers, strict=True):
        body = document["paths"][path][method]["responses"][status]["content"]["application/json"]
        body["example"] = answer
    # Prism leaves out the base path.
    document["paths"] = {f"/api/v1{path}": item for path, item in document["paths"].items()}
    file.write_text(json.dumps(document))
    prism = folder / "node_modules/.bin/prism"
    return servers.serving([prism, "mock", file, "--verboseLevel", "silent", "--no-multiprocess"])
