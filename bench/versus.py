"""Triptych against its peers, on OpenTIL's read one, list 20 and create."""

import json
import shutil
import subprocess
from contextlib import AbstractContextManager, ExitStack
from dataclasses import dataclass
from pathlib import Path

from bench import community, servers
from bench.load import Case, Contest, Effort, Void
from triptych.kit.spec.documents import Json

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


def measure(folder: Path, effort: Effort) -> Result:
    effort.progress("Starting the peers")
    cases = community.generate(ROWS, folder / OURS)[:3]
    with ExitStack() as stack:
        peers = {
            name: stack.enter_context(servers.peer(it, shutil.copytree(folder / OURS, folder / it)))
            for name, it in PEERS.items()
        }
        ours = stack.enter_context(servers.triptych(folder / OURS))
        answers = [case.once(ours.origin) for case in cases]
        peers[PRISM] = stack.enter_context(_prism(folder, answers))
        for case, answer in zip(cases, answers, strict=True):
            _demand_same_answers(case, answer, peers)
        sides = {OURS: ours, **peers}
        contests = {
            case.name.partition(": ")[2]: effort.contest(
                {name: (server.origin, case) for name, server in sides.items()}
            )
            for case in cases
        }
        return Result(contests, {name: server.resident_mb() for name, server in sides.items()})


def _demand_same_answers(case: Case, ours: Json, peers: dict[str, servers.Server]) -> None:
    def timeless(answer: Json) -> Json:
        return {key: it for key, it in answer.items() if not (case.body and key.endswith("_at"))}

    for name, server in peers.items():
        if timeless(case.once(server.origin)) != timeless(ours):
            raise Void(f"{name} answers {case.name} otherwise than Triptych")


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
