from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.everything2 import outcome

TEA = {"title": "tea", "writeuptype": "Thing", "doctext": "<p>Leaves & water</p>"}
PUBLIC = {"node_id", "title", "type", "author", "createtime", "creattime", "doctext"}
PUBLIC |= {"writeuptype", "parent"}


@pytest.fixture
def tea(alice):
    return alice.post("/e2nodes/create", json={"title": "Tea"}).json()


def test_a_new_e2node_belongs_to_the_editors(e2, alice, tea):
    assert (tea["author"]["title"], tea["createdby"]) == ("Content Editors", alice.ref)
    assert not {"group", "softlinks", "firmlinks", "doctext"} & tea.keys()
    with e2.unchanged():
        for body in ({}, {"title": " "}, {"title": "x" * 241}, {"title": 5}):
            assert outcome(alice.post("/e2nodes/create", json=body)) == (400, None)
        taken = alice.post("/e2nodes/create", json={"title": "TEA"})
        assert outcome(taken) == (409, {"error": "A node with this title already exists"})


def test_of_racing_equal_titles_one_wins(alice):
    with ThreadPoolExecutor(6) as pool:
        answers = pool.map(lambda _: alice.post("/e2nodes/create", json={"title": "Tea"}), range(6))
    assert sorted(answer.status_code for answer in answers) == [200, *[409] * 5]


def test_creating_and_deleting_a_writeup_moves_the_count(guest, alice, admin, tea):
    made = alice.post("/writeups/create", json=TEA | {"notnew": "1"}).json()
    assert made["parent"] == {"node_id": tea["node_id"], "title": "Tea", "type": "e2node"}
    assert (made["title"], made["writeuptype"]) == ("Tea (thing)", "thing")
    assert (made["doctext"], made["notnew"], made["reputation"]) == (TEA["doctext"], 1, 0)
    second = alice.post("/writeups/create", json=TEA).json()
    assert second["notnew"] == 0
    group = guest.get(f"/e2nodes/{tea['node_id']}").json()["group"]
    assert [filed["node_id"] for filed in group] == [made["node_id"], second["node_id"]]
    assert guest.get(f"/users/{alice.id}").json()["numwriteups"] == 2
    for filed in group:
        admin.post(f"/writeups/{filed['node_id']}/action/delete")
    assert "numwriteups" not in guest.get(f"/users/{alice.id}").json()


def test_a_refused_writeup_changes_nothing(e2, alice, bob, editor, tea):
    e2.seed(suspensions=[{"user": "bob", "type": "writeup"}])
    bad = [TEA | {"title": "Coffee"}, TEA | {"writeuptype": "rumour"}, TEA | {"notnew": 2}]
    bad += [{key: value for key, value in TEA.items() if key != missing} for missing in TEA]
    with e2.unchanged():
        for body in bad:
            assert outcome(alice.post("/writeups/create", json=body)) == (400, None)
        assert outcome(bob.post("/writeups/create", json=TEA)) == (403, None)
    editor.post(f"/e2node/{tea['node_id']}/lock", json={"action": "lock", "reason": "Full"})
    assert outcome(alice.post("/writeups/create", json=TEA)) == (403, None)


def test_what_each_viewer_sees(e2, guest, alice, bob, editor):
    id, parent = e2.writeup(alice)
    voter = e2.user("vera", votesleft=1, cools=1)
    voter.post(f"/vote/writeup/{id}", json={"weight": -1})
    voter.post(f"/cool/writeup/{id}")
    tally = {"reputation": -1, "upvotes": 0, "downvotes": 1, "bookmarked": 0}
    for viewer, private in (
        (guest, {}),
        (bob, {"bookmarked": 0}),
        (alice, tally | {"notnew": 0}),
        (voter, tally | {"vote": -1}),
        (editor, {"bookmarked": 0, "edcooled": 0, "insured": 0}),
    ):
        shown = viewer.get(f"/writeups/{id}").json()
        assert viewer.get(f"/e2nodes/{parent}").json()["group"] == [shown]
        assert shown.pop("cools") == [voter.ref]
        assert {key: value for key, value in shown.items() if key not in PUBLIC} == private


def test_softlinks_come_by_hits_and_not_inside_the_group(e2, guest, alice):
    id, parent = e2.writeup(alice)
    links = [{"from": "Tea", "to": "Milk"}, {"from": "Tea", "to": "alice", "hits": 9}]
    e2.seed(e2nodes=[{"title": "Milk"}], softlinks=links)
    shown = guest.get(f"/e2nodes/{parent}").json()
    assert [(link["title"], link["hits"]) for link in shown["softlinks"]] == [
        ("alice", 9),
        ("Milk", 1),
    ]
    assert guest.get(f"/writeups/{id}").json()["softlinks"] == shown["softlinks"]
    assert "softlinks" not in shown["group"][0]


def test_an_e2node_costs_the_same_at_any_size(server, e2, alice, editor):
    def queries():
        return server.count_queries(lambda: editor.get(f"/e2nodes/{parent}?ajaxIdle=1"))

    _, parent = e2.writeup(alice)
    few = queries()
    e2.seed(
        users=[{"title": f"user {n}"} for n in range(20)],
        writeups=[{"title": "Tea", "author": f"user {n}"} for n in range(20)],
    )
    assert queries() == few


def test_the_writeup_types(guest):
    types = guest.get("/writeuptypes").json()["writeuptypes"]
    assert len(types) == 18
    assert [types[0], types[-1]] == [
        {"node_id": 177599, "title": "definition"},
        {"node_id": 250, "title": "thing"},
    ]
