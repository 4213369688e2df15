import pytest

from tests.support.everything2 import fail
from tests.support.talk import gp, texts


def give(client, recipient, **fields):
    return client.post("/sanctify/give", json={"recipient": recipient, **fields}).json()


def test_gp_pass_with_a_point_of_sanctity(e2, alice):
    ada = e2.user("ada", level=11, GP=25)
    assert ada.get("/sanctify/status").json()["reason"] == ""
    answers = give(ada, " ALICE "), give(ada, "alice", anonymous=1)
    assert [(each["newGP"], each["recipientSanctity"]) for each in answers] == [(15, 1), (5, 2)]
    assert gp(alice) == 20
    assert all("[Sanctify|sanctified]" in text for text in texts(alice))
    assert ["[ada]" in text for text in texts(alice)] == [False, True]


@pytest.mark.parametrize(
    ("user", "words"),
    [
        ({"gp_opt_out": True}, "vow of poverty"),
        ({"level": 10}, "Level 11"),
        ({"roles": ["editor"], "GP": 9}, "10 GP"),
    ],
)
def test_a_bar_is_named_before_the_body_is_judged(e2, user, words):
    ada = e2.user("ada", **user)
    status = ada.get("/sanctify/status").json()
    assert (status["canSanctify"], words in status["reason"]) == (False, True)
    assert give(ada, "") == fail(status["reason"])


def test_who_may_be_named(e2):
    editor, admin = (e2.user(role, roles=[role], GP=10) for role in ("editor", "admin"))
    poor = e2.user("poor", gp_opt_out=True)
    with e2.unchanged():
        assert give(editor, " ") == fail("You must specify a recipient.")
        assert give(editor, "gods") == fail("User 'gods' not found.")
        assert give(editor, "Editor") == fail("You cannot sanctify yourself.")
    assert give(admin, "admin")["newGP"] == 10
    assert (give(editor, "poor")["recipientSanctity"], gp(poor), gp(editor)) == (1, 0, 0)
