from tests.support.talk import say
from triptych.everything2.core.builtin import SUSPENSION_TYPES

CHAT, VOTE = SUSPENSION_TYPES["chat"], SUSPENSION_TYPES["vote"]


def act(client, action, username="alice", type=CHAT):
    return client.post(f"/suspension/{action}", json={"username": username, "sustype_id": type})


def states(client):
    return {
        suspension["type"]: suspension
        for suspension in client.get("/suspension/user/ALICE").json()["suspensions"]
    }


def refusal(answer):
    return answer.status_code, answer.json()["error"]


def test_suspending_and_lifting(server, alice, chanop):
    server.set_clock("2031-03-02T09:15:00Z")
    assert (
        act(chanop, "suspend").json()["message"] == "Suspension imposed: alice suspended from chat"
    )
    server.advance(10**8)
    chat = states(chanop)["chat"]
    assert (chat["suspended"], chat["suspended_by"], chat["started"][:10]) == (
        1,
        "chan",
        "2031-03-02",
    )
    assert say(alice, "Hello")["success"] == 0
    assert refusal(act(chanop, "suspend")) == (400, "Already suspended")
    lifted = act(chanop, "unsuspend").json()["message"]
    assert lifted == "Suspension repealed: alice unsuspended from chat"
    assert states(chanop)["chat"] == chat | {"suspended": 0, "suspended_by": None, "started": None}
    assert say(alice, "Hello")["success"] == 1
    assert refusal(act(chanop, "unsuspend")) == (400, "Not suspended")


def test_a_lapsed_suspension_can_be_imposed_again(e2, server, alice, editor):
    e2.seed(suspensions=[{"user": "alice", "type": "vote", "seconds": 60}])
    server.advance(60)
    assert act(editor, "suspend", type=VOTE).status_code == 200
    assert states(editor)["vote"]["suspended"] == 1


def test_a_chanop_has_three_types_and_an_editor_eight(alice, chanop, editor):
    assert list(states(chanop)) == ["chat", "room", "topic"]
    assert set(states(editor)) == SUSPENSION_TYPES.keys() - {"email"}


def test_refusals(e2, guest, alice, chanop):
    cases = [
        (guest, "alice", CHAT, 403, "Access denied"),
        (alice, "", CHAT, 403, "Access denied"),
        (chanop, "", CHAT, 400, "Missing parameters"),
        (chanop, "alice", 0, 400, "Missing parameters"),
        (chanop, "nobody", CHAT, 404, "User not found"),
        (chanop, "alice", 262, 404, "Suspension type not found"),
        (chanop, "alice", VOTE, 403, "Permission denied"),
    ]
    with e2.unchanged():
        for action in ("suspend", "unsuspend"):
            for client, name, type, status, error in cases:
                assert refusal(act(client, action, name, type)) == (status, error)
    assert refusal(alice.get("/suspension/user/alice")) == (403, "Access denied")
    assert refusal(chanop.get("/suspension/user/nobody")) == (404, "User not found")
