from tests.support.everything2 import fail
from tests.support.talk import gp, lines, say, texts


def save(e2, user, **macros):
    e2.seed(macros=[{"user": user, "name": name, "text": text} for name, text in macros.items()])


def test_say_lines_fill_in_whole_words(e2, alice):
    editor = e2.user("ed lee", roles=["editor"])
    filled = {
        "/say $0 greets $1": "ed_lee greets a",
        "  /SAY\t$2+   and $*": "b {c} and a b {c}",
        "/say $1! x$1 $ $+ $-1 $١": "$1! x$1 $ $+ $-1 $١",
        f"/say gone $4 $10+ ${'9' * 900} $003": "gone {c}",
        "/say /me reads {Tea|this}": "/me reads [Tea|this]",
    }
    skipped = ["# /say a comment", "", "plain", "/me waves", "/sayso x", "/say", "/say $7"]
    save(e2, "ed lee", All="\r\n".join([*skipped, *filled]), read="/say /msg $1 Please read $2+")
    assert say(editor, "/macro aLL a  b {c}")["info"] == "Macro aLL ran 5 lines"
    assert [text for _, text in reversed(lines(alice))] == list(filled.values())
    answer = say(editor, "/macro read alice the [House rules]")
    assert (answer["poll_messages"], answer["info"]) == (1, "Macro read ran 1 line")
    assert texts(alice) == ["Please read the [House rules]"]
    assert "info" not in say(editor, "Typed")


def test_a_refused_line_changes_nothing_and_stops_nothing(e2, alice):
    editor = e2.user("edda", roles=["editor"], easter_eggs=1)
    e2.seed(suspensions=[{"user": "edda", "type": "chat"}])
    refused = "/say /hug alice\n/say /msg gods Hi\n/say /MACRO mixed\n/say Hi"
    save(e2, "edda", refused=refused, mixed=f"{refused}\n/say /msg alice Last", empty="/say $1")
    with e2.unchanged():
        assert say(editor, "/macro refused") == fail(
            "Macro refused did nothing: Message not posted; You are not a member of gods; "
            "A macro cannot run a macro"
        )
        assert say(editor, "/macro empty") == fail(
            "Macro empty did nothing: Its lines came out empty"
        )
    assert say(editor, "/macro mixed")["info"] == "Macro mixed ran 1 line"
    assert (texts(alice), gp(alice), lines(alice)) == (["Last"], 0, [])
    assert texts(editor, box="outbox") == ['you said "Last" to [alice]']
    assert editor.get("/giftshop/status").json()["easterEggs"] == 1

    save(e2, "edda", flood="/say /msg $*\n" * 150)
    flood = say(editor, f"/macro flood {{alice{' x' * 199}}} Hi")
    assert flood["info"] == "Macro flood ran 5 lines"


def test_a_macro_without_say_runs_every_line_or_none(e2, alice, editor):
    greet = "/me waves to $1\n\n/msg $1 Welcome$2"
    save(e2, "edda", **{"Greet!": greet}, loop="Once\n/macro loop")
    save(e2, "alice", greet=greet)
    with e2.unchanged():
        assert say(alice, "/macro greet edda") == fail("Only editors can run macros")
        assert say(editor, "/macro greet") == fail("You have no macro named greet")
        assert say(editor, "/macro loop") == fail("A macro cannot run a macro")
    assert say(editor, "/macro greet! alice")["chatter"][0]["msgtext"] == "/me waves to alice"
    assert texts(alice) == ["Welcome"]


def test_an_editor_saves_macros_and_the_valid_settings(e2, admin):
    def store(**body):
        return admin.post("/preferences/admin", json=body).json()

    def saved():
        stored = admin.get("/developervars").json()
        return {name[10:]: text for name, text in stored.items() if name.startswith("chatmacro_")}

    macros = {"room": "/say {Thé}\t$1\r\n\n/say b", "nv": "a" * 800, "html": "a", "other": "a"}
    settings = {"hidenodenotes": 1, "num_newwus": "many", "unknown": 1}
    assert store(macros=macros, settings=settings) == {"success": 1}
    assert admin.get("/preferences/get").json()["hidenodenotes"] == 1
    store(macros={"html": None})
    assert saved() == {"room": "/say [Th]$1\n/say b", "nv": "a" * 768}
    assert say(admin, "/macro room")["info"] == "Macro room ran 2 lines"
    save(e2, "root", **{"odd!": "/say Hi"})
    with e2.unchanged():
        assert store(macros=[], settings={"hidenodenotes": 0}) == fail("Invalid request data")
        assert "only letters" in say(admin, "/macro odd!")["error"]
