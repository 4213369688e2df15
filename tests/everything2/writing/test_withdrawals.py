from models.everything2.tables import FormerListing, Withdrawal
from tests.support.everything2 import refusal
from tests.support.migrations import run_migration
from triptych.everything2.core import nodes

THING = 250
LONG = "x" * 240


def withdraw(client, id):
    assert client.post(f"/admin/writeup/{id}/remove", json={"reason": "Thin"}).status_code == 200
    return client.get(f"/drafts/{id}").json()["draft"]["title"]


def publish(client, id, parent, **more):
    body = {"parent_e2node": parent, "wrtype_writeuptype": THING, **more}
    return client.post(f"/drafts/{id}/publish", json=body)


def republish(editor, id):
    body = {"e2node_title": "Tea", "wrtype_writeuptype": THING}
    assert editor.post(f"/drafts/{id}/republish", json=body).json()["success"] == 1


def new(client):
    return [row["node_id"] for row in client.get("/newwriteups").json()]


def test_every_row_is_as_it_was_after_publishing_again(server, e2, alice, bob, admin):
    def rows():
        stored = e2.snapshot()
        return stored, set(stored.pop("everything2_node_notes"))

    id, parent = e2.writeup(alice, hits=37, notnew=True)
    title = "Tea (thing)"
    category = e2.seed(
        usergroups=[{"title": "Tasters", "members": ["bob"]}],
        votes=[{"writeup": title, "user": "bob"}, {"writeup": title, "user": "root", "weight": -1}],
        cools=[{"writeup": title, "user": "bob"}],
        editor_cools=[{"node": title, "user": "root"}],
        bookmarks=[{"node": title, "user": "bob"}, {"node": title, "user": "alice"}],
        categories=[{"title": "Drinks", "owner": "bob", "members": ["Tea", title]}],
        weblog_entries=[{"group": "Tasters", "node": title, "user": "bob"}],
        node_notes=[{"node": title, "text": "Fine"}],
    )["categories"]["Drinks"]
    assert bob.post("/user/edit", json={"node_id": bob.id, "bookmark_order": [id]}).json()[
        "success"
    ]
    alice.post("/autosave", json={"node_id": id, "doctext": "Smoky"})
    admin.post(f"/admin/writeup/{id}/insure")
    closed = {"node_id": id, "param_name": "prevent_vote", "param_value": 1}
    assert admin.post("/node_parameter/set", json=closed).json()["success"] == 1
    before, notes = rows()
    server.advance(60)

    withdraw(alice, id)
    assert "bookmarks" not in bob.get(f"/users/{bob.id}").json()
    assert bob.get(f"/category/list?node_id={id}").json()["your_categories"]
    publish(alice, id, parent)
    after, more_notes = rows()
    assert after == before
    assert notes < more_notes

    # A list may change while the writeup is away.
    withdraw(alice, id)
    again = {"category_id": category, "node_id": id}
    assert admin.post("/category/add_member", json=again).json()["success"] == 1
    assert admin.post(f"/nodes/{bob.id}/action/delete").json() == {"deleted": bob.id}
    assert publish(alice, id, parent).json()["success"] == 1
    assert admin.post("/category/add_member", json=again).status_code == 409
    assert alice.get(f"/writeups/{id}").json()["bookmarked"] == 1


def test_only_an_editor_ends_a_removal(e2, guest, alice, editor, admin):
    id, parent = e2.writeup(alice)
    withdraw(editor, id)
    for status in ("private", "public", "review"):
        revised = alice.put(f"/drafts/{id}", json={"status": status, "doctext": status}).json()
        assert revised["updated"] == {"doctext": 1}
    assert alice.post(f"/nodes/{id}/action/update", json={"status": "private"}).status_code == 200
    for action in ("lock", "unlock"):
        assert admin.post(f"/admin/user/{alice.id}/{action}").json()["success"] == 1
    with e2.unchanged():
        assert refusal(publish(alice, id, parent)) == (403, "permission_denied")
        assert alice.post(f"/nodes/{id}/action/clone", json={"title": "Copy"}).status_code == 403
    republish(editor, id)
    assert guest.get(f"/writeups/{id}").json()["doctext"] == "review"
    withdraw(alice, id)
    assert publish(alice, id, parent, notnew=0).json()["success"] == 1
    assert new(guest) == []

    own, _ = e2.writeup(editor)
    withdraw(admin, own)
    assert refusal(publish(editor, own, parent)) == (403, "permission_denied")


def test_an_author_lifts_only_their_own_hide(e2, guest, alice, editor, admin):
    def shown_again(client, id, **options):
        withdraw(client, id)
        assert publish(client, id, parent, **options).json()["success"] == 1
        return id in new(guest)

    id, parent = e2.writeup(alice, notnew=True)
    assert not shown_again(alice, id)
    assert shown_again(alice, id, notnew=0)
    assert not shown_again(alice, id, notnew=1)
    editor.post(f"/hidewriteups/{id}/action/hide")
    assert not shown_again(alice, id, notnew=0)
    copy = admin.post(f"/nodes/{id}/action/clone", json={"title": "Copy"}).json()["cloned_node_id"]
    assert not shown_again(admin, copy, notnew=0)
    editor.post(f"/hidewriteups/{id}/action/show")
    assert shown_again(alice, id)


def test_a_hide_from_before_the_migration_is_an_editors(server, e2, guest, alice):
    hidden, parent = e2.writeup(alice, notnew=True)
    shown, _ = e2.writeup(alice)
    with server.service.database.transaction(write=True) as db:
        for table in (FormerListing, Withdrawal):
            table.__table__.drop(db.connection())
        db.execute("ALTER TABLE everything2_writeups DROP COLUMN hidden_by_editor")
        run_migration(db, "0012")
    for id in (hidden, shown):
        withdraw(alice, id)
        publish(alice, id, parent, notnew=0)
    assert new(guest) == [shown]


def test_a_writeup_removed_before_the_migration_awaits_an_editor(server, e2, alice, bob, editor):
    id, parent = e2.writeup(alice, doctext="Smoky")
    praise = [{"writeup": "Tea (thing)", "user": "bob"}]
    e2.seed(votes=praise, cools=praise)
    withdraw(editor, id)
    with server.service.database.transaction(write=True) as db:
        db.delete(db.get(Withdrawal, id))
    assert refusal(publish(alice, id, parent)) == (403, "permission_denied")
    republish(editor, id)
    shown = alice.get(f"/writeups/{id}").json()
    assert (shown["doctext"], shown["reputation"], len(shown["cools"])) == ("Smoky", 1, 1)


def test_a_copy_is_held_to_the_rules_of_publishing(e2, alice, admin):
    def refused():
        with e2.unchanged():
            return refusal(admin.post(f"/writeups/{id}/action/clone", json={"title": "Copy"}))

    id, parent = e2.writeup(alice)
    admin.post(f"/e2node/{parent}/lock", json={"action": "lock", "reason": "Full"})
    assert refused() == (403, "This e2node takes no new writeups")
    admin.post(f"/e2node/{parent}/lock", json={"action": "unlock"})
    e2.seed(suspensions=[{"user": "root", "type": "writeup"}])
    assert refused() == (403, "You are suspended from publishing")


def test_the_server_takes_back_the_titles_that_it_made(e2, alice, admin):
    longest = "y" * 240
    admin.post(f"/nodes/{THING}/action/clone", json={"title": longest})
    ids = [e2.writeup(alice, LONG, writeuptype=type)[0] for type in ["thing", longest] * 2]
    moved, _ = e2.writeup(alice)
    admin.post("/writeup_reparent/reparent", json={"new_e2node_id": LONG, "writeup_ids": [moved]})
    renamed, parent = e2.writeup(alice)
    admin.post(f"/e2node/{parent}/title", json={"new_title": "z" * 240})
    form = admin.get(f"/admin/node/{renamed}/basicedit").json()["fields"]["title"]
    assert len(form["value"]) == form["maxLength"] == 248
    given = {id: withdraw(alice, id) for id in (*ids, moved, renamed)}
    assert list(given.values()) == [
        f"{LONG} (thing)",
        f"{LONG} ({longest})",
        f"{LONG} (thing) (1)",
        f"{LONG[:236]} (1)",
        f"{LONG} (thing) (2)",
        f"{'z' * 240} (thing)",
    ]
    for id, title in given.items():
        assert alice.put(f"/drafts/{id}", json={"title": title}).json()["updated"] == {}
        assert alice.get(f"/nodes/lookup/draft/{title}").json()["node_id"] == id
        alice.put(f"/drafts/{id}", json={"title": "Short"})
        edited = admin.post(f"/admin/node/{id}/basicedit", json={"fields": {"title": title}})
        assert edited.json()["title"] == title
        assert admin.post("/drafts", json={"title": title}).json()["draft"]["title"] == title
    with e2.unchanged():
        for title in (f"{LONG}x", f"{LONG}x (thing)", f"{LONG} ({longest}y)", "a\0"):
            answer = alice.put(f"/drafts/{moved}", json={"title": title})
            assert refusal(answer) == (400, "invalid_json")


def test_an_authors_drafts_differ_in_title(server, e2, alice, bob, editor):
    first, second, third = (e2.writeup(alice, "a[b]")[0] for _ in range(3))
    given = withdraw(alice, first), withdraw(editor, second), withdraw(alice, third)
    assert given == ("a[b] (thing)", "a[b] (thing) (1)", "a[b] (thing) (2)")
    assert withdraw(bob, e2.writeup(bob, "a[b]")[0]) == "a[b] (thing)"

    # Folding joins these letters in threes, so a cut title's key is short.
    jamo = "\u1112\u1161\u11ab" * 80
    many = [{"title": title, "author": "alice"} for title in [jamo] * 3 + ["Tea"] * 12]
    assert len(e2.seed(drafts=many)["drafts"]) == len(many)

    # 0.1.0 could store two drafts under one title.
    with server.service.database.transaction(write=True) as db:
        nodes.rename(db, nodes.get(db, second), given[0])
    for id in (first, second):
        saved = alice.put(f"/drafts/{id}", json={"title": given[0], "doctext": "Kept"})
        assert saved.json()["updated"] == {"doctext": 1}
        assert alice.get(f"/drafts/{id}").json()["draft"]["title"] == given[0]
