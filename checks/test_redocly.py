"""Redocly's recommended rules."""

import json
import re
from pathlib import Path

import pytest

from triptych import DOCUMENTS

HERE = Path(__file__).parent
# Any other warning fails, as every error does.
TOLERATED = {
    ("info-license", "#/info"),
    # This page has no input, and so nothing to refuse.
    ("operation-4xx-response", "#/paths/~1listings~1most_followed_users.json/get/responses"),
}


@pytest.fixture(scope="module")
def redocly(run):
    run("npm", "ci", "--ignore-scripts", cwd=HERE)
    return HERE / "node_modules/.bin/redocly"


@pytest.mark.parametrize("name", DOCUMENTS)
def test_the_document_passes(run, redocly, document):
    output = run(redocly, "lint", "--extends=recommended", "--format=json", document)
    report = json.loads(re.search(r"(?ms)^\{.*^\}", output)[0])
    problems = {(it["ruleId"], it["location"][0]["pointer"]): it for it in report["problems"]}
    assert [it for place, it in problems.items() if place not in TOLERATED] == []
