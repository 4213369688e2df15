"""Fails if an edition of a document would break the clients of its last release."""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from codegen.breaks import breaks
from codegen.sdk_lint import is_class
from triptych import DOCUMENTS
from triptych.kit.spec import documents, sdk_edition
from triptych.kit.spec.documents import Json
from triptych.kit.spec.rewriting import branches, name_of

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


def renames(old: Json, new: Json) -> Iterator[str]:
    """An SDK can name any component, so each must stay, and a schema's class where it was used."""
    before, after = old["components"]["schemas"], new["components"]["schemas"]
    for kind, named in old["components"].items():
        gone = (name for name in named if name not in new["components"].get(kind, ()))
        yield from (f"{kind.removesuffix('s')} {name}: removed" for name in gone)

    def classes(node: Json) -> set[str]:
        names = map(name_of, [node, *branches(node)])
        return {name for name in names if name in after and is_class(before.get(name, {}))}

    def compare(was: Json, now: Json, at: str) -> Iterator[str]:
        yield from (f"{at}: no longer a {name}" for name in sorted(classes(was) - classes(now)))
        for key, child in was.items():
            if isinstance(child, dict) and isinstance(now.get(key), dict):
                yield from compare(child, now[key], f"{at} {key}".strip())

    yield from compare(old, new, "")


def _editions(name: str) -> Iterator[tuple[str, str, Json]]:
    """Each edition's label, the file of its baseline, and what it says today."""
    document = documents.load(name)
    yield name, "baseline.json", document
    yield f"{name} (SDK edition)", "baseline.sdk.json", sdk_edition.derive(document)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m codegen.baseline", description=__doc__)
    parser.add_argument("--accept", action="store_true", help="make today's documents the baseline")
    parser.add_argument("--root", type=Path, default=Path(__file__).parent.parent)
    options = parser.parse_args(arguments)
    failures = []
    for name in DOCUMENTS:
        for label, file_name, document in _editions(name):
            file = options.root / "openapi" / name / file_name
            if options.accept:
                file.write_text(baseline(document), encoding="utf-8")
            elif file.is_file():
                released = json.loads(file.read_bytes())
                found = [*breaks(released, document), *renames(released, document)]
                failures += [f"{label}: {complaint}" for complaint in dict.fromkeys(found)]
            else:
                failures.append(f"{label} has no baseline: run `make baseline`")
    for failure in failures:
        print(failure, file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
