"""Generates each Java SDK. Compiling one would need Maven's repository, so that is not done."""

import re
import sys

import pytest

from triptych import DOCUMENTS
from triptych.kit.spec import documents

GENERATOR = [sys.executable, "-c", "import openapi_generator_cli as it; it.cli()"]


@pytest.mark.parametrize("name", DOCUMENTS)
def test_every_operation_is_generated_without_a_warning(run, name, document, tmp_path):
    log = run(*GENERATOR, "generate", "-g", "java", "-i", document, "-o", tmp_path / "sdk")
    assert re.findall(r".*\b(?:WARN|ERROR)\b.*", log) == []
    source = "".join(file.read_text() for file in tmp_path.glob("sdk/src/main/**/api/*.java"))
    methods = set(re.findall(r"public .* (\w+)WithHttpInfo\(", source.lower(), re.IGNORECASE))
    operations = documents.operations(documents.shared(name))
    assert methods == {operation["operationId"].replace("_", "") for _, _, operation in operations}
