"""Redocly's recommended rules."""

import json
import re

import pytest

from triptych import DOCUMENTS

# Any other warning fails, as every error does.
TOLERATED = {
    ("info-license", "#/info"),
    # These pages refuse nothing: they have no input, or ignore a bad value.
    ("operation-4xx-response", "#/paths/~1organizations.json/get/responses"),
    ("operation-4xx-response", "#/paths/~1listings~1most_followed_users.json/get/responses"),
    ("operation-4xx-response", "#/paths/~1inspector/get/responses"),
}


@pytest.mark.parametrize("edition", ["", ".sdk"])
@pytest.mark.parametrize("name", DOCUMENTS)
def test_the_document_passes(run, node_tools, demo, name, edition, tmp_path):
    document = tmp_path / f"{name}.yaml"
    document.write_bytes(demo.client().get(f"/openapi/{name}{edition}.yaml").content)
    output = run(node_tools / "redocly", "lint", "--extends=recommended", "--format=json", document)
    report = json.loads(re.search(r"(?ms)^\{.*^\}", output)[0])
    problems = {
        (problem["ruleId"], problem["location"][0]["pointer"]): problem
        for problem in report["problems"]
    }
    assert [problem for place, problem in problems.items() if place not in TOLERATED] == []
