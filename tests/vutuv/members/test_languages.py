from tests.vutuv.support import errors, ok

PATH = "/me/languages"


def speak(client, code, proficiency="b2"):
    return client.post(PATH, json={"language_code": code, "proficiency": proficiency})


def test_a_language_is_named_in_english_and_its_page_by_its_code(server, ada):
    made = ok(speak(ada, "ja", "native"), 201)
    assert (made["url"], made["title"]) == (
        f"{server.url}/ada/languages/ja",
        "Japanese · Ada Quill",
    )
    shown = {"code": "ja", "name": "Japanese", "proficiency": "native", "level": "Native"}
    assert made["entry"] == {"id": made["entry"]["id"], **shown}
    changed = ok(ada.patch(f"{PATH}/{made['entry']['id']}", json={"language_code": "no"}))
    assert (changed["entry"]["name"], changed["url"][-3:]) == ("Norwegian", "/no")
    assert server.client().get(made["url"]).status_code == 404


def test_the_first_of_several_is_preferred(server, ada):
    def preferred():
        lists = (
            ok(ada.get("/me"))["languages"],
            ok(ada.get("/users/ada/languages"))["entries"],
            ok(server.client().get("/ada/languages.json"))["entries"],
        )
        [marks] = {
            tuple((each["code"], each.get("preferred")) for each in found) for found in lists
        }
        return list(marks)

    first = ok(speak(ada, "sv"), 201)["entry"]
    assert preferred() == [("sv", None)]
    speak(ada, "fr"), speak(ada, "de", "native")
    assert preferred() == [("sv", True), ("fr", None), ("de", None)]
    ok(ada.delete(f"{PATH}/{first['id']}"), 204)
    assert preferred() == [("fr", True), ("de", None)]


def test_each_member_lists_a_known_language_once(ada, bob):
    for code in ("DE", "deu", "de-AT", "xx", "iw", "d", "de\n", 7):
        assert errors(speak(ada, code)) == {"language_code": ["is invalid"]}, code
    assert errors(speak(ada, "xx", "B2")).keys() == {"language_code", "proficiency"}
    ok(speak(bob, "de"), 201), ok(speak(ada, "de"), 201)
    english, twice = ok(speak(ada, "en"), 201)["entry"], {"language_code": ["is already listed"]}
    assert errors(speak(ada, "de", "c2")) == twice
    assert errors(ada.patch(f"{PATH}/{english['id']}", json={"language_code": "de"})) == twice
    assert (
        ok(ada.patch(f"{PATH}/{english['id']}", json={"language_code": "en"}))["entry"] == english
    )
