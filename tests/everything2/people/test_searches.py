import pytest

from tests.support.everything2 import fail, outcome


def names(client, q, **more):
    found = client.get("/node_search", params={"q": q, **more}).json()
    assert found["count"] == len(found["results"])
    return [
        (match["title"], match["alias"]) if "alias" in match else match["title"]
        for match in found["results"]
    ]


def test_names_complete_by_prefix(e2, guest):
    users = ["Mark", "mab", "m_x", "Omar", "Éloi"]
    e2.seed(users=[{"title": name} for name in users], documents=[{"title": "manual"}])
    group = e2.group("makers", "mab")
    assert names(guest, " MA ") == ["mab", "Mark"]
    assert names(guest, "ma", scope="usergroups") == ["makers"]
    assert names(guest, "ma", scope="users_and_groups") == ["mab", "makers", "Mark"]
    assert names(guest, "ma", scope="users_and_groups", limit=2) == ["mab", "makers"]
    assert names(guest, "ma", scope="group_addable", group_id=group, limit=0) == ["Mark"]
    assert [names(guest, q) for q in ("m_", "%", "él")] == [["m_x"], [], ["Éloi"]]
    echoed = guest.get("/node_search?q=+zz").json()
    assert (echoed["scope"], echoed["search_term"]) == ("users", "zz")


def test_message_recipients(e2, guest, alice, admin):
    e2.seed(users=[{"title": "zed"}, {"title": "max", "message_forward_to": "zed"}])
    e2.seed(users=[{"title": "mab"}, {"title": "mabel", "message_forward_to": "mab"}])
    e2.group("makers", alice)
    e2.group("masons")
    e2.user("Mark").post("/messageignores/create", json={"ignore_id": alice.id})
    for caller, others in (
        (alice, ["makers"]),
        (guest, ["Mark"]),
        (admin, ["makers", "Mark", "masons"]),
    ):
        assert names(caller, "ma", scope="message_recipients") == ["mab", *others, ("zed", "max")]


@pytest.mark.parametrize(
    ("query", "error"),
    [
        ("scope=x", "Search term (q) is required"),
        ("q=+", "Search term (q) is required"),
        ("q=a&scope=group_addable", "group_id parameter is required for group_addable scope"),
        (
            "q=a&scope=x",
            "Invalid scope. Must be one of: users, usergroups, users_and_groups, group_addable, "
            "message_recipients",
        ),
    ],
)
def test_a_refused_name_search(guest, query, error):
    assert outcome(guest.get(f"/node_search?{query}")) == (200, fail(error))


@pytest.fixture
def shelf(e2, alice):
    """Alice's writeups B, c and A, published in that order. The second is hidden."""
    ids = {}
    for title, type, hits in (("B", "idea", 5), ("c", "person", 9), ("A", "thing", 5)):
        ids[title], _ = e2.writeup(alice, title, writeuptype=type, hits=hits, notnew=title == "c")
    return ids


def listed(client, **query):
    return client.get("/user_search/", params={"username": "ALICE", **query}).json()


def order(client, **query):
    return "".join(row["parent_title"] for row in listed(client, **query)["writeups"])


def test_an_authors_writeups_in_each_order(e2, guest, shelf):
    voter = e2.user("vera", votesleft=1, cools=1)
    voter.post(f"/vote/writeup/{shelf['B']}", json={"weight": -1})
    voter.post(f"/cool/writeup/{shelf['A']}")
    expected = {"": "AcB", "sideways": "AcB", "publishtime_asc": "BcA", "title_asc": "ABc"}
    expected |= {"type_asc": "cAB", "hits_desc": "cBA", "reputation_desc": "cAB"}
    expected |= {"cools_desc": "ABc"}
    assert {name: order(guest, orderby=name) for name in expected} == expected
    assert sorted(order(guest, orderby="random")) == ["A", "B", "c"]


def test_paging_and_the_hidden_filter(guest, alice, editor, shelf):
    page = listed(guest, page=2, per_page=2, orderby="sideways")
    assert [row["node_id"] for row in page.pop("writeups")] == [shelf["B"]]
    assert page == {"username": "alice", "user_id": alice.id, "orderby": "sideways"} | {
        "total": 3,
        "page": 2,
        "per_page": 2,
        "total_pages": 2,
        "can_see_rep": 0,
        "is_self": 0,
        "is_editor": 0,
    }
    assert listed(guest, page=-1, per_page=101).items() >= {"page": 1, "per_page": 50}.items()
    assert order(guest, page=10**30) == ""
    assert [order(client, filter_hidden=2) for client in (guest, alice, editor)] == [
        "AcB",
        "c",
        "c",
    ]
    assert listed(alice, filter_hidden=1)["total"] == 2


def test_what_each_viewer_sees_of_a_listed_writeup(e2, guest, alice, bob, editor, shelf):
    voter = e2.user("vera", votesleft=1)
    voter.post(f"/vote/writeup/{shelf['A']}", json={"weight": 1})
    editor.post(f"/admin/writeup/{shelf['A']}/insure")
    public = listed(guest)["writeups"][0]
    assert public.items() >= {"title": "A (thing)", "writeup_type": "thing", "hits": 5}.items()
    assert len(public) == 8
    for viewer, private in (
        (bob, {"user_vote": None}),
        (voter, {"user_vote": 1, "reputation": 1}),
        (alice, {"reputation": 1, "hidden": 0, "upvotes": 1, "downvotes": 0}),
        (editor, {"reputation": 1, "hidden": 0, "user_vote": None, "has_note": 1}),
    ):
        assert listed(viewer)["writeups"][0] == public | private
    assert [row["has_note"] for row in listed(editor)["writeups"]] == [1, 0, 0]


def test_an_unknown_or_missing_author(guest):
    unknown = {"error": "User not found", "username": "ALICE", "writeups": [], "total": 0}
    assert listed(guest) == unknown
    assert outcome(guest.get("/user_search")) == (400, {"error": "username parameter is required"})


def test_listing_the_nodes_of_a_type(e2, alice, editor, admin):
    by = {"b": "alice", "C": "edda", "a": "alice"}
    e2.seed(documents=[{"title": title, "author": author} for title, author in by.items()])

    def titles(**query):
        found = editor.get("/list_nodes/list", params={"type_id": 3, **query}).json()
        return "".join(node["title"] for node in found["nodes"])

    assert [titles(sort1=order) for order in ("x", "nameA", "nameD", "idD")] == [
        "bCa",
        "abC",
        "Cba",
        "aCb",
    ]
    assert titles(sort1="authorD", sort2="nameA") == "Cab"
    assert titles(filter_user="alice", offset=1) == "a"
    assert titles(filter_user="alice", filter_user_not=1) == "C"
    assert titles(filter_user="nobody", filter_user_not=1) == "bCa"
    found = editor.get("/list_nodes/list?type_id=3&filter_user=ALICE").json()
    assert found.items() >= {"total": 2, "page_size": 75, "filter_user_name": "alice"}.items()
    assert [(node["author_name"], node["can_edit"]) for node in found["nodes"]] == [
        ("alice", 0)
    ] * 2
    unknown = admin.get("/list_nodes/list?type_id=2").json()
    assert unknown.items() >= {"nodes": [], "type_name": "unknown", "page_size": 100}.items()
    for bad in ("", "0", "x"):
        assert admin.get(f"/list_nodes/list?type_id={bad}").json() == fail("Invalid type ID")


def test_a_developer_is_not_shown_others_drafts(e2, alice, editor):
    developer = e2.user("dev", roles=["developer"])
    for author in (alice, developer):
        author.post(f"/admin/writeup/{e2.writeup(author)[0]}/remove")
    found = [
        client.get("/list_nodes/list?type_id=2035430").json() for client in (developer, editor)
    ]
    assert [(page["total"], len(page["nodes"]), page["page_size"]) for page in found] == [
        (1, 1, 60),
        (2, 2, 75),
    ]


@pytest.mark.parametrize(
    "path",
    [
        "/user_search?username=alice",
        "/list_nodes/list?type_id=117",
        "/node_search?q=a&scope=message_recipients",
    ],
)
def test_a_list_costs_the_same_at_any_length(server, e2, editor, shelf, path):
    def queries():
        return server.count_queries(lambda: editor.get(f"{path}&ajaxIdle=1"))

    few = queries()
    e2.seed(
        users=[{"title": f"a{n}", "message_forward_to": "EDB"} for n in range(15)],
        writeups=[{"title": f"Tea {n}", "author": "alice"} for n in range(15)],
    )
    assert queries() == few


def test_a_forward_to_a_deleted_node_counts_as_none(e2, alice, admin):
    ids = e2.seed(
        users=[
            {"title": "zed"},
            {"title": "mab", "message_forward_to": "zed"},
            {"title": "max", "message_forward_to": "desk"},
        ],
        usergroups=[{"title": "desk"}],
    )
    for id in (ids["users"]["zed"], ids["usergroups"]["desk"]):
        admin.post(f"/nodes/{id}/action/delete")
    assert names(alice, "ma", scope="message_recipients") == ["mab", "max"]
    e2.seed(documents=[{"title": "Rules", "id": ids["users"]["zed"]}])
    assert names(alice, "ma", scope="message_recipients") == ["mab", "max"]
