import pytest
from sqlmodel import select

from models.everything2.tables import CategoryMember
from tests.support.everything2 import UNKNOWN, fail, outcome
from triptych.kit.db.queries import Query


@pytest.fixture
def ids(e2, alice):
    """Three categories, each holding the e2nodes a, b and c."""
    e2.group("club", alice)
    owners = {"Own": "alice", "club's": "club", "Public": "Guest User"}
    seeded = e2.seed(
        e2nodes=[{"title": letter} for letter in "abcd"],
        categories=[
            {"title": owner, "owner": owners[owner], "members": [*"abc"]} for owner in owners
        ],
    )
    return seeded["categories"] | seeded["e2nodes"]


def post(client, action, **body):
    return outcome(client.post(f"/category/{action}", json=body))


def done(message, **keys):
    return 200, {"success": 1, "message": message, **keys}


def offered(client, **query):
    answer = client.get("/category/list", params=query).json()
    return [
        [category["title"] for category in answer[f"{key}_categories"]]
        for key in ("your", "public", "other")
    ]


def members(server, category_id):
    """No route shows their order."""
    query = select(CategoryMember.member_id).filter_by(category_id=category_id)
    with server.service.database.transaction() as db:
        return Query(query.order_by(CategoryMember.position)).all(db)


def test_the_list_depends_on_the_caller(alice, bob, editor, guest, ids):
    assert offered(alice) == [["club's", "Own"], ["Public"], []]
    assert offered(bob) == [[], ["Public"], []]
    assert offered(editor) == [[], ["Public"], ["club's", "Own"]]
    public = {"node_id": ids["Public"], "title": "Public", "author_user": 779713}
    answer = editor.get("/category/list").json()
    assert answer["public_categories"] == [public | {"author_username": "Guest User"}]
    assert answer["is_editor"] == 1
    assert outcome(guest.get("/category/list")) == (401, fail("Must be logged in"))


def test_members_are_added_reordered_and_removed(server, alice, ids):
    own, (a, b, c, d) = ids["Own"], (ids[letter] for letter in "abcd")
    added = post(alice, "add_member", category_id=own, node_id=str(d))
    assert added == done("Node added to category", category_title="Own")
    assert offered(alice, node_id=d) == [["club's"], ["Public"], []]
    again = post(alice, "add_member", category_id=own, node_id=d)
    assert again == (409, fail("Node is already in this category"))
    order = [c, UNKNOWN, a, c]
    assert post(alice, "reorder_members", node_id=own, member_ids=order) == done(
        "Member order updated"
    )
    assert members(server, own) == [c, a, b, d]
    assert post(alice, "remove_member", node_id=own, member_id=a) == done(
        "Member removed from category"
    )
    assert members(server, own) == [c, b, d]


@pytest.mark.parametrize(
    ("who", "title", "allowed"),
    [
        ("alice", "Own", "add arrange describe"),
        ("alice", "club's", "add arrange describe"),
        ("admin", "Own", "add arrange describe"),
        ("bob", "Own", ""),
        ("bob", "club's", ""),
        ("bob", "Public", "add describe"),
        ("editor", "Own", "add arrange"),
        ("editor", "Public", "add arrange describe"),
    ],
)
def test_who_may_do_what(request, ids, who, title, allowed):
    client, id = request.getfixturevalue(who), ids[title]
    unmanaged = "You cannot manage members of this category"
    attempts = [
        (
            "add",
            "add_member",
            {"category_id": id, "node_id": ids["d"]},
            "You cannot add to this category",
        ),
        ("arrange", "reorder_members", {"node_id": id, "member_ids": []}, unmanaged),
        ("arrange", "remove_member", {"node_id": id, "member_id": ids["a"]}, unmanaged),
        (
            "describe",
            "update",
            {"node_id": id, "doctext": "New"},
            "You do not have permission to edit this category",
        ),
    ]
    for right, action, body, error in attempts:
        status, answer = post(client, action, **body)
        assert (status, answer.get("error")) == ((200, None) if right in allowed else (403, error))
    assert client.get(f"/nodes/{id}").json()["doctext"] == ("New" if "describe" in allowed else "")


def test_editors_rename_and_hand_over(alice, bob, editor, ids):
    def change(**body):
        return post(editor, "update_meta", node_id=ids["Own"], **body)

    assert change() == change(title="Own", author_user=alice.id) == done("No changes to save")
    assert change(title=" [Teas] ", author_user=bob.id) == done("Category settings updated")
    assert offered(bob)[0] == ["Teas"]
    assert change(title="public") == (409, fail("A category named 'public' already exists"))
    refused = post(bob, "update_meta", node_id=ids["Own"], title="Mine")
    assert refused == (403, fail("Only editors can change category settings"))


def test_editors_look_up_owners(alice, editor):
    def look_up(name, client=editor):
        return outcome(client.get("/category/lookup_owner", params={"name": name}))

    assert look_up("ALICE") == (200, {"success": 1, "found": 1} | alice.ref)
    assert look_up("gods")[1]["type"] == "usergroup"
    assert look_up("nobody") == (200, {"success": 1, "found": 0})
    assert look_up("") == (400, fail("name parameter is required"))
    assert look_up("alice", alice) == (403, fail("Only editors can lookup owners"))


def test_what_is_unreadable_or_barred_cannot_be_added(alice, bob, editor, ids):
    draft = alice.post("/drafts").json()["draft"]["node_id"]
    hidden = post(bob, "add_member", category_id=ids["Public"], node_id=draft)
    assert hidden == (404, fail("Target node not found"))
    bar = {"node_id": ids["d"], "param_name": "disable_category", "param_value": "1"}
    editor.post("/node_parameter/set", json=bar)
    assert post(bob, "add_member", category_id=ids["Public"], node_id=ids["d"])[0] == 403


def test_refusals_change_nothing(e2, admin, ids):
    own, a = {"node_id": ids["Own"]}, ids["a"]
    cases = [
        ("add_member", own, 400, "category_id and node_id are required"),
        ("add_member", own | {"category_id": a}, 404, "Node is not a category"),
        (
            "add_member",
            {"category_id": ids["Own"], "node_id": UNKNOWN},
            404,
            "Target node not found",
        ),
        ("remove_member", own, 400, "node_id and member_id are required"),
        ("remove_member", own | {"member_id": ids["d"]}, 404, "Member not found in category"),
        ("reorder_members", {}, 400, "node_id is required"),
        ("reorder_members", own | {"member_ids": a}, 400, "member_ids array is required"),
        ("reorder_members", {"node_id": UNKNOWN, "member_ids": []}, 404, "Category not found"),
        ("update", {"doctext": ""}, 400, "node_id is required"),
        ("update", {"node_id": a}, 404, "Node is not a category"),
        ("update_meta", {"node_id": UNKNOWN}, 404, "Category not found"),
        ("update_meta", own | {"title": "[]"}, 400, "Title cannot be empty"),
        ("update_meta", own | {"title": "New", "author_user": UNKNOWN}, 400, "Invalid owner"),
        ("update_meta", own | {"author_user": a}, 400, "Owner must be a user or usergroup"),
    ]
    with e2.unchanged():
        for action, body, status, error in cases:
            assert post(admin, action, **body) == (status, fail(error))


def test_a_nodes_categories_say_who_may_take_it_out(e2, guest, alice, bob, editor):
    def held(client, node_id):
        return client.get("/category/node_categories", params={"node_id": node_id}).json()

    _, tea = e2.writeup(alice)
    e2.group("poets", bob)
    owners = {"c": "alice", "B": "poets", "a": "Guest User"}
    ids = e2.seed(
        categories=[
            {"title": name, "owner": by, "members": ["Tea"]} for name, by in owners.items()
        ],
        drafts=[{"title": "Secret", "author": "alice"}],
    )
    listed = [(each["title"], each["is_public"]) for each in held(guest, tea)["categories"]]
    assert listed == [("a", 1), ("B", 0), ("c", 0)]
    for client, flags in (guest, "000"), (alice, "001"), (bob, "010"), (editor, "111"):
        assert "".join(str(each["can_remove"]) for each in held(client, tea)["categories"]) == flags
    draft = ids["drafts"]["Secret"]
    alice.post(
        "/category/add_member", json={"category_id": ids["categories"]["c"], "node_id": draft}
    )
    assert [len(held(client, draft)["categories"]) for client in (alice, bob)] == [1, 0]
    assert held(guest, "x") == fail("node_id is required")
