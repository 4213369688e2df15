import pytest

from tests.support.everything2 import UNKNOWN, fail, outcome

THING, IDEA = 250, 251


def start(client):
    return client.post("/drafts", json={"doctext": "Smoky"}).json()["draft"]["node_id"]


@pytest.fixture
def draft(alice):
    return start(alice)


@pytest.fixture
def tea(e2):
    return e2.seed(e2nodes=[{"title": "Tea"}])["e2nodes"]["Tea"]


@pytest.fixture
def removed(e2):
    drafts = [{"title": "Old", "author": "alice", "status": "removed"}]
    return e2.seed(drafts=drafts)["drafts"]["Old"]


def act(client, draft, action, **body):
    return client.post(f"/drafts/{draft}/{action}", json=body)


def publish(client, draft, parent, **more):
    return act(client, draft, "publish", parent_e2node=parent, wrtype_writeuptype=THING, **more)


def refusal(answer):
    return answer.status_code, answer.json()["error"]


def notes(editor, node_id):
    listed = editor.get(f"/nodenotes/{node_id}").json()["notes"]
    return [(row["notetext"], row["noter_username"]) for row in listed]


def test_the_parent_is_found_or_created(alice, draft, tea):
    def parent(**body):
        return act(alice, draft, "parent", **body).json()["e2node"]

    found = {"node_id": tea, "title": "Tea", "created": False}
    assert parent(e2node_id=tea, e2node_title="Other") == found
    assert parent(e2node_id=None, e2node_title="[tea]") == found
    made = parent(e2node_id=0, e2node_title=" Green  <tea> ")
    assert (made["title"], made["created"]) == ("Green tea", True)
    assert alice.get(f"/e2nodes/{made['node_id']}").json()["createdby"] == alice.ref


def test_a_draft_becomes_the_last_writeup_of_its_e2node(e2, alice, editor, draft):
    first, tea = e2.writeup(alice)
    assert publish(alice, draft, str(tea), feedback_policy_id=0).json() == {
        "success": 1,
        "writeup_id": draft,
        "e2node_id": tea,
        "message": "Draft published successfully",
    }
    group = alice.get(f"/e2nodes/{tea}").json()["group"]
    assert [filed["node_id"] for filed in group] == [first, draft]
    assert (group[1]["title"], group[1]["doctext"]) == ("Tea (thing)", "Smoky")
    assert alice.get("/drafts").json()["pagination"]["total"] == 0
    assert alice.get("/newwriteups").json()[0]["node_id"] == draft
    user = alice.get(f"/users/{alice.id}").json()
    assert (user["numwriteups"], user["experience"], user["GP"]) == (2, 0, 0)
    assert notes(editor, tea) == [("Published from draft", "alice")]
    assert outcome(publish(alice, draft, tea)) == (404, fail("not_found"))


def test_notnew_keeps_it_out_of_new_writeups(alice, draft, tea):
    publish(alice, draft, tea, notnew=1)
    assert alice.get("/newwriteups").json() == []


def test_only_editors_choose_the_time(alice, editor, draft, tea):
    own = start(editor)
    impossible = publish(editor, own, tea, publishtime="2001-02-30 00:00:00")
    assert refusal(impossible) == (400, "invalid_json")
    publish(alice, draft, tea, publishtime="2000-01-01 00:00:00")
    publish(editor, own, tea, publishtime="2001-01-01 00:00:00")
    assert [row["node_id"] for row in alice.get("/newwriteups").json()] == [draft, own]


@pytest.mark.parametrize("action", ["parent", "publish"])
def test_both_steps_begin_with_the_same_refusals(e2, alice, admin, draft, action):
    with e2.unchanged():
        assert refusal(alice.post(f"/drafts/0/{action}", content="{")) == (400, "invalid_id")
        for body in ("{", "[]", '{"e2node_id": [], "parent_e2node": []}'):
            answer = alice.post(f"/drafts/{UNKNOWN}/{action}", content=body)
            assert refusal(answer) == (400, "invalid_json")
        assert outcome(act(alice, UNKNOWN, action)) == (404, fail("not_found"))
        assert refusal(act(admin, draft, action)) == (403, "permission_denied")
        assert outcome(act(alice, "abc", action)) == (405, None)


def test_refusals_of_the_details(e2, alice, draft, tea):
    cases = [
        ("parent", {}, "missing_e2node"),
        ("parent", {"e2node_id": draft, "e2node_title": "Tea"}, "invalid_e2node"),
        ("parent", {"e2node_title": "[ ]"}, "invalid_title"),
        ("publish", {"wrtype_writeuptype": THING}, "missing_parent"),
        ("publish", {"parent_e2node": draft}, "invalid_parent"),
        ("publish", {"parent_e2node": tea, "wrtype_writeuptype": None}, "missing_writeuptype"),
        ("publish", {"parent_e2node": tea, "wrtype_writeuptype": tea}, "invalid_writeuptype"),
    ]
    with e2.unchanged():
        for action, body, error in cases:
            assert refusal(act(alice, draft, action, **body)) == (400, error)


def test_a_suspended_author_waits(server, e2, alice, draft, tea):
    e2.seed(suspensions=[{"user": "alice", "type": "writeup", "seconds": 600}])
    assert refusal(publish(alice, draft, tea)) == (403, "permission_denied")
    server.advance(601)
    assert publish(alice, draft, tea).json()["success"] == 1


def test_a_locked_e2node_takes_nothing(e2, alice, editor, draft, removed, tea):
    editor.post(f"/e2node/{tea}/lock", json={"action": "lock", "reason": "Full"})
    with e2.unchanged():
        assert refusal(publish(alice, draft, tea)) == (200, "node_locked")
        again = act(editor, removed, "republish", e2node_title="Tea", wrtype_writeuptype=THING)
        assert refusal(again) == (200, "node_locked")


def test_an_editor_puts_back_a_removed_writeup(server, alice, editor, removed, tea):
    server.advance(3600)
    publish(alice, newer := start(alice), tea)
    answer = act(
        editor, removed, "republish", e2node_title="Leaves", wrtype_writeuptype=IDEA
    ).json()
    assert answer["message"] == "Draft republished successfully"
    writeup = alice.get(f"/writeups/{removed}").json()
    assert (writeup["title"], writeup["author"], writeup["notnew"]) == (
        "Leaves (idea)",
        alice.ref,
        1,
    )
    assert [row["node_id"] for row in editor.get("/newwriteups").json()] == [newer, removed]
    assert notes(editor, answer["e2node_id"]) == [("Republished writeup by alice", "edda")]


def test_republishing_refusals(e2, alice, editor, draft, removed, tea):
    whole = {"e2node_title": "New", "wrtype_writeuptype": THING}
    cases = [
        (alice, removed, whole, 403, "Only editors or admins can republish removed drafts"),
        (editor, UNKNOWN, {}, 404, "not_found"),
        (editor, draft, {}, 400, "Only removed drafts can be republished"),
        (editor, removed, {"e2node_id": tea}, 400, "e2node_title is required"),
        (editor, removed, {"e2node_title": "New"}, 400, "wrtype_writeuptype is required"),
        (editor, removed, whole | {"wrtype_writeuptype": tea}, 400, "Invalid writeuptype ID"),
        (editor, removed, whole | {"e2node_id": THING}, 400, "Invalid e2node ID"),
        (editor, removed, whole | {"e2node_title": 5}, 400, "invalid_json"),
    ]
    with e2.unchanged():
        for client, id, body, status, error in cases:
            assert outcome(act(client, id, "republish", **body)) == (status, fail(error))
    assert act(editor, removed, "republish", e2node_id=tea, **whole).json()["e2node_id"] == tea


def test_preview_expands_links_and_nothing_else(alice):
    def internal(href, title, label):
        return f"""<a href="{href}" title="{title}" class='populated' >{label}</a>"""

    def external(href, label):
        return f'<a href="{href}" rel="nofollow" class="externalLink">{label}</a>'

    cases = {
        "<b>[Tea]</b>": f"<b>{internal('/title/Tea', 'Tea', 'Tea')}</b>",
        "[Green tea|a cup]": internal("/title/Green+tea", "Green tea", "a cup"),
        "[ann[user]]": internal("/user/ann", "ann", "ann"),
        "[Tea[e2node]|it]": internal("/node/e2node/Tea", "Tea", "it"),
        '[a"b/c|x]': internal("/title/a%22b%2Fc", "a&quot;b/c", "x"),
        "[https://x]": external("https://x", "https://x"),
        '[https://x?a="&amp;b|text]': external("https://x?a=&quot;&amp;b", "text"),
        "[javascript:x]": internal("/title/javascript%3Ax", "javascript:x", "javascript:x"),
        "[] [ ] a[ <i>": "[] [ ] a[ <i>",
    }
    for text, html in cases.items():
        assert alice.post("/drafts/preview", json={"html": text}).json()["html"] == html
    assert alice.post("/drafts/preview").json() == {"success": 1, "html": ""}
    assert outcome(alice.post("/drafts/preview", content="{")) == (400, fail("invalid_json"))
