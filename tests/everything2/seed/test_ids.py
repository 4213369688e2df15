import pytest

FIRST = 2_300_001
NODES = {
    "users": {"title": "A"},
    "usergroups": {"title": "A"},
    "documents": {"title": "A"},
    "e2nodes": {"title": "A"},
    "writeups": {"title": "B", "author": "A"},
    "drafts": {"title": "A", "author": "A"},
    "polls": {"title": "A"},
    "categories": {"title": "A"},
    "rooms": {"title": "A"},
}


def message(**fields):
    return {"from": "alice", "to": "alice", "message": "Tea"} | fields


def message_ids(client, box):
    return [row["message_id"] for row in client.get("/messages", params={"box": box}).json()]


def test_each_type_of_node_takes_a_fixed_id_and_other_nodes_come_after(e2, alice):
    wanted = dict(zip(NODES, range(FIRST, FIRST + len(NODES)), strict=True))
    ids = e2.seed(**{kind: [item | {"id": wanted[kind]}] for kind, item in NODES.items()})
    assert {kind: min(ids[kind].values()) for kind in NODES} == wanted
    assert alice.get(f"/nodes/{wanted['writeups']}").json()["title"] == "B (thing)"
    later = alice.post("/e2nodes/create", json={"title": "C"}).json()["node_id"]
    assert later > ids["e2nodes"]["B"] > max(wanted.values())


def test_copies_of_a_message_are_numbered_from_its_id(e2, alice):
    # These move up over their own ids, far up, and then down.
    e2.seed(messages=[message(id=2), message(id=50), message(id=20)])
    assert message_ids(alice, "outbox") == [50, 20, 2]
    assert message_ids(alice, "inbox") == [51, 21, 3]
    alice.post("/messages/create", json={"for": "alice", "message": "More"})
    assert min(message_ids(alice, box)[0] for box in ("inbox", "outbox")) > 51


def test_versions_notes_and_notifications_take_fixed_ids(e2):
    editor = e2.user("ed", roles=["editor"], subscriptions=["polls", "node_notes"])
    ids = e2.seed(
        drafts=[{"title": "D", "author": "ed", "versions": [{"id": 70, "doctext": "Old"}]}],
        polls=[{"title": "P"}],
        node_notes=[{"id": 80, "node": "ed", "text": "Kind"}],
        notifications=[{"id": 90, "poll": "P"}],
    )
    assert editor.post("/autosave/70/restore").json()["node_id"] == ids["drafts"]["D"]
    versions = editor.get(f"/autosave/{ids['drafts']['D']}").json()["autosaves"]
    assert [version["autosave_id"] for version in versions] == [71, 70]
    notes = editor.post(f"/nodenotes/{editor.id}/create", json={"notetext": "Very"}).json()["notes"]
    assert [(note["nodenote_id"], note["noter_user"]) for note in notes] == [
        (80, 0),
        (81, editor.id),
    ]
    news = editor.get("/notifications").json()["notifications"]
    assert [item["notified_id"] for item in news] == [91, 90]


@pytest.mark.parametrize(
    ("part", "place", "cause"),
    [
        (
            {"users": [{"id": FIRST, "title": "A"}], "rooms": [{"id": FIRST, "title": "A"}]},
            "rooms[0].id",
            "taken",
        ),
        ({"documents": [{"id": 2_200_000, "title": "A"}]}, "documents[0].id", "2200001"),
        ({"usergroups": [{"id": FIRST, "title": "gods"}]}, "usergroups[0].id", "built-in"),
        ({"messages": [message(id=5), message(id=4)]}, "messages[1].id", "taken"),
        ({"users": [{"title": "A", "ignores": ["B"]}]}, "users[0].ignores[0]", "names no"),
        (
            {"e2nodes": [{"title": "A"}], "firmlinks": [{"from": "A", "to": "A"}]},
            "firmlinks[0].to",
            "itself",
        ),
        (
            {
                "documents": [{"title": "A"}],
                "weblog_entries": [{"group": "gods", "node": "A", "user": "alice"}],
            },
            "weblog_entries[0]",
            "permission",
        ),
    ],
)
def test_a_bad_id_or_link_is_named_and_nothing_loads(server, e2, alice, part, place, cause):
    with e2.unchanged():
        answer = server.controller().post("/seed", json={"everything2": part})
    assert answer.status_code == 422
    assert f'"everything2.{place}"' in answer.text
    assert cause in answer.text
