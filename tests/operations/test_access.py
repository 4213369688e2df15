"""Walks every operation with no credential, with the wrong scope, and as a stranger."""

import pytest

from tests.operations.calls import calls
from tests.operations.support import Person, accounts, contents
from tests.operations.things import PRIVATE, Things
from tests.support.everything2 import Community
from triptych import APIS, CONTROL

FORGED = {"Authorization": "Bearer til_forged", "Cookie": "userpass=forged"}


def admitted(chosen, client):
    """The operations that answered with anything but a refusal of the caller."""
    answers = {call.id: (call, call.send(client)) for call in chosen}
    assert answers
    return [
        name
        for name, (call, answer) in answers.items()
        # Many of Everything2's refusals are a 200 that says so.
        if answer.status_code not in (200, 401, 403) or call.succeeded(answer)
    ]


@pytest.mark.parametrize("headers", [{}, FORGED], ids=["none", "forged"])
@pytest.mark.parametrize("api", [*APIS, CONTROL])
def test_without_a_credential_nothing_secured_answers(server, api, headers):
    before = contents(server.service)
    assert (
        admitted([call for call in calls(api) if call.secured], server.client(headers=headers))
        == []
    )
    assert contents(server.service) == before


@pytest.mark.parametrize(("api", "kind"), [("opentil", "sites"), ("vutuv", "members")])
def test_all_other_scopes_do_not_make_up_for_the_one(server, api, kind):
    secured = [call for call in calls(api) if call.secured]
    scopes = {call.declared["x-scope"] for call in secured}
    seed = accounts("ada")[api]
    seed[kind][0]["tokens"] = tokens = [
        # On vutuv a scope to write includes the one to read.
        {"token": f"{prefix}_{n}", "scopes": [*scopes - {scope, scope.replace(":read", ":write")}]}
        for prefix in [seed[kind][0]["tokens"][0]["token"]]
        for n, scope in enumerate(sorted(scopes))
    ]
    server.seed(**{api: seed})
    before = contents(server.service)
    for scope, token in zip(sorted(scopes), tokens, strict=True):
        client = server.client(token=token["token"])
        needing = [call for call in secured if call.declared["x-scope"] == scope]
        assert {call.send(client).status_code for call in needing} == {403}, scope
    assert contents(server.service) == before


@pytest.mark.parametrize("role", ["editor", "chanop", "developer", "clientdev"])
def test_one_role_does_not_make_up_for_another(server, role):
    e2 = Community(server)
    client, before = e2.user("ada", roles=[role], level=20), contents(server.service)
    beyond = [
        call for call in calls("everything2") if role not in call.declared.get("x-scope", role)
    ]
    assert admitted(beyond, client) == []
    assert contents(server.service) == before


# Their id is that of something public, or of the other party to the caller's own setting.
FOR_ANYONE = {
    *("get_user", "get_usergroup", "get_e2node", "get_writeup", "get_weblog"),
    *("cast_vote", "award_cool", "toggle_bookmark"),
    *("get_ignore", "stop_ignoring", "get_interaction", "update_interaction", "delete_interaction"),
}


@pytest.mark.parametrize("api", APIS)
def test_a_stranger_neither_sees_nor_changes_what_is_anothers(server, api):
    server.seed(**accounts("ada", "bob", "eve", level=10))
    things = Things(server, api)
    attempts = [
        call
        for call in calls(api)
        if ("{id}" in call.path or call.id in things.bodies)
        and call.id not in FOR_ANYONE
        and not (api == "everything2" and "x-scope" in call.declared)
    ]
    assert [call.id for call in attempts if "{id}" in call.path and not things.id_for(call)] == []

    def successes(client):
        for call in sorted(attempts, key=lambda call: "delete" in call.id):
            answer = things.send(call, client)
            # Anyone may list their own autosaves of any node.
            if PRIVATE in answer.text or (call.succeeded(answer) and call.id != "list_autosaves"):
                yield call

    eve, before = getattr(Person(server, "eve"), api), contents(server.service)
    assert [call.id for call in successes(eve)] == []
    assert contents(server.service) == before
    # The same requests work for the owner, so the ids were real. An e2node has no owner.
    reached = {things.id_for(call) for call in successes(getattr(Person(server, "ada"), api))}
    assert reached >= {value for key, value in things.ids.items() if key != "/api/e2nodes/"}
