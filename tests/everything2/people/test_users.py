import pytest

from models.everything2.tables import Bookmark
from tests.support.everything2 import BROKEN, UNKNOWN, fail, outcome


def page(client, user):
    return client.get(f"/users/{user.id}").json()


def test_the_public_page(e2, guest):
    e2.group("poets")
    alice = e2.user(
        "alice", level=7, GP=150, email="a@example.com", mission="Tea", message_forward_to="poets"
    )
    e2.group("Zeal", alice)
    e2.group("art", alice)
    shown = page(guest, alice)
    assert [group["title"] for group in shown.pop("groups")] == ["art", "Zeal"]
    assert shown.pop("message_forward_to")["title"] == "poets"
    assert {key: value for key, value in shown.items() if "time" not in key} == alice.ref | {
        "author": alice.ref,
        "doctext": "",
        "experience": 2800,
        "GP": 150,
        "level": 7,
        "leveltitle": "Chronicler",
        "numcools": 0,
        "numwriteups": 35,
        "is_online": 1,
        "mission": "Tea",
        "missions": "Tea",
    }


def test_a_forward_to_a_deleted_node_is_broken(e2, admin, bob):
    alias = e2.user("bobby", message_forward_to="bob")
    admin.post(f"/users/{bob.id}/action/delete")
    assert page(admin, alias)["message_forward_to"] == BROKEN


def test_a_request_keeps_a_member_online_for_four_minutes(server, guest, alice):
    seen = page(guest, alice)["lasttime"]
    server.advance(241)
    alice.get("/tests?ajaxIdle=1")
    alice.get("/tests", headers={"X-Ajax-Idle": "1"})
    assert page(guest, alice).items() >= {"is_online": 0, "lasttime": seen}.items()
    assert alice.get(f"/nodes/{UNKNOWN}").status_code == 404
    server.advance(180)
    assert page(guest, alice)["is_online"] == 1
    assert page(guest, alice)["lasttime"] > seen


def test_editing_a_profile(guest, alice):
    texts = {"motto": "Steep", "employment": "Shop", "specialties": "Oolong", "mission": "Tea"}
    private = {"email": "a@example.com", "realname": "Alice Reed", "remove_image": 1}
    body = {
        "node_id": str(alice.id),
        "user_doctext": "<p>Hi</p>",
        "passwd": " ",
        **texts,
        **private,
    }
    changes = ["realname", "email", "doctext", "mission", "specialties", "employment", "motto"]
    assert alice.post("/user/edit", json=body).json() == {"success": True, "changes": changes}
    assert page(guest, alice).items() >= (texts | {"doctext": "<p>Hi</p>"}).items()
    alice.post("/user/edit", json={"node_id": alice.id, "motto": ""})
    assert "motto" not in page(guest, alice)


def test_who_may_edit_a_profile(e2, guest, alice, editor, admin):
    body = {"node_id": alice.id, "motto": "Mine"}
    with e2.unchanged():
        for caller, sent, error in (
            (guest, body, "You must be logged in to edit your profile"),
            (alice, {}, "Missing node_id parameter"),
            (alice, {"node_id": "x"}, "Invalid user node"),
            (alice, {"node_id": 114}, "Invalid user node"),
            (editor, body, "You can only edit your own profile"),
        ):
            assert outcome(caller.post("/user/edit", json=sent)) == (200, fail(error, False))
        assert outcome(alice.post("/user/edit", json=body | {"motto": 5})) == (400, None)
    assert admin.post("/user/edit", json=body).json()["changes"] == ["motto"]


def test_a_new_password_ends_the_other_sessions(e2, alice, admin):
    elsewhere = e2.log_in("alice")
    answer = alice.post("/user/edit", json={"node_id": alice.id, "passwd": "new-horse"})
    assert answer.json()["changes"] == ["password"]
    assert [
        client.get("/sessions").json()["display"]["is_guest"] for client in (alice, elsewhere)
    ] == [
        0,
        1,
    ]
    e2.log_in("alice", "new-horse")
    answer = admin.post("/user/edit", json={"node_id": alice.id, "passwd": "reset"})
    assert "set-cookie" not in answer.headers
    assert "user" not in alice.get("/sessions").json()


def test_not_even_an_admin_can_let_a_bot_log_in(guest, admin):
    admin.post("/user/edit", json={"node_id": 1080927, "passwd": "guide"})
    login = {"username": "Virgil", "passwd": "guide"}
    assert guest.post("/sessions/create", json=login).status_code == 403


def test_bookmarks_are_by_title_until_reordered(server, e2, guest, alice):
    ids = e2.seed(e2nodes=[{"title": letter} for letter in "cBad"])["e2nodes"]
    with server.service.database.transaction(write=True) as db:
        for id in ids.values():
            db.insert(Bookmark, user_id=alice.id, node_id=id)

    def titles():
        return "".join(bookmark["title"] for bookmark in page(guest, alice)["bookmarks"])

    assert titles() == "aBcd"
    body = {"bookmark_remove": [ids["B"], UNKNOWN], "bookmark_order": [ids["d"]]}
    changes = alice.post("/user/edit", json={"node_id": alice.id, **body}).json()["changes"]
    assert changes == ["bookmarks_removed:2", "bookmarks_reordered:1"]
    assert titles() == "dac"


def test_looking_up_a_name(guest, alice):
    def lookup(query):
        return guest.get(f"/users/lookup{query}").json()

    assert lookup("?username=+ALICE+") == {"success": 1, "user_id": alice.id, "username": "alice"}
    assert lookup("?username=gods") == fail("User 'gods' not found")
    assert lookup("") == lookup("?username=+") == fail("Missing username parameter")


def test_sanctity(editor, admin):
    found = {"success": True, "username": "Cool Man Eddie", "sanctity": 0}
    for caller, name, expected in (
        (admin, "cool_man_eddie", (200, found)),
        (admin, "", (400, fail("Username parameter required", False))),
        (admin, "nobody", (404, fail("User 'nobody' not found", False))),
        (editor, "Virgil", (403, fail("Admin access required", False))),
    ):
        assert outcome(caller.get("/user/sanctity", params={"username": name})) == expected


@pytest.mark.parametrize(
    ("name", "available"),
    [
        *((name, True) for name in ("odile", "Zoë 2", "thing")),
        *((name, False) for name in ("VIRGIL", "Guest_User", "CST Group", "gods", "writeup")),
        *((name, "invalid") for name in ("!!", "a|b", "a%2Fb", "a b_c", "a  b", "%20a", "a" * 241)),
    ],
    ids=lambda name: str(name)[:12],
)
def test_whether_a_name_is_available(guest, name, available):
    answer = guest.get(f"/user/available/{name}").json()
    assert answer.pop("username") == name.replace("%2F", "/").replace("%20", " ")
    invalid = {"available": False, "reason": "invalid_format"}
    assert answer == (invalid if available == "invalid" else {"available": available})
