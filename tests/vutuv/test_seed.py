import io

import pytest
from PIL import Image

from tests.vutuv.support import API, ok

PAIR = [{"slug": "ada"}, {"slug": "bob"}]
ID, OTHER_ID = "019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7", "019cadd3-5b40-7c1e-9a52-3f6d8e0b41a8"
POST = {"id": ID, "author": "ada", "body": "Hi"}
REQUEST = {"requester": "ada", "recipient": "bob", "status": "pending"}
MESSAGE = {"from": "ada", "to": "bob", "body": "Hi"}


def test_the_demo_has_life_in_it(server):
    server.load_demo("vutuv")
    ada = server.client(API, token="vutuv_pat_demo_ada")
    assert any(post["reposted_by"] for post in ok(ada.get("/feed"))["posts"])
    inbox = ok(ada.get("/conversations"))
    assert (len(inbox["conversations"]), len(inbox["requests"])) == (1, 2)
    assert len({item["kind"] for item in ok(ada.get("/notifications"))["notifications"]}) == 6


def test_a_bare_member_a_minted_token_and_named_posts(server):
    seed = {
        "members": [{"slug": "ada", "tokens": [{"scopes": ["posts:read"]}]}, {"slug": "bob"}],
        "connections": [{"requester": "ada", "recipient": "bob", "status": "declined"}],
        "posts": [
            {"author": "ada", "body": "Old", "name": "old", "minutes_ago": 3 * 24 * 60},
            {"author": "bob", "body": "New", "reply_to": "old"},
        ],
    }
    loaded = server.seed(vutuv=seed)
    (minted,) = loaded["minted_tokens"]
    assert len(minted["token"].removeprefix("vutuv_pat_")) == 52
    post = ok(
        server.client(API, token=minted["token"]).get(f"/posts/{loaded['vutuv']['posts']['old']}")
    )
    assert post["author"]["name"] == "ada"
    assert post["published_on"] < post["replies"][0]["published_on"]


@pytest.mark.parametrize(
    ("seed", "place"),
    [
        ({"members": [*PAIR, {"slug": "ada"}]}, "members[2].slug"),
        ({"members": [{"slug": "healthz"}]}, "members[0].slug"),
        ({"members": [{"slug": "Ada"}]}, "members[0].slug"),
        ({"members": [{"slug": "ada", "tags": ["Tea", "tea"]}]}, "members[0].tags[1]"),
        ({"members": [{"slug": "ada", "links": [{"value": "x"}]}]}, "members[0].links[0].value"),
        (
            {"members": [{"slug": "ada", "emails": [{"value": "a@b.c"}, {"value": "A@b.c"}]}]},
            "members[0].emails[1].value",
        ),
        (
            {"members": [{"slug": "ada", "tokens": [{"token": "same-token"}] * 2}]},
            "members[0].tokens[1].token",
        ),
        ({"blocks": [{"blocker": "ada", "blocked": "cyd"}]}, "blocks[0].blocked"),
        ({"blocks": [{"blocker": "ada", "blocked": "ada"}]}, "blocks[0].blocked"),
        (
            {"endorsements": [{"endorser": "bob", "member": "ada", "tag": "Tea"}]},
            "endorsements[0].tag",
        ),
        (
            {"endorsements": [{"endorser": "ada", "member": "ada", "tag": "Tea"}]},
            "endorsements[0].endorser",
        ),
        ({"posts": [{"author": "ada", "body": "Hi", "reply_to": "none"}]}, "posts[0].reply_to"),
        ({"posts": [{"author": "ada", "body": "Hi", "name": "one"}] * 2}, "posts[1].name"),
        ({"posts": [{"author": "ada", "body": "Hi", "liked_by": ["cyd"]}]}, "posts[0].liked_by[0]"),
        ({"messages": [{"from": "ada", "to": "bob", "body": "Hi"}] * 2}, "messages[1]"),
        ({"notices": [{"member": "ada", "status": "severed"}]}, "notices[0].actor"),
        ({"posts": [POST, POST]}, "posts[1].id"),
        ({"posts": [POST | {"id": ID.upper()}]}, "posts[0].id"),
        ({"posts": [POST], "connections": [REQUEST | {"id": ID}]}, "posts[0].id"),
        (
            {"posts": [POST], "messages": [MESSAGE | {"conversation_id": ID}]},
            "messages[0].conversation_id",
        ),
        (
            {"connections": [REQUEST, {"id": ID, "requester": "bob", "recipient": "ada"}]},
            "connections[1].id",
        ),
        ({"messages": [MESSAGE, MESSAGE | {"conversation_id": ID}]}, "messages[1].conversation_id"),
        (
            {"members": [{"slug": "ada", "links": [{"id": ID, "value": "a.example"}] * 2}]},
            "members[0].links[1].id",
        ),
        (
            {"members": [{"slug": "ada", "id": ID, "pending_images": [{"id": ID}]}]},
            "members[0].pending_images[0].id",
        ),
        ({"members": [{"slug": "ada", "tag_ids": {"Tea": ID}}]}, "members[0].tag_ids.Tea"),
        (
            {"members": [{"slug": "ada", "id": ID, "tags": ["Tea"], "tag_ids": {"Tea": ID}}]},
            "members[0].tag_ids.Tea",
        ),
    ],
)
def test_a_bad_seed_names_the_place_and_loads_nothing(server, seed, place):
    answer = server.controller().post("/seed", json={"vutuv": {"members": PAIR} | seed})
    assert f'"vutuv.{place}"' in answer.text
    assert answer.status_code == 422
    server.seed(vutuv={"members": PAIR})


def test_fixed_ids_name_what_was_seeded(server):
    ada = {"slug": "ada", "id": ID, "tokens": [{"token": "token-of-ada"}]}
    message = {"from": "ada", "to": "bob", "body": "Hi", "conversation_id": OTHER_ID}
    reply = message | {"from": "bob", "to": "ada"}
    loaded = server.seed(vutuv={"members": [ada, {"slug": "bob"}], "messages": [message, reply]})
    assert loaded["vutuv"]["members"]["ada"] == ID
    thread = server.client(API, token="token-of-ada").get(f"/conversations/{OTHER_ID}/messages")
    assert len(ok(thread)["messages"]) == 2


def test_a_seeded_image_can_be_attached_and_fetched(server):
    image = {"id": ID, "alt": "Fog"}
    ada = {"slug": "ada", "pending_images": [image], "tokens": [{"token": "token-of-ada"}]}
    server.seed(vutuv={"members": [ada]})
    post = server.client(API, token="token-of-ada").post("/posts", json={"image_ids": [ID]})
    (shown,) = post.json()["images"]
    picture = Image.open(io.BytesIO(server.client().get(shown["urls"]["large"]).content))
    assert (shown["alt"], picture.size) == ("Fog", (shown["width"], shown["height"]))
