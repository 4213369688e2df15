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
    problems = {
        (problem["ruleId"], problem["location"][0]["pointer"]): problem
        for problem in report["problems"]
    }
    assert [problem for place, problem in problems.items() if place not in TOLERATED] == []
