import shutil

import pytest

from codegen.__main__ import main
from tests.support.servers import ROOT

SITES = "openapi/opentil/schemas/sites.yaml"


@pytest.fixture
def check(tmp_path, capsys):
    """Changes a copy of the project, and gives what `--check` then complains of."""
    for folder in ("openapi/opentil", "models/opentil/generated"):
        shutil.copytree(ROOT / folder, tmp_path / folder)

    def check(file, old, new):
        text = (tmp_path / file).read_text()
        assert old in text
        (tmp_path / file).write_text(text.replace(old, new, 1))
        code, complaints = main(["--check", "--root", str(tmp_path)]), capsys.readouterr().err
        assert code == bool(complaints)
        return complaints

    return check


def test_a_change_that_means_nothing_is_no_drift(check):
    assert check(SITES, "Site:", "Site: # The caller's own.") == ""


@pytest.mark.parametrize(
    ("file", "old", "new", "complaint"),
    [
        (SITES, "maxLength: 200", "maxLength: 201", "openapi.json has drifted"),
        ("models/opentil/generated/wire.py", "class Site(", "class Place(", "wire.py has drifted"),
        (SITES, "Empty categories count too.", "The count of categories.", "only repeats its name"),
        (SITES, "#/ThemeMode", "#/Mode", "does not exist"),
        (SITES, "    bio:", "    title:", "repeated key 'title'"),
        (SITES, "      example: mei", "      example: 5", "bad example"),
        (SITES, "      example: mei", "", "no example for /username"),
        ("openapi/opentil/paths/sites.yaml", "  bio: Notes", "  boi: Notes", "bad example"),
        ("openapi/opentil/schemas/entries.yaml", "@mei/{slug}", "@mei/{slag}", "no earlier field"),
        (SITES, "type: boolean", "type: object\n      example: {}", "needs prop"),
        (SITES, "    bio:", "    site: {type: array, items: {}}\n    bio:", "like its own list"),
        ("openapi/opentil/paths/sites.yaml", "summary:", "headline:", "no summary"),
        ("openapi/opentil/sdk.yaml", "NewEntry: EntryToCreate", "", "NewEntry is what Go declares"),
        (
            "openapi/opentil/openapi.yaml",
            "paths:",
            "x-tagGroups: [{name: A, tags: [sites]}]\npaths:",
            "entries must be one of the document's tags, in exactly one group",
        ),
    ],
)
def test_drift_and_flaws_fail_the_check(check, file, old, new, complaint):
    assert complaint in check(file, old, new)
