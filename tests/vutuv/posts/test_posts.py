import pytest

from tests.vutuv.support import NOBODY, errors, ok, set_state, write

PRIVATE = [{"wildcard": "everyone"}]


def path(post):
    return f"/posts/{post['id']}"


def test_a_post(server, ada, bob):
    post = write(ada, f"  {'x' * 201}\nmore ", tags=f"b, A, ,a, {'y' * 61}, d, e, f")
    assert post["body_markdown"] == f"{'x' * 201}\nmore"
    assert post["description"] == "x" * 200
    assert post["tags"] == ["A", "b", "d", "e"]
    assert post["url"] == f"{server.url}/ada{path(post)}"
    assert post["title"] == f"Ada Quill · {post['published_on']}"
    assert ok(bob.get(path(post))) | {"generated_at": ""} == post | {"generated_at": ""}


def test_the_body_is_measured_after_trimming(ada):
    assert len(write(ada, "é" * 20000 + "\n")["body_markdown"]) == 20000
    too_long = ada.post("/posts", json={"body": "é" * 20001})
    assert errors(too_long) == {"body": ["should be at most 20000 character(s)"]}
    assert errors(ada.post("/posts", json={"body": " \n"})) == {"body": ["can't be blank"]}


def test_invalid_denials(ada, bob):
    for denials in (
        "everyone",
        ["everyone"],
        [{}],
        PRIVATE * 1001,
        [{"wildcard": "strangers"}],
        *([{"wildcard": "everyone", "denied_user_id": id}] for id in (bob.id, "")),
        *([{"denied_user_id": id}] for id in (NOBODY, ada.id, "bob")),
    ):
        problem = ok(ada.post("/posts", json={"body": "Hi", "denials": denials}), 422)
        assert (problem["reason"], list(problem["errors"])) == ("invalid_denials", ["denials"])
    assert ok(ada.get("/users/ada/posts"))["total"] == 0


def test_every_failing_field_is_listed(ada):
    fields = {"body": 7, "tags": {}, "denials": [{}], "image_ids": [NOBODY]}
    post = write(ada)
    for answer in (
        ada.post("/posts", json=fields),
        ada.post(f"{path(post)}/replies", json=fields),
        ada.patch(path(post), json=fields),
    ):
        assert errors(answer).keys() == fields.keys()


def test_a_change_keeps_what_is_not_sent(server, ada, bob):
    post = write(ada, "Typo", tags=["one"], denials=PRIVATE * 2)
    server.advance(2 * 86400)
    changed = ok(ada.patch(path(post), json={"body": "Fixed"}))
    assert (changed["body_markdown"], changed["tags"]) == ("Fixed", ["one"])
    assert changed["published_on"] == post["published_on"]
    assert bob.get(path(post)).status_code == 404
    assert errors(ada.patch(path(post), json={"body": "", "denials": []})).keys() == {"body"}
    assert bob.get(path(post)).status_code == 404
    ok(ada.patch(path(post), json={"denials": [], "tags": []}))
    seen = ok(bob.get(path(post)))
    assert (seen["body_markdown"], seen["tags"]) == ("Fixed", [])


def test_only_the_author_changes_or_deletes_a_post(ada, bob):
    post = write(ada)
    assert bob.patch(path(post), json={"body": 7}).status_code == 404
    assert bob.delete(path(post)).status_code == 404
    ok(ada.delete(path(post)), 204)
    assert ada.get(path(post)).status_code == 404


@pytest.mark.parametrize("spread", ["reply", "repost"])
def test_replies_and_reposts_lock_the_audience_while_they_last(ada, bob, spread):
    post = write(ada)
    bob.put(f"{path(post)}/like")
    if spread == "reply":
        undo = path(write(bob, to=post, denials=PRIVATE))
    else:
        ok(bob.put(undo := f"{path(post)}/repost"))
    locked = ok(ada.patch(path(post), json={"denials": PRIVATE, "body": ""}), 409)
    assert (locked["title"], locked["reason"]) == ("Audience locked", "visibility_locked")
    ok(ada.patch(path(post), json={"body": "Still public", "denials": []}))
    bob.delete(undo)
    ok(ada.patch(path(post), json={"denials": PRIVATE}))


def test_a_reply_names_its_parent_and_outlives_it(server, ada, bob):
    post = write(ada)
    first, second = write(bob, "First", to=post), write(ada, "Second", to=post)
    write(ada, "Deeper", to=first)
    assert [reply["url"] for reply in ok(bob.get(path(post)))["replies"]] == [
        first["url"],
        second["url"],
    ]
    assert first["in_reply_to"] == {"url": post["url"], "author": "Ada Quill"}
    set_state(server, "ada", "frozen")
    assert ok(bob.get(path(first)))["in_reply_to"] == {"url": None, "author": None}
    set_state(server, "ada", "active")
    ada.delete(path(post))
    assert ok(bob.get(path(first)))["in_reply_to"] == {"url": None, "author": "Ada Quill"}


def test_only_a_public_post_takes_replies_and_none_across_a_block(ada, bob, cyd, block):
    public, members_only = write(ada), write(ada, denials=[{"wildcard": "logged_out"}])
    block("ada", "cyd")
    for client, post in ((ada, members_only), (bob, members_only), (cyd, public)):
        problem = ok(client.post(f"{path(post)}/replies", json={"body": "Hi"}), 409)
        assert (problem["title"], problem["reason"]) == ("Restricted post", "restricted")


def test_the_first_100_visible_replies_are_shown(server, ada, bob):
    reply = {"author": "bob", "reply_to": (post := write(ada))["id"]}
    hidden = reply | {"body": "Hidden", "denied_members": ["ada"]}
    server.seed(vutuv={"posts": [hidden, *(reply | {"body": str(n)} for n in range(101))]})
    shown = ok(ada.get(path(post)))
    assert [reply["body_markdown"] for reply in shown["replies"]] == [str(n) for n in range(100)]
    assert (shown["reply_count"], ok(ada.get(f"{path(post)}/engagement"))["replies"]) == (100, 101)
