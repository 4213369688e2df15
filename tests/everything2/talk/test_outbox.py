from tests.support.migrations import run_migration
from tests.support.talk import say, send, texts


def sent(client, group_id):
    """What each copy quotes, oldest first."""
    wanted = {"box": "outbox", "for_usergroup": group_id}
    found = [text.split('"')[1] for text in reversed(texts(client, **wanted))]
    assert client.get("/messages/count", params=wanted).json()["count"] == len(found)
    return found


def mass(client, text, *names):
    client.post("/spamcannon", json={"recipients": names, "message": text})


def test_the_outbox_is_filtered_by_whom_the_sender_addressed(e2, bob, editor):
    poets, cooks = e2.group("poets", editor, bob), e2.group("cooks", editor)
    e2.seed(messages=[{"from": "edda", "to": "poets", "message": "seeded"}])
    send(editor, "poets", "posted")
    say(editor, "/msg {cooks bob poets} typed")
    mass(editor, "one", "cooks", "nobody")
    mass(editor, "several", "cooks", "bob")
    assert sent(editor, poets) == ["seeded", "posted", "typed"]
    assert sent(editor, cooks) == ["typed", "(massmail): one"]
    assert sent(editor, 0) == ["typed", "(massmail): several"]
    copies = editor.get("/messages?box=outbox").json()
    assert [copy.get("for_usergroup") for copy in copies] == [None] * 7
    editor.post(f"/messages/{copies[-1]['message_id']}/action/delete_outbox")
    assert sent(editor, poets) == ["posted", "typed"]


def test_the_migration_files_stored_copies(e2, server, bob, admin):
    def rename(id, title):
        admin.post(f"/admin/node/{id}/basicedit", json={"fields": {"title": title}})

    # Only a group with a member leaves a reader's copy, which has its id.
    odd = 'a" to [b'
    heard, unheard, lost = e2.group("poets", bob), e2.group(odd), e2.group("lost")
    send(admin, "poets", "heard")
    send(admin, odd, "unheard")
    send(admin, "lost", "lost")
    send(admin, "bob", "x to [poets] (usergroup)")
    rename(heard, "bards")
    rename(lost, "found")
    mass(admin, "one", "bards")
    mass(admin, "user", "bob")
    server.advance(1)
    newer = [e2.group(title) for title in ("poets", "lost", "bob")]
    with server.service.database.transaction(write=True) as db:
        db.execute("UPDATE everything2_messages SET group_id = 0 WHERE box = 'outbox'")
        db.execute("UPDATE everything2_message_tallies SET messages = 9 WHERE box = 'outbox'")
        run_migration(db, "0011")
    assert sent(admin, heard) == ["heard", "(massmail): one"]
    assert sent(admin, unheard) == ["unheard"]
    assert sent(admin, 0) == ["x to [poets] (usergroup)", "(massmail): user"]
    assert [sent(admin, id) for id in newer] == [[], [], []]
    assert admin.get("/messages/count?box=outbox").json()["count"] == 6
