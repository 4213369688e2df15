import re

import pytest
import yaml

from tests.support.everything2 import Community
from tests.support.servers import ROOT


def test_an_operator_manages_accounts(start, command):
    def account(*arguments):
        result = command("account", *arguments)
        assert result.code == 0, result.err
        return result.out

    def session():
        return ada.get("/sessions").json()["display"]

    e2 = Community(start())
    account("add", "everything2", "Ada Quill", "--password", "first")
    ada = e2.log_in("Ada Quill", "first")
    account("everything2", "promote", "ada quill", "editor")
    assert session()["powers"] == ["ed"]
    account("everything2", "demote", "ada quill", "editor")
    assert "powers" not in session()
    account("disable", "everything2", "Ada Quill")
    assert session() == {"is_guest": 1}
    listed = account("list", "everything2").splitlines()[1:]
    assert [line.split() for line in listed] == [
        ["everything2", "Ada", "Quill", "disabled", str(ada.id)]
    ]
    account("enable", "everything2", "Ada Quill")
    assert session()["is_guest"] == 0
    account("password", "everything2", "Ada Quill", "--password", "second")
    assert session() == {"is_guest": 1}
    e2.log_in("Ada Quill", "second")
    for arguments, cause in (
        (("add", "everything2", "ADA QUILL", "--password", "x"), "already been taken"),
        (("add", "everything2", "Ada_Quill", "--password", "x"), "already been taken"),
        (("add", "everything2", "gods", "--password", "x"), "already been taken"),
        (("add", "everything2", "[x]", "--password", "x"), "not a name"),
        (("password", "everything2", "Virgil", "--password", "x"), "no account 'Virgil'"),
        (("mint", "everything2", "Ada Quill"), "has no tokens"),
    ):
        result = command("account", *arguments)
        assert result.code == 1
        assert cause in result.err


@pytest.mark.parametrize(
    ("part", "place"),
    [
        ({"users": [{"title": "ann"}, {"title": "ANN"}]}, "users[1].title"),
        ({"users": [{"title": "ann", "message_forward_to": "x"}]}, "users[0].message_forward_to"),
        ({"usergroups": [{"title": "g", "members": ["EDB", "x"]}]}, "usergroups[0].members[1]"),
        ({"usergroups": [{"title": "g", "owner": "gods"}]}, "usergroups[0].owner"),
        ({"documents": [{"title": "d"}, {"title": "d"}]}, "documents[1]"),
        (
            {"writeups": [{"title": "t", "author": "EDB", "writeuptype": "x"}]},
            "writeups[0].writeuptype",
        ),
        ({"softlinks": [{"from": "x", "to": "EDB"}]}, "softlinks[0].from"),
        ({"suspensions": [{"user": "x", "type": "chat"}]}, "suspensions[0].user"),
    ],
)
def test_a_bad_seed_names_the_place_and_loads_nothing(server, e2, part, place):
    with e2.unchanged():
        answer = server.controller().post("/seed", json={"everything2": part})
    assert answer.status_code == 422
    assert f'"everything2.{place}"' in answer.text


def test_the_example_in_the_docs_loads(server):
    page = (ROOT / "docs" / "seeding.md").read_text()
    example = yaml.safe_load(re.search(r"(?s)```yaml\n(everything2:.*?)```", page)[1])
    assert server.seed(**example)["everything2"]["writeups"].keys() == {"Tea (thing)"}
