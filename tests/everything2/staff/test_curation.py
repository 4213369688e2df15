import pytest

from tests.support.everything2 import UNKNOWN, fail


@pytest.fixture
def tea(e2, alice, editor):
    """An e2node with writeups by Webster 1913, by Alice, and a lede, published in that order."""

    class Tea:
        (webster,) = e2.seed(writeups=[{"title": "Tea", "author": "Webster 1913"}])[
            "writeups"
        ].values()
        idea, id = e2.writeup(alice, writeuptype="idea")
        lede, _ = e2.writeup(alice, writeuptype="lede")

        def post(self, tool, **body):
            return editor.post(f"/e2node/{self.id}/{tool}", json=body).json()

        def shown(self):
            return editor.get(f"/e2nodes/{self.id}").json()

        def order(self):
            return [writeup["node_id"] for writeup in self.shown()["group"]]

    return Tea()


def test_every_tool_needs_an_e2node(editor):
    tools = ("firmlink", "repair", "orderlock", "title", "lock", "reorder", "softlinks")
    for route in (
        *(f"POST {tool}" for tool in tools),
        "GET lock",
        "GET softlinks",
        "DELETE firmlink/1",
    ):
        method, tool = route.split()
        assert editor.request(method, f"/e2node/{editor.id}/{tool}").json() == fail(
            "E2node not found"
        )


def test_firmlinks(e2, alice, editor, tea):
    ids = e2.seed(documents=[{"title": "Milk"}], e2nodes=[{"title": "Milk"}])
    milk = {"node_id": ids["documents"]["Milk"], "title": "Milk"}
    made = tea.post("firmlink", to_node="milk", note_text="see also")
    assert (made["message"], made["target"]) == ("Firmlink created to Milk", milk)
    links = [milk | {"type": "document", "note_text": "see also"}, alice.ref]
    assert tea.post("firmlink", to_node="alice")["firmlinks"] == tea.shown()["firmlinks"] == links

    def unlink(id):
        return editor.delete(f"/e2node/{tea.id}/firmlink/{id}").json()

    with e2.unchanged():
        for title, error in (
            ("", "Target node name required"),
            ("Sugar", "Target node 'Sugar' not found"),
            ("tea", "Cannot firmlink a node to itself"),
            ("MILK", "Firmlink already exists to Milk"),
        ):
            assert tea.post("firmlink", to_node=title) == fail(error)
        assert unlink(UNKNOWN) == fail("Target node not found")
        assert unlink(editor.id) == fail("Firmlink does not exist to edda")
    left = {"success": 1, "message": "Firmlink removed from alice", "firmlinks": links[:1]}
    assert unlink(alice.id) == left


def test_repair_retitles_and_sorts_unless_the_order_is_locked(editor, admin, tea):
    published, kept = tea.order(), "Node repaired successfully (without reordering)"
    admin.post(f"/admin/node/{tea.idea}/basicedit", json={"fields": {"title": "Stray"}})
    assert tea.post("repair", no_reorder=True)["message"] == kept
    assert tea.shown()["group"][1]["title"] == "Tea (idea)"
    locked = {"success": 1, "message": "Writeup order locked", "orderlock_user": editor.id}
    assert tea.post("orderlock") == locked
    assert tea.shown()["orderlock_user"] == editor.id
    assert (tea.post("repair")["message"], tea.order()) == (kept, published)
    assert tea.post("orderlock", unlock=1)["orderlock_user"] == 0
    assert tea.post("repair")["message"] == "Node repaired and reordered successfully"
    assert tea.order() == [tea.lede, tea.idea, tea.webster]


def test_renaming(e2, tea):
    milk = e2.seed(e2nodes=[{"title": "Oat milk"}])["e2nodes"]["Oat milk"]
    with e2.unchanged():
        assert tea.post("title") == tea.post("title", new_title="[]") == fail("New title required")
        assert tea.post("title", new_title=" Tea") == fail("New title is same as current title")
        assert tea.post("title", new_title="oat milk") == fail(
            "An e2node with that title already exists"
        ) | {"existing_id": milk, "existing_url": "/title/Oat%20milk"}
    assert tea.post("title", new_title="TEA")["new_title"] == "TEA"
    renamed = tea.post("title", new_title="[Thé]  a/b")
    assert (renamed["new_title"], renamed["new_url"]) == ("Thé a/b", "/title/Th%C3%A9%20a%2Fb")
    titles = [writeup["title"] for writeup in tea.shown()["group"]]
    assert titles == ["Thé a/b (thing)", "Thé a/b (idea)", "Thé a/b (lede)"]


def test_locking(editor, tea):
    assert tea.post("lock") == {"success": 1, "locked": 0}
    assert tea.post("lock", action="lock") == fail("Lock reason required")
    assert tea.post("lock", action="bolt") == fail('Invalid action. Use "lock" or "unlock"')
    locked = {"success": 1, "message": "Node locked", "locked": 1, "user_id": editor.id}
    assert tea.post("lock", action="lock", reason="Full") == locked
    assert tea.post("lock", action="lock", reason="Again") == fail("Node is already locked")
    lock = editor.get(f"/e2node/{tea.id}/lock").json()["lock"]
    assert lock == {"reason": "Full", "user_id": editor.id}
    shown = {
        "locked": 1,
        "lock_reason": "Full",
        "lock_user_id": editor.id,
        "lock_user_title": "edda",
    }
    assert tea.shown().items() >= shown.items()
    assert tea.post("lock", action="unlock") == {
        "success": 1,
        "message": "Node unlocked",
        "locked": 0,
    }
    assert shown.keys() & tea.shown().keys() == {"locked"}


def test_reordering(e2, editor, tea):
    published, wanted = tea.order(), [tea.idea, tea.lede, tea.webster]
    incomplete = "writeup_ids must contain all writeups in the e2node"
    with e2.unchanged():
        assert tea.post("reorder") == fail("writeup_ids array required")
        for ids, error in (
            ("all", "writeup_ids array required"),
            ([*wanted, 5], "Writeup 5 does not belong to this e2node"),
            (wanted[1:], incomplete),
            ([tea.idea, *wanted], incomplete),
        ):
            assert tea.post("reorder", writeup_ids=ids, lock_order=1) == fail(error)
    done = tea.post("reorder", writeup_ids=wanted, lock_order=True)
    assert done["message"] == "Order locked. Writeup order updated successfully"
    assert (done["orderlock_user"], tea.order()) == (editor.id, wanted)
    done = tea.post("reorder", writeup_ids=wanted, reset_to_default=1)
    assert done["message"] == "Writeup order reset to default (by publish time)"
    assert (done["orderlock_user"], tea.order()) == (editor.id, published)
    unlocked = {"success": 1, "message": "Order unlocked", "orderlock_user": 0}
    assert tea.post("reorder", lock_order=0) == unlocked


def test_softlinks(e2, alice, editor, tea):
    e2.seed(softlinks=[{"from": "Tea", "to": "alice"}, {"from": "Tea", "to": "edda", "hits": 4}])
    listed = editor.get(f"/e2node/{tea.id}/softlinks").json()
    assert [link["title"] for link in listed["softlinks"]] == ["edda", "alice"]
    assert tea.post("softlinks") == listed
    for ids in ([], 5):
        assert tea.post("softlinks", delete_ids=ids) == fail("delete_ids array required")
    assert tea.post("softlinks", delete_ids=[alice.id, UNKNOWN]) == {
        "success": 1,
        "message": "Deleted 1 softlink(s)",
        "deleted_count": 1,
        "softlinks": [{"node_id": editor.id, "title": "edda", "hits": 4}],
    }
