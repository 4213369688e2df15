from tests.support.everything2 import UNKNOWN, fail


def put(client, id, name, value="1"):
    body = {"node_id": id, "param_name": name, "param_value": value}
    return client.post("/node_parameter/set", json=body).json()


def drop(client, id, name):
    return client.post("/node_parameter/delete", json={"node_id": id, "param_name": name}).json()


def current(client, id):
    found = client.get("/node_parameter", params={"node_id": id}).json()
    return {parameter["name"]: parameter["value"] for parameter in found["current_parameters"]}


def test_setting_listing_and_deleting(e2, alice, editor):
    id, _ = e2.writeup(alice)
    named = {"success": 1, "node_id": id, "param_name": "book_numpages"}
    assert put(editor, id, "book_numpages", 212) == named | {"action": "set", "param_value": "212"}
    put(editor, id, "book_numpages", "213")
    put(editor, id, "book_author", "")
    assert list(current(editor, id).items()) == [("book_author", ""), ("book_numpages", "213")]
    for _ in range(2):
        assert drop(editor, id, "book_numpages") == named | {"action": "deleted"}
    assert current(editor, id) == {"book_author": ""}
    available = editor.get(f"/node_parameter?node_id={id}").json()["available_parameters"]
    names = [parameter["name"] for parameter in available]
    assert (names, len(names)) == (sorted(names), 15)


def test_prevent_nuke_holds_on_a_node_or_its_type(e2, alice, admin):
    id, _ = e2.writeup(alice)
    for holder in (id, 117):
        put(admin, holder, "prevent_nuke")
        assert admin.post(f"/nodes/{id}/action/delete").status_code == 403
        put(admin, holder, "prevent_nuke", "0")
    assert admin.post(f"/nodes/{id}/action/delete").status_code == 200


def test_a_level_and_an_owner_take_effect(e2, alice, admin):
    group = e2.group("poets")

    def effects():
        managed = alice.post(f"/usergroups/{group}/action/adduser", json=[])
        return alice.get(f"/users/{alice.id}").json()["level"], managed.status_code

    put(admin, alice.id, "level_override", 12)
    put(admin, group, "usergroup_owner", alice.id)
    assert effects() == (12, 200)
    assert current(admin, alice.id) == {"level_override": "12"}
    assert current(admin, group) == {"usergroup_owner": str(alice.id)}
    drop(admin, alice.id, "level_override")
    drop(admin, group, "usergroup_owner")
    assert effects() == (0, 403)


def test_refusals(e2, editor, admin):
    with e2.unchanged():
        for answer, error in (
            (put(editor, editor.id, "cancloak"), "Access denied. Editors and admins only."),
            (drop(editor, 114, "prevent_nuke"), "Access denied. Editors and admins only."),
            (admin.post("/node_parameter/set", content="{").json(), "Invalid JSON in request body"),
            (admin.get("/node_parameter").json(), "node_id is required"),
            (put(admin, None, ""), "node_id is required"),
            (put(admin, 262, ""), "param_name is required"),
            (put(admin, 262, "prevent_nuke", None), "param_value is required"),
            (put(admin, UNKNOWN, "prevent_nuke"), f"No such node: {UNKNOWN}"),
            (
                put(admin, 262, "cancloak"),
                "Parameter 'cancloak' is not valid for node type 'nodelet'",
            ),
            (
                put(admin, admin.id, "level_override", 101),
                "level_override must be a level from 0 to 100",
            ),
            (put(admin, 114, "usergroup_owner", 114), "usergroup_owner must be the id of a user"),
        ):
            assert answer == fail(error)
