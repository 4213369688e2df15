from tests.support.everything2 import UNKNOWN, refusal

EPICENTER = 262


def test_editing_a_system_node(alice, admin):
    def edit(**body):
        return admin.post(f"/admin/node/{EPICENTER}/edit", json=body).json()

    assert admin.get(f"/admin/node/{EPICENTER}").json() == {
        "node_id": EPICENTER,
        "title": "Epicenter",
        "nodeType": "nodelet",
        "author_user": {"node_id": 114, "title": "gods"},
        "maintainedby_user": None,
        "createtime": "1999-11-13 00:00:00",
        "editableFields": ["title", "maintainedby_user"],
    }
    assert edit(title="Hub", maintainedby_user=alice.id)["updatedFields"] == [
        "title",
        "maintainedby_user",
    ]
    shown = admin.get(f"/admin/node/{EPICENTER}").json()
    assert (shown["title"], shown["maintainedby_user"]["title"]) == ("Hub", "alice")
    assert edit(maintainedby_user=None)["maintainedby_user"] is None


def test_a_refused_edit_changes_nothing(e2, admin):
    with e2.unchanged():
        for id, expected in (
            (UNKNOWN, (404, "Node not found")),
            (admin.id, (403, "Node type not editable")),
        ):
            assert refusal(admin.get(f"/admin/node/{id}")) == expected
            assert refusal(admin.post(f"/admin/node/{id}/edit")) == expected
        for body, expected in (
            ([], (400, "Invalid request body")),
            ({"title": ""}, (400, "Invalid title")),
            ({"title": "x" * 241}, (400, "Invalid title")),
            ({"title": "vitals"}, (409, "Duplicate title")),
            ({"title": "Hub", "maintainedby_user": 114}, (400, "Invalid maintainer")),
            ({}, (400, "No changes")),
        ):
            assert refusal(admin.post(f"/admin/node/{EPICENTER}/edit", json=body)) == expected


def test_raw_fields_never_include_credentials(alice, admin):
    path = f"/admin/node/{alice.id}/basicedit"
    fields = {"node_id": 1, "passwd": "x", "doctext": "Edited", "title": "alicia"}
    assert admin.post(path, json={"fields": fields}).json()["updatedFields"] == ["title", "doctext"]
    assert admin.get(path).json()["fields"] == {
        "title": {"value": "alicia", "type": "varchar(240)", "inputType": "text", "maxLength": 240},
        "doctext": {"value": "Edited", "type": "text", "inputType": "textarea", "maxLength": None},
    }


def test_raw_fields_of_an_e2node(e2, alice, admin):
    writeup, id = e2.writeup(alice)
    e2.seed(e2nodes=[{"title": "Milk"}])
    path = f"/admin/node/{id}/basicedit"
    assert admin.get(path).json()["fields"].keys() == {"title"}
    with e2.unchanged():
        for body, error in (
            ({}, "Invalid request body"),
            ({"fields": {"doctext": "x"}}, "No changes"),
            ({"fields": {"title": "milk"}}, "Duplicate title"),
        ):
            assert refusal(admin.post(path, json=body)) == (200, error)
        for method in ("GET", "POST"):
            unknown = admin.request(method, f"/admin/node/{UNKNOWN}/basicedit")
            assert refusal(unknown) == (200, "Node not found")
    admin.post(path, json={"fields": {"title": "Chai"}})
    assert admin.get(f"/writeups/{writeup}").json()["title"] == "Chai (thing)"
