from tests.vutuv.support import ok


def test_following_is_a_switch(ada, bob):
    assert ok(ada.put("/users/bob/follow"), 201)["followed_by"] is False
    assert ok(ada.put("/users/bob/follow"), 200)["following"] is True
    assert ok(bob.put("/users/ada/follow"), 201)["followed_by"] is True
    ok(ada.delete("/users/bob/follow"), 204)
    assert ada.delete("/users/bob/follow").status_code == 404
    standing = ok(ada.get("/users/bob/relationship"))
    assert (standing["following"], standing["followed_by"]) == (False, True)
    assert standing["connection"] == {"status": "none", "id": None}


def test_there_is_no_tie_to_oneself(ada):
    assert ok(ada.put("/users/ada/follow"), 422)["title"] == "Cannot follow yourself"
    assert ok(ada.get("/users/ada/relationship")).keys() == {"type", "user", "self"}


def test_a_block_cuts_all_ties_and_refuses_new_ones_both_ways(ada, bob, block):
    ada.post("/users/bob/connection")
    bob.post("/users/ada/connection")
    block("ada", "bob")
    for one, other in ((ada, "bob"), (bob, "ada")):
        assert not any(ok(one.get(f"/users/{other}"))["counts"].values())
        assert ok(one.put(f"/users/{other}/follow"), 403)["title"] == "Blocked"
        assert ok(one.post(f"/users/{other}/connection"), 403)["title"] == "Blocked"


def test_people_come_newest_first_in_pages_of_250(server, ada):
    slugs = [f"fan{number}" for number in range(251)]
    follows = [{"follower": slug, "followed": "ada"} for slug in slugs]
    server.seed(vutuv={"members": [{"slug": slug} for slug in slugs], "follows": follows})

    def page(number):
        people = ok(ada.get("/users/ada/followers", params={"page": number}))
        assert (people["total"], people["title"]) == (251, "Followers of Ada Quill")
        return [person["slug"] for person in people["people"]]

    assert page(1) + page(2) == slugs[::-1]
    assert page(3) == page(0) == page("x") == page(10**30) == page(1)
    assert [person["slug"] for person in ok(ada.get("/users/fan7/following"))["people"]] == ["ada"]


def test_work_info_is_the_job_or_else_the_headline_in_45_characters(ada, bob):
    def work_info():
        return ok(bob.get("/users/bob/followers"))["people"][0]["work_info"]

    ada.put("/users/bob/follow")
    assert work_info() is None
    ada.patch("/me", json={"headline": "**Bold** and [linked](https://example.org)"})
    assert work_info() == "Bold and linked"
    job = ada.post("/me/work_experiences", json={"title": "Cook", "organization": "Inn"}).json()
    path = f"/me/work_experiences/{job['entry']['id']}"
    assert work_info() == "Cook @ Inn"
    ada.patch(path, json={"title": "x" * 45})
    assert work_info() == "x" * 45
    ada.patch(path, json={"title": "x" * 46})
    assert work_info() == "x" * 42 + "..."
    ada.delete(path)
    assert work_info() == "Bold and linked"


def test_members_who_follow_each_other_are_connected_without_a_connection(ada, bob):
    def standing():
        found = ok(ada.get("/users/bob/relationship"))
        return found["connected"], found["connection"]["status"]

    assert ok(ada.put("/users/bob/follow"), 201)["connected"] is False
    assert standing() == (False, "none")
    assert ok(bob.put("/users/ada/follow"), 201)["connected"] is True
    assert standing() == (True, "none")
    ada.post("/users/bob/connection"), bob.post("/users/ada/connection")
    ok(bob.delete("/users/ada/follow"), 204)
    assert standing() == (False, "accepted")
    assert "connected" not in ok(ada.get("/users/ada/relationship"))
