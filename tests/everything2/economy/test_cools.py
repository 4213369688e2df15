import pytest

from tests.support.everything2 import UNKNOWN, fail


@pytest.fixture
def cleo(e2):
    return e2.user("cleo", cools=2)


def cool(client, writeup):
    return client.post(f"/cool/writeup/{writeup}").json()


def pick(editor, node_id):
    return editor.post(f"/cool/edcool/{node_id}").json()


def test_a_cool_pays_and_tells_the_author(e2, alice, cleo):
    writeup, _ = e2.writeup(alice)
    awarded = {"success": 1, "message": "C! awarded successfully", "writeup_id": writeup}
    assert cool(cleo, writeup) == awarded | {"cools_remaining": 1}
    assert alice.get(f"/writeups/{writeup}").json()["cools"] == [cleo.ref]
    assert alice.get(f"/users/{alice.id}").json()["experience"] == 20
    assert alice.get(f"/users/{cleo.id}").json()["numcools"] == 1
    (message,) = alice.get("/messages").json()
    assert message["author_user"]["title"] == "Cool Man Eddie"
    assert all(part in message["msgtext"] for part in ("[cleo[user]]", "cooled", "[Tea]"))


def test_refused_cools_change_nothing(e2, alice, cleo, guest):
    (writeup, tea), (own, _) = e2.writeup(alice), e2.writeup(cleo)
    cool(cleo, writeup)
    suspended = e2.user("sid", cools=1)
    e2.seed(suspensions=[{"user": "sid", "type": "cool"}])
    cases = [
        (guest, writeup, "You must be logged in to award C!s"),
        (alice, 0, "You have no C!s remaining"),
        (suspended, writeup, "You have no C!s remaining"),
        (cleo, 0, "Missing writeup_id"),
        (cleo, tea, "Writeup not found"),
        (cleo, own, "You cannot C! your own writeup"),
        (cleo, writeup, "You have already C!'d this writeup"),
    ]
    with e2.unchanged():
        for client, id, error in cases:
            assert cool(client, id) == fail(error)


def test_the_archive_filters_sorts_and_pages(e2, alice, bob, cleo, guest):
    for author, title in [(alice, "b"), (alice, "C"), (bob, "a")]:
        writeup, e2node = e2.writeup(author, title)
    given = [("b", "cleo"), ("C", "cleo"), ("C", "bob"), ("a", "cleo")]
    e2.seed(
        cools=[{"writeup": f"{title} (thing)", "user": user} for title, user in given],
        votes=[{"writeup": "b (thing)", "user": "bob"}],
    )

    def archive(**query):
        return guest.get("/cool_archive", params=query).json()

    def titles(**query):
        return "".join(row["parent_title"] for row in archive(**query)["writeups"])

    assert titles() == titles(orderby="x", limit=101) == "aCCb"
    assert titles(orderby="tstamp ASC", offset=1) == "CCa"
    assert titles(cooluser="ALICE", useraction="written") == "CCb"
    orders = {"title ASC": "abC", "title DESC": "Cba", "cooled DESC, title ASC": "Cab"}
    orders |= {"reputation DESC, title ASC": "baC", "reputation ASC, title ASC": "aCb"}
    assert {order: titles(cooluser="cleo", orderby=order) for order in orders} == orders
    page = archive(limit=1)
    (row,) = page.pop("writeups")
    assert page == {"success": 1, "has_more": 1, "offset": 0, "limit": 1}
    assert row == row | {"writeup_id": writeup, "parent_node_id": e2node, "writeup_type": "thing"}
    assert row == row | {"author_name": "bob", "cooled_by_name": "cleo", "cooled_count": 1}
    assert archive(limit=4)["has_more"] == 0
    empty = {"writeups": [], "has_more": 0}
    assert archive(orderby="title ASC") == fail("This sort option requires a username") | empty
    assert archive(cooluser="x") == fail("User 'x' not found") | empty


def test_any_editor_toggles_the_editor_cool(e2, alice, editor, admin):
    writeup, tea = e2.writeup(alice)
    on = pick(editor, tea)
    assert (on["action"], on["edcooled"]) == ("cooled", 1)
    assert on["edcooled_by"] == {"node_id": editor.id, "title": "edda"}
    assert editor.get(f"/writeups/{writeup}").json()["edcooled"] == 1
    off = pick(admin, tea)
    assert (off["action"], off["edcooled"], "edcooled_by" in off) == ("uncooled", 0, False)
    with e2.unchanged():
        assert pick(alice, tea)["error"] == "Editor access required"
        assert pick(editor, UNKNOWN)["error"] == "Node not found"
        assert pick(editor, writeup)["error"] == "Cannot cool this node"


def test_the_page_of_cool_shows_editors_picks_but_no_drafts(e2, alice, editor, admin, guest):
    _, tea = e2.writeup(alice)
    draft = alice.post("/drafts").json()["draft"]["node_id"]
    allow = {"node_id": draft, "param_name": "override_disable_cool", "param_value": "1"}
    editor.post("/node_parameter/set", json=allow)
    for client, id in [(editor, tea), (admin, editor.id), (editor, alice.id), (editor, draft)]:
        assert pick(client, id)["edcooled"] == 1
    assert guest.get("/page_of_cool/coolnodes?limit=2&offset=1").json() == {
        "success": 1,
        "coolnodes": [
            {"node_id": editor.id, "title": "edda", "cooled_by_name": "root"},
            {"node_id": tea, "title": "Tea", "cooled_by_name": "edda"},
        ],
        "pagination": {"offset": 1, "limit": 2, "total": 3},
    }
    assert guest.get(f"/page_of_cool/endorsements/{editor.id}").json() == {
        "success": 1,
        "editor_id": editor.id,
        "editor_name": "edda",
        "count": 2,
        "nodes": [
            alice.ref,
            {"node_id": tea, "title": "Tea", "type": "e2node", "writeup_count": 1},
        ],
    }
    for id, error in [
        ("x", "invalid_editor_id"),
        (0, "invalid_editor_id"),
        (tea, "editor_not_found"),
    ]:
        assert guest.get(f"/page_of_cool/endorsements/{id}").json() == fail(error)
