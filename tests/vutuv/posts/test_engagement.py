import pytest

from tests.vutuv.support import ok, write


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
