from tests.support.everything2 import outcome

ADVICE = "Please remove items to get back under the limit."


def update(client, links):
    return client.post("/personallinks/update", json={"links": links})


def add(client, title):
    return client.post("/personallinks/add", json={"title": title})


def test_links_are_replaced_added_and_deleted(alice, bob):
    update(alice, ["Oolong", " ", "Samovar", ""])
    add(alice, "Oolong")
    after = alice.delete("/personallinks/delete/0").json()
    assert after == alice.get("/personallinks/get").json()
    assert after == {
        "links": ["Samovar", "Oolong"],
        "count": 2,
        "total_chars": 13,
        "item_limit": 20,
        "char_limit": 1000,
        "can_add_more": 1,
    }
    assert bob.get("/personallinks/get").json()["links"] == []


def test_titles_are_screened_once(alice):
    screened = {
        "[Tea]": "&#91;Tea&#93;",
        "Salt & <b onclick='x()'>pepper</b>": "Salt & <b>pepper</b>",
        "a<br>b<BR/>c": "abc",
        "<script>x()</script><a href='javascript:x()'>Go</a>": "Go",
        "&lt;script&gt;": "&lt;script&gt;",
    }
    links = update(alice, list(screened)).json()["links"]
    assert links == list(screened.values()) == update(alice, links).json()["links"]


def test_the_limits_on_adding(e2, alice):
    assert update(alice, ["x"] * 20).json()["can_add_more"] == 0
    full = {"error": "Cannot add more links. Maximum is 20 items.", "item_limit": 20}
    assert outcome(add(alice, "y")) == (400, full)
    update(alice, ["x" * 995])
    with e2.unchanged():
        assert add(alice, "[a").json() == {
            "error": "Cannot add link. Would exceed 1000 character limit.",
            "char_limit": 1000,
            "current_chars": 995,
            "new_title_length": 6,
        }
    assert add(alice, "[").json()["can_add_more"] == 0


def test_a_list_over_the_limits_may_only_shrink(e2):
    old = e2.user("old", personal_links=["x" * 48] * 25)
    with e2.unchanged():
        assert update(old, ["x" * 50] * 26).json() == {
            "error": f"Cannot add more links. You are over the 20 item limit. {ADVICE}",
            "item_limit": 20,
            "current_count": 25,
            "new_count": 26,
        }
        assert update(old, ["x" * 1201]).json() == {
            "error": f"Cannot add more characters. You are over the 1000 character limit. {ADVICE}",
            "char_limit": 1000,
            "current_chars": 1200,
            "new_chars": 1201,
        }
    assert update(old, ["y" * 48] * 25).json()["total_chars"] == 1200
    assert old.delete("/personallinks/delete/24").json()["count"] == 24


def test_bad_requests(e2, alice):
    add(alice, "Oolong")
    with e2.unchanged():
        answers = [
            (alice.post("/personallinks/update"), "Missing links array in request body"),
            (update(alice, "Tea"), "links must be an array"),
            (update(alice, [{}]), "links must be strings"),
            (alice.post("/personallinks/add"), "Missing title in request body"),
            (add(alice, " "), "Title cannot be empty"),
            (add(alice, "<script>x()</script>"), "Title cannot be empty"),
            (alice.delete("/personallinks/delete/-1"), "Invalid index"),
            (alice.delete("/personallinks/delete/first"), "Invalid index"),
        ]
        past = alice.delete("/personallinks/delete/1")
        assert add(alice, "<b>" * 20_000).status_code == 413
    assert [outcome(answer) for answer, _ in answers] == [
        (400, {"error": error}) for _, error in answers
    ]
    assert outcome(past) == (400, {"error": "Index out of range", "count": 1})
