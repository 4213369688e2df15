"""An SDK that is regenerated from the exact edition keeps its classes and their fields' types."""

import ast
import json
import re

import pytest

from tests.support.servers import ROOT
from triptych import APIS
from triptych.kit.spec import documents, publishing
from triptych.kit.spec.rewriting import rewrite

ORIGIN = "http://127.0.0.1:8000"
ANY_WARNING = re.compile("")


def released(name):
    """The baseline, published. It has none of the notes that fields have gained since."""
    baseline = json.loads((ROOT / "openapi" / name / "baseline.json").read_bytes())

    def described(node):
        """OpenAPI demands a description of an answer."""
        for answer in node.get("responses", {}).values():
            answer |= {} if "$ref" in answer else {"description": "An answer."}
        return node

    today = documents.load(name)
    head = {key: today[key] for key in ("openapi", "info")} | {"servers": [{"url": ORIGIN}]}
    return publishing.reshape(rewrite(baseline, described) | head, ORIGIN)


def java_fields(sdk):
    field = re.compile(r"(@javax\.annotation\.\w+\s+)?private (\S.*?) (\w+)(?: = .*)?;")
    return {
        (file.stem, *found)
        for file in sdk.glob("src/main/**/model/*.java")
        for found in [(), *field.findall(file.read_text())]
    }


def python_fields(sdk):
    """Without their limits, which say what the server refuses and may be stated later."""

    def plain(annotation):
        text = re.sub(r", Field\([^()]*\)", "", ast.unparse(annotation))
        text = re.sub(r"Annotated\[(\w+)\]", r"\1", text)
        return re.sub(r"Strict(\w+)", lambda found: found[1].lower(), text)

    return {
        (model.name, field.target.id, plain(field.annotation))
        for file in sdk.glob("**/models/*.py")
        for model in ast.parse(file.read_text()).body
        if isinstance(model, ast.ClassDef)
        for field in model.body
        if isinstance(field, ast.AnnAssign)
    }


@pytest.mark.parametrize(
    ("generator", "fields"), [("java", java_fields), ("python", python_fields)]
)
@pytest.mark.parametrize("name", APIS)
def test_classes_and_types_stay(generate, name, generator, fields, tmp_path):
    def generated(label, document):
        file = tmp_path / f"{label}.json"
        file.write_text(json.dumps(document))
        options = ["--global-property", "models"]
        return fields(generate(generator, file, tmp_path / label, *options, tolerated=ANY_WARNING))

    before = generated("released", released(name))
    assert len(before) > 100
    assert before - generated("today", publishing.published(name, ORIGIN)) == set()
