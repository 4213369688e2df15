"""Fails if a document would break the clients of its last release."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from codegen.breaks import breaks
from triptych import DOCUMENTS
from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json

_PROSE = {"description", "summary", "example", "examples", "links"}


def _without_prose(node: Any, *, names: bool = False) -> Any:
    """Under `properties` the keys are `names` of fields, and one may be `description`."""
    if isinstance(node, dict):
        return {
            key: _without_prose(child, names=key == "properties" and not names)
            for key, child in node.items()
            if names or key not in _PROSE
        }
    return [_without_prose(child) for child in node] if isinstance(node, list) else node


def _lines(node: Any, depth: int = 3) -> str:
    """JSON with a line for each operation and component, so that a diff names what changed."""
    if not depth or not isinstance(node, dict):
        return json.dumps(node, separators=(",", ":"), ensure_ascii=False)
    members = (f"{json.dumps(key)}:{_lines(child, depth - 1)}" for key, child in node.items())
    return "{" + ("\n" if len(node) > 1 else "") + ",\n".join(members) + "}"


def baseline(document: Json) -> str:
    kept = {key: document[key] for key in ("servers", "security", "paths", "components")}
    return _lines(_without_prose(kept)) + "\n"


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m codegen.baseline", description=__doc__)
    parser.add_argument("--accept", action="store_true", help="make today's documents the baseline")
    parser.add_argument("--root", type=Path, default=Path(__file__).parent.parent)
    options = parser.parse_args(arguments)
    failures = []
    for name in DOCUMENTS:
        file, document = options.root / "openapi" / name / "baseline.json", documents.load(name)
        if options.accept:
            file.write_text(baseline(document), encoding="utf-8")
        elif file.is_file():
            found = breaks(json.loads(file.read_bytes()), document)
            failures += [f"{name}: {complaint}" for complaint in dict.fromkeys(found)]
        else:
            failures.append(f"{name} has no baseline: run `make baseline`")
    for failure in failures:
        print(failure, file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
