import pytest

from tests.support.everything2 import BROKEN, UNKNOWN, fail, outcome
from triptych.everything2.core import builtin

MODULES = {"user": "users", "usergroup": "usergroups", "writeup": "writeups", "e2node": "e2nodes"}


@pytest.fixture
def ids(e2, alice):
    """One node of each type that has a module, and a document. All are Alice's."""
    writeup, e2node = e2.writeup(alice, doctext="Old")
    document = {"title": "Rules", "author": "alice", "doctext": "Old"}
    return {
        "user": alice.id,
        "usergroup": e2.group("poets", alice, owner="alice"),
        "writeup": writeup,
        "e2node": e2node,
        "document": e2.seed(documents=[document])["documents"]["Rules"],
    }


def test_a_document_shows_the_common_keys(server, guest, alice, e2):
    server.set_clock("2026-03-02T09:15:00Z")
    seeded = e2.seed(documents=[{"title": "Rules", "author": "alice", "doctext": "<b>Hi</b>"}])
    shown = guest.get(f"/nodes/{seeded['documents']['Rules']}").json()
    assert shown.pop("createtime") == shown["creattime"]
    assert shown.pop("creattime").startswith("2026-03-02T09:1")
    assert shown == {
        "node_id": seeded["documents"]["Rules"],
        "title": "Rules",
        "type": "document",
        "author": alice.ref,
        "doctext": "<b>Hi</b>",
    }


@pytest.mark.parametrize(("type", "module"), MODULES.items())
def test_a_module_serves_its_own_type_and_no_other(guest, admin, ids, type, module):
    shown = guest.get(f"/{module}/{ids[type]}").json()
    assert shown["type"] == type
    assert guest.get(f"/nodes/{ids[type]}").json() == shown
    for base in (module, "nodes"):
        assert guest.get(f"/{base}/lookup/{type.upper()}/{shown['title'].upper()}").json() == shown
    other = f"/{module}/{ids['document']}"
    assert outcome(guest.get(other)) == (404, None)
    assert outcome(guest.get(f"/{module}/lookup/document/Rules")) == (404, None)
    assert outcome(admin.post(f"{other}/action/update")) == (404, None)
    assert outcome(admin.post(f"{other}/action/delete")) == (404, None)
    assert outcome(admin.post(f"{other}/action/clone")) == (404, {"error": "Node not found"})


def test_what_does_not_exist_is_not_found(guest, admin):
    for path in (UNKNOWN, 0, 10**30, "lookup/user/nobody", "lookup/teapot/Virgil"):
        assert outcome(guest.get(f"/nodes/{path}")) == (404, None)
    for action in ("update", "delete", "clone"):
        assert admin.post(f"/nodes/{UNKNOWN}/action/{action}").status_code == 404


def test_a_title_may_hold_slashes_and_any_script(guest, alice):
    made = alice.post("/e2nodes/create", json={"title": "AC/DC 100% ÉTÉ"}).json()
    assert guest.get("/nodes/lookup/e2node/ac%2Fdc%20100%25%20été").json() == made


@pytest.mark.parametrize(
    ("type", "allowed"),
    [
        ("user", {"alice", "root"}),
        ("usergroup", {"root"}),
        ("document", {"alice", "edda", "root"}),
        ("writeup", {"alice", "edda", "root"}),
        ("e2node", {"edda", "root"}),
    ],
)
def test_who_may_update(e2, guest, alice, bob, editor, chanop, admin, ids, type, allowed):
    for base in ("nodes", MODULES.get(type, "nodes")):
        path = f"/{base}/{ids[type]}/action/update"
        title = guest.get(f"/nodes/{ids[type]}").json()["title"]
        for caller in (guest, alice, bob, editor, chanop, admin):
            name = getattr(caller, "title", "guest")
            if name in allowed:
                shown = caller.post(path, json={"doctext": name, "title": "Ignored"}).json()
                assert shown["title"] == title
                assert shown.get("doctext") == (None if type == "e2node" else name)
            else:
                with e2.unchanged():
                    assert outcome(caller.post(path, json={"doctext": "Mine"})) == (403, None)


@pytest.mark.parametrize("type", [*MODULES, "document"])
def test_who_may_delete(e2, guest, alice, editor, admin, ids, type):
    path = f"/{MODULES.get(type, 'nodes')}/{ids[type]}"
    by_editors = type in ("document", "e2node")
    with e2.unchanged():
        for caller in (guest, alice) if by_editors else (guest, alice, editor):
            assert outcome(caller.post(f"{path}/action/delete")) == (403, None)
    deleted = (editor if by_editors else admin).get(f"{path}/action/delete")
    assert deleted.json() == {"deleted": ids[type]}
    assert guest.get(path).status_code == 404


def test_built_in_nodes_exist_and_stay(guest, admin):
    expected = {builtin.GUEST_USER: "Guest User", builtin.FIERY_TEDDY_BEAR: "Fiery Teddy Bear"}
    expected |= {builtin.CST_GROUP: "CST_Group", builtin.CONTENT_SALVAGE: "Content_Salvage"}
    for ids in (builtin.NODE_TYPES, builtin.DRAFT_STATUSES, builtin.SUSPENSION_TYPES):
        expected |= {id: title for title, id in ids.items()}
    assert {id: guest.get(f"/nodes/{id}").json()["title"] for id in expected} == expected
    assert admin.id == builtin.LAST_ID + 1
    for id in (builtin.GUEST_USER, builtin.GODS, 250):
        assert outcome(admin.post(f"/nodes/{id}/action/delete")) == (403, None)


def test_deleting_breaks_references_and_leaves_groups(guest, alice, admin, ids):
    admin.post(f"/nodes/{ids['e2node']}/action/delete")
    admin.post(f"/nodes/{alice.id}/action/delete")
    orphan = guest.get(f"/writeups/{ids['writeup']}").json()
    assert "parent" not in orphan
    assert orphan["author"] == BROKEN
    assert "group" not in guest.get(f"/usergroups/{ids['usergroup']}").json()
    assert alice.get("/sessions").json() == {"display": {"is_guest": 1}}
    assert admin.post(f"/nodes/{ids['writeup']}/action/delete").status_code == 200


@pytest.mark.parametrize("type", [*MODULES, "document"])
def test_cloning(e2, guest, alice, admin, ids, type):
    original = guest.get(f"/nodes/{ids[type]}").json()
    for base in {"nodes", MODULES.get(type, "nodes")}:
        path, title = f"/{base}/{ids[type]}/action/clone", f"Copy in {base}"
        cloned = admin.post(path, json={"title": title}).json()
        copy = cloned.pop("cloned_node")
        assert cloned == {
            "message": "Node cloned successfully",
            "original_node_id": ids[type],
            "original_title": original["title"],
            "cloned_node_id": copy["node_id"],
            "cloned_title": title,
        }
        assert (copy["type"], copy.get("doctext")) == (type, original.get("doctext"))
        creator = copy.get("createdby", copy["author"])["node_id"]
        assert creator == (copy["node_id"] if type == "user" else admin.id)
        assert "group" not in copy
        with e2.unchanged():
            for caller, body, status, error in (
                (guest, {"title": "x"}, 403, "Only administrators can clone nodes"),
                (alice, {"title": "x"}, 403, "Only administrators can clone nodes"),
                (admin, {}, 400, "Missing title for cloned node"),
                (admin, {"title": " "}, 400, "Title cannot be empty"),
                (admin, {"title": title.upper()}, 409, "A node with this title already exists"),
            ):
                assert outcome(caller.post(path, json=body)) == (status, {"error": error})


def test_clones_of_the_other_types_are_whole(e2, alice, admin):
    ballot = {"user": "alice", "choice": 0}
    seeded = e2.seed(
        drafts=[{"title": "Tea", "author": "alice", "doctext": "Leaves"}],
        polls=[{"title": "Tea", "status": "current", "votes": [ballot]}],
        rooms=[{"title": "Tea", "locked": True}],
        categories=[{"title": "Tea", "owner": "alice"}],
    )
    copies = {}
    for kind in ("drafts", "polls", "rooms", "categories"):
        cloned = admin.post(f"/nodes/{seeded[kind]['Tea']}/action/clone", json={"title": "Chai"})
        copies[kind] = cloned.json()["cloned_node_id"]
    found = admin.get("/drafts/search?q=leaves").json()["drafts"]
    assert [answer["node_id"] for answer in found] == [copies["drafts"]]
    (poll,) = admin.get("/polls/list?status=new").json()["polls"]
    assert (poll["poll_id"], poll["results"]) == (copies["polls"], ["0", "0"])
    assert alice.post("/chatroom/change_room", json={"room_id": copies["rooms"]}).status_code == 403
    for id in copies.values():
        assert admin.post(f"/nodes/{id}/action/delete").json() == {"deleted": id}


def test_a_cloned_user_has_no_password(guest, alice, admin):
    admin.post(f"/users/{alice.id}/action/clone", json={"title": "twin"})
    login = {"username": "twin", "passwd": "correct-horse"}
    assert guest.post("/sessions/create", json=login).status_code == 403


def test_saving_a_document(e2, guest, alice, bob, editor, ids):
    path = f"/documents/{ids['document']}"
    with e2.unchanged():
        assert outcome(guest.put(path, json={"doctext": "x"})) == (401, None)
        assert bob.put(path, json={"doctext": "x"}).json() == fail("Permission denied")
        assert alice.put(path, json={}).json() == fail("Missing doctext")
        assert alice.put(f"/documents/{alice.id}", json={}).json() == fail("Document not found")
    for caller in (alice, editor):
        saved = {"node_id": ids["document"], "title": "Rules", "doctext": caller.title}
        answer = caller.put(path, json={"doctext": caller.title})
        assert answer.json() == {"success": 1, "document": saved}
    assert guest.get(f"/nodes/{ids['document']}").json()["doctext"] == "edda"
