import pytest
from sqlalchemy import select

from models.vutuv.tables import Post
from tests.vutuv.support import ok, set_state, write
from triptych.kit.db.queries import Query
from triptych.vutuv.core import counters


@pytest.mark.parametrize(
    ("switch", "flag"), [("like", "liked?"), ("bookmark", "bookmarked?"), ("repost", "reposted?")]
)
def test_a_switch_is_idempotent(ada, bob, switch, flag):
    def state(answer):
        return ok(answer)[f"{switch}s"], answer.json()[flag]

    post = f"/posts/{write(ada)['id']}"
    assert state(ada.put(f"{post}/{switch}")) == (1, True)
    assert state(bob.get(f"{post}/engagement")) == (1, False)
    assert [state(bob.put(f"{post}/{switch}")) for _ in range(2)] == [(2, True)] * 2
    assert [state(bob.delete(f"{post}/{switch}")) for _ in range(2)] == [(1, False)] * 2


def test_a_restricted_post_can_be_liked_but_not_reposted(ada, bob):
    post = f"/posts/{write(ada, denials=[{'wildcard': 'logged_out'}])['id']}"
    liked = ok(bob.put(f"{post}/like"))
    assert (liked["restricted?"], liked["author_id"]) == (True, ada.id)
    for client in (ada, bob):
        assert ok(client.put(f"{post}/repost"), 409)["reason"] == "restricted"


def test_a_block_refuses_likes_and_reposts_but_not_bookmarks_or_undoing(ada, bob, block):
    post = f"/posts/{write(ada)['id']}"
    hidden = f"/posts/{write(ada, denials=[{'denied_user_id': bob.id}])['id']}"
    bob.put(f"{post}/like")
    block("bob", "ada")
    assert ok(bob.delete(f"{post}/like"))["likes"] == 0
    assert ok(bob.put(f"{post}/bookmark"))["bookmarks"] == 1
    for switch in ("like", "repost"):
        assert ok(bob.put(f"{post}/{switch}"), 403)["title"] == "Blocked"
        assert bob.put(f"{hidden}/{switch}").status_code == 404


def test_a_post_names_the_five_latest_likers_in_sight(server, ada, block):
    fans = [f"fan{number}" for number in range(8)]
    reactions = dict.fromkeys(("liked_by", "bookmarked_by", "reposted_by"), fans)
    post = {"author": "fan0", "name": "hit", "body": "Hi", **reactions}
    seeded = server.seed(vutuv={"members": [{"slug": fan} for fan in fans], "posts": [post]})
    path = f"/posts/{seeded['vutuv']['posts']['hit']}"

    def shown():
        post = ok(ada.get(path))
        [count] = {post[f"{name}_count"] for name in ("like", "bookmark", "repost")}
        return count, "".join(liker["username"][-1] for liker in post["likers"])

    assert shown() == (8, "76543")
    set_state(server, "fan6", "suspended")
    block("fan4", "ada")
    assert shown() == (7, "75321")
    assert ok(ada.get(f"{path}/engagement"))["likes"] == 8
    set_state(server, "fan6", "active")
    assert shown() == (8, "76532")


def test_released_posts_get_the_counts_that_the_rules_give(upgraded):
    with upgraded.service.database.transaction(write=True) as db:
        posts = Query(select(Post).order_by(Post.id))
        migrated = [post.model_dump() for post in posts.all(db)]
        counters.recount(db)
        assert migrated == [post.model_dump() for post in posts.all(db)]
    assert any(post["listed_likes_count"] for post in migrated)


def test_a_repost_lists_its_reposter(ada, bob):
    ok(bob.put(f"/posts/{write(ada)['id']}/repost"))
    write(bob)
    for path in ("/feed", "/users/bob/posts", "/me"):
        own, repost = ok(bob.get(path))["posts"]
        assert (own["reposters"], repost["reposters"]) == ([], [repost["reposted_by"]])
