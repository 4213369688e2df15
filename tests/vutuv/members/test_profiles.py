import pytest

from tests.vutuv.support import errors, ok, set_state, write

NO_NAME = ["First name or last name or nickname must be present"]


def test_a_new_profile(server, ada):
    me = ok(ada.get("/me"))
    assert me["name"] == me["title"] == "Ada Quill"
    assert (me["type"], me["schema_version"], me["url"]) == ("profile", 1, f"{server.url}/ada")
    assert me["formats"]["vcard"] == f"{server.url}/ada.vcf"
    assert me["counts"] == {"followers": 0, "following": 0, "connections": 0, "posts": 0}
    assert (me["work_info"], me["current_position"], me["noai?"]) == ("", None, False)


def test_changes_merge_and_blank_text_clears(ada, bob):
    changes = {"honorific_prefix": "Dr.", "middle_name": "M", "headline": "Hi", "noai?": "true"}
    assert ok(ada.patch("/me", json=changes))["name"] == "Dr. Ada Quill"
    ok(ada.patch("/me", json={"middle_name": "  ", "last_name": None, "gender": "other"}))
    seen = ok(bob.get("/users/ada"))
    assert (seen["name"], seen["middle_name"], seen["gender"]) == ("Dr. Ada", None, None)
    assert (seen["headline_markdown"], seen["noai?"], seen["noindex?"]) == ("Hi", True, False)


def test_every_failing_field_is_listed_and_nothing_changes(ada):
    changes = {"headline": "é" * 256, "birthdate": "2999-01-01", "noai?": None, "gender": "female"}
    assert errors(ada.patch("/me", json=changes | {"first_name": "", "last_name": None})) == {
        "headline": ["should be at most 255 character(s)"],
        "birthdate": ["can't be in the future"],
        "noai?": ["can't be blank"],
        "first_name": NO_NAME,
        "last_name": NO_NAME,
        "nickname": NO_NAME,
    }
    me = ok(ada.get("/me"))
    assert (me["name"], me["gender"]) == ("Ada Quill", None)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("1990-02-30", "is invalid"),
        ("May", "is invalid"),
        ("1899-01-01", "is not a valid birthdate"),
    ],
)
def test_bad_birthdates(ada, given, message):
    assert errors(ada.patch("/me", json={"birthdate": given})) == {"birthdate": [message]}


def test_age_goes_by_the_date_in_berlin(server, member):
    server.set_clock("2030-05-16T21:30:00Z")
    ada = member("ada", birthdate="1990-05-17")
    assert ok(ada.get("/me"))["age"] == 39
    server.advance(3600)
    assert ok(ada.get("/me"))["age"] == 40
    cleared = ok(ada.patch("/me", json={"birthdate": "1900-01-01"}))
    assert (cleared["birthdate"], cleared["age"]) == (None, None)


def test_private_emails_show_to_the_owner_and_those_the_owner_follows(member, bob, cyd):
    emails = [{"value": "Open@example.com", "public": True}, {"value": "own@example.com"}]
    ada = member("ada", emails=emails)
    ada.put("/users/bob/follow")
    cyd.put("/users/ada/follow")
    both = ["open@example.com", "own@example.com"]
    for viewer, expected in ((ada, both), (bob, both), (cyd, both[:1])):
        assert ok(viewer.get("/users/ada"))["emails"] == expected
        section = ok(viewer.get("/users/ada/emails"))
        assert [entry["value"] for entry in section["entries"]] == expected
        assert section["total"] == len(expected)


def test_the_three_newest_items_are_shown(ada, bob):
    for number in range(3):
        write(ada, f"Post {number}\nmore")
    ada.put(f"/posts/{write(bob, 'By Bob')['id']}/repost")
    me = ok(ada.get("/me"))
    shown = [(post["excerpt"], post["reposted_by"]) for post in me["posts"]]
    assert shown == [("By Bob", "Ada Quill"), ("Post 2", None), ("Post 1", None)]
    assert me["counts"]["posts"] == 4


def test_a_frozen_member_sees_themselves_and_nobody_else_does(server, ada, bob):
    write(ada)
    set_state(server, "ada", "frozen")
    assert ok(ada.get("/users/ada"))["counts"]["posts"] == 1
    for path in ("", "/links", "/tags", "/followers", "/posts", "/relationship"):
        assert bob.get(f"/users/ada{path}").status_code == 404
    assert bob.put("/users/ada/follow").status_code == 404


def test_a_pronunciation_is_tidied_before_it_is_measured(ada):
    def say(sounds):
        return ada.patch("/me", json={"name_pronunciation": sounds})

    for given, stored in [
        (" AY-duh \n\u3000KWIL ", "[AY-duh KWIL]"),
        ("[エイダ]", "[エイダ]"),
        ("[ay", "[ay]"),
        (" ", None),
        ("a" + " " * 300 + "b", "[a b]"),
        ("a" * 253, f"[{'a' * 253}]"),
    ]:
        assert ok(say(given))["name_pronunciation"] == stored
    assert errors(say("a" * 254)) == {"name_pronunciation": ["should be at most 255 character(s)"]}
    for silent in ("[]", "[ ]", "[", "1-2", "\u3164"):
        assert errors(say(silent)) == {"name_pronunciation": ["must spell out how the name sounds"]}
    assert ok(ada.get("/me"))["name_pronunciation"] == stored
    assert ok(say(None))["name_pronunciation"] is None
