from tests.support.everything2 import fail


def statuses(answer):
    return [result["status"] for result in answer["results"]]


def test_each_rename_has_its_own_outcome(e2, alice, editor):
    (_, tea), (_, cake) = e2.writeup(alice), e2.writeup(alice, "Cake")
    e2.writeup(alice, writeuptype="lede")
    pairs = [("None", "A"), ("tea", "Tea"), ("Tea", "CAKE"), ("Tea", "a" * 241), (" ", "A")]
    pairs += [("Tea", "[]"), ("Cake", "cake"), (" Tea ", " [Green]  tea")]
    renames = [{"from": old, "to": new} for old, new in pairs]
    answer = editor.post("/e2nodes/bulk-rename", json={"renames": renames}).json()
    refused = ["not_found", "no_change", "target_exists", "too_long"]
    assert statuses(answer) == [*refused, "renamed", "renamed"]
    assert answer["counts"] == dict.fromkeys(refused, 1) | {"renamed": 2}
    assert (answer["results"][2]["targetNodeId"], answer["results"][-1]["nodeId"]) == (cake, tea)
    group = editor.get(f"/e2nodes/{tea}").json()["group"]
    assert [writeup["title"] for writeup in group] == ["Green tea (lede)", "Green tea (thing)"]


def test_only_bare_shells_are_deleted(e2, alice, editor, admin):
    e2.writeup(alice)
    shells = [{"title": title} for title in ("Linked", "Kept", "Bare")]
    ids = e2.seed(e2nodes=shells, firmlinks=[{"from": "Linked", "to": "Bare"}])["e2nodes"]
    parameter = {"node_id": ids["Kept"], "param_name": "prevent_nuke", "param_value": "1"}
    editor.post("/node_parameter/set", json=parameter)
    titles = ["Tea", "Linked", "Kept", "[ ]", " [bare] ", "Bare"]
    answer = editor.post("/nodeshells/delete", json={"nodeshells": titles}).json()
    assert statuses(answer) == ["not_empty", "has_firmlink", "protected", "deleted", "not_found"]
    assert [result.get("node_id") for result in answer["results"][1:]] == [*ids.values(), None]
    assert admin.post("/resurrect/node", json={"node_id": ids["Bare"]}).json()["title"] == "Bare"


def test_a_body_needs_a_list_of_bounded_length(editor):
    for route, key, item in (
        ("/e2nodes/bulk-rename", "renames", {}),
        ("/nodeshells/delete", "nodeshells", ""),
    ):
        for body in ({}, [], {key: "Tea"}, {key: [[]]}):
            assert editor.post(route, json=body).json() == fail("Invalid request body")
        assert "500" in editor.post(route, json={key: [item] * 501}).json()["error"]
