import pytest

from tests.support.everything2 import outcome
from triptych.kit.spec import documents


@pytest.fixture
def dev(e2):
    return e2.user("dev", roles=["developer"])


def test_what_can_be_set_is_what_is_answered():
    answered = documents.schema("everything2", "Preferences")
    settable = documents.schema("everything2", "PreferenceChanges")["properties"]
    assert set(settable) == set(answered["properties"]) == set(answered["required"])


def test_defaults_and_changes(alice, bob):
    defaults = alice.get("/preferences/get").json()
    assert {key: value for key, value in defaults.items() if value} == {
        "num_newwus": 15,
        "repThreshold": "none",
    }
    sent = {
        "vit_hidemisc": True,
        "num_newwus": "25",
        "collapsedNodelets": "vitals!",
        "GPoptout": "1",
    }
    expected = defaults | sent | {"num_newwus": 25, "GPoptout": 1}
    assert alice.post("/preferences/set", json=sent).json() == expected
    assert alice.get("/preferences/get").json() == expected
    assert bob.get("/preferences/get").json() == defaults


def test_every_number_can_be_set(alice):
    ones = {
        key: 1 for key, value in alice.get("/preferences/get").json().items() if value in (0, 15)
    }
    assert alice.post("/preferences/set", json=ones).json().items() > ones.items()


def test_a_default_or_a_blank_is_not_stored(dev):
    dev.post("/preferences/set", json={"num_newwus": 5, "nw_nojunk": 1, "nodetrail": "1,2"})
    stored = {"nodelets": "", "num_newwus": "5", "nw_nojunk": "1", "nodetrail": "1,2"}
    assert dev.get("/developervars/").json() == stored
    dev.post("/preferences/set", json={"num_newwus": 15, "nw_nojunk": False, "nodetrail": "  "})
    assert dev.get("/developervars").json() == {"nodelets": ""}


def test_a_bad_key_or_value_is_a_401_and_a_bad_body_a_400(e2, alice):
    bad = [{"theme": "dark"}, {"num_newwus": 7}, {"nw_nojunk": 2}, {"nw_nojunk": None}]
    bad += [{"collapsedNodelets": []}, {"repThreshold": "some"}, {"nodelets": "262"}]
    with e2.unchanged():
        for changes in bad:
            answer = alice.post("/preferences/set", json={"vit_hidelist": 1} | changes)
            assert outcome(answer) == (401, None), changes
        for body in ("", "{}", "[1]", "{"):
            assert outcome(alice.post("/preferences/set", content=body)) == (400, None)


def test_developer_vars_show_what_the_account_holds(e2, guest, alice, admin):
    held = {"tokens": 2, "motto": "Steep", "personal_links": ["A", "B"], "gp_opt_out": True}
    dev = e2.user("dev", roles=["developer"], **held)
    group = e2.group("poets", dev)
    admin.post(f"/usergroups/{group}/action/weblogify", json={"ify_display": "Versify"})
    assert dev.get("/developervars").json() == {
        "nodelets": "",
        "tokens": "2",
        "motto": "Steep",
        "personal_nodelet": "A<br>B",
        "GPoptout": "1",
        "can_weblog": str(group),
    }
    assert admin.get("/developervars").json() == {"nodelets": ""}
    assert [outcome(client.get("/developervars")) for client in (guest, alice)] == [(401, None)] * 2


def test_nodelets_keep_their_order(dev):
    assert dev.post("/nodelets", json={"nodelet_ids": [263, "91", 263]}).json() == {"success": 1}
    saved = [{"node_id": 263, "title": "New Writeups"}, {"node_id": 91, "title": "Other Users"}]
    assert dev.get("/nodelets").json() == {"success": 1, "nodelets": saved}
    assert dev.get("/developervars").json() == {"nodelets": "263,91"}
    dev.post("/nodelets", json={"nodelet_ids": []})
    assert dev.get("/nodelets").json()["nodelets"] == []


def test_bad_nodelets(e2, alice):
    cases = [
        ([], 400, "invalid_json"),
        ({}, 400, "invalid_nodelet_ids"),
        ({"nodelet_ids": "262"}, 400, "invalid_nodelet_ids"),
        ({"nodelet_ids": [262, "x"]}, 400, "invalid_nodelet_id"),
        ({"nodelet_ids": [262, alice.id]}, 404, "nodelet_not_found"),
    ]
    with e2.unchanged():
        for body, status, error in cases:
            answer = alice.post("/nodelets", json=body)
            assert (answer.status_code, answer.json()["error"]) == (status, error)
