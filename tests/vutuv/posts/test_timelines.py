import pytest

from tests.vutuv.support import ok, write


def bodies(page):
    return [post["body_markdown"] for post in page["posts"]]


@pytest.fixture
def thirty(server, ada):
    """Thirty posts of Ada's that share one timestamp, newest first."""
    server.seed(vutuv={"posts": [{"author": "ada", "body": str(n)} for n in range(30)]})
    return [str(n) for n in reversed(range(30))]


def test_the_feed_holds_each_post_and_repost_of_oneself_and_those_followed(ada, bob, cyd):
    old = write(cyd, "By Cyd", tags=["Tea"])
    write(bob, "By Bob")
    write(ada, "By Ada")
    bob.put(f"/posts/{old['id']}/repost")
    ada.put("/users/bob/follow")
    feed = ok(ada.get("/feed"))
    assert bodies(feed) == ["By Cyd", "By Ada", "By Bob"]
    repost = feed["posts"][0]
    assert (repost["id"], repost["url"], repost["tags"]) == (old["id"], old["url"], ["Tea"])
    assert (repost["author"]["slug"], repost["reposted_by"]["slug"]) == ("cyd", "bob")
    assert (feed["more"], feed["next_cursor"]) == (False, None)
    ada.delete("/users/bob/follow")
    assert bodies(ok(ada.get("/feed"))) == ["By Ada"]


def test_pages_neither_skip_nor_repeat_and_new_posts_do_not_shift_them(ada, thirty):
    seen, cursor = [], ""
    while cursor is not None:
        page = ok(ada.get("/feed", params={"limit": 10, "cursor": cursor}))
        seen.append(bodies(page))
        cursor = page["next_cursor"]
        write(ada, "New")
    assert seen == [thirty[:10], thirty[10:20], thirty[20:]]


def test_a_limit_out_of_range_means_the_default(ada, thirty):
    for limit, size in ((1, 1), (100, 30), (0, 25), (101, 25), ("many", 25), ("", 25)):
        assert bodies(ok(ada.get("/feed", params={"limit": limit}))) == thirty[:size]


def test_a_cursor_works_unchanged_for_one_list_of_one_member_for_a_day(server, ada, bob, thirty):
    def refused(client, path, cursor):
        return ok(client.get(f"{path}?cursor={cursor}"), 400)["title"] == "Bad cursor"

    cursor = ok(ada.get("/feed"))["next_cursor"]
    assert all(refused(ada, "/feed", bad) for bad in (cursor[:-1], f"x{cursor}", "%00", "%ff", "é"))
    assert refused(ada, "/notifications", cursor)
    assert refused(bob, "/feed", cursor)
    server.advance(86400 - 600)
    assert bodies(ok(ada.get("/feed", params={"cursor": cursor}))) == thirty[25:]
    server.advance(600)
    assert refused(ada, "/feed", cursor)


def test_the_archive_has_full_pages_of_what_the_viewer_may_see(server, ada, bob):
    posts = [{"author": "ada", "body": f"{n}\nmore"} for n in range(252)]
    posts[100]["denials"] = ["non_followers"]
    server.seed(vutuv={"posts": posts})
    first, second, past = (ok(bob.get("/users/ada/posts", params={"page": n})) for n in (1, 2, 3))
    assert (first["total"], len(first["posts"]), first["title"]) == (251, 250, "Ada Quill · Posts")
    assert [post["excerpt"] for post in second["posts"]] == ["0"]
    assert past["posts"] == first["posts"]
