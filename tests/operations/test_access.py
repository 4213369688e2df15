"""Walks every operation with no credential, with the wrong scope, and as a stranger."""

import pytest

from tests.operations.calls import calls
from tests.operations.support import Person, accounts, contents
from tests.support.everything2 import Community
from tests.vutuv.support import ok, picture, write
from triptych import APIS, CONTROL

PRIVATE = "for Ada's eyes"
FORGED = {"Authorization": "Bearer til_forged", "Cookie": "userpass=forged"}


def stored(server):
    """Without who was seen when, which any request changes."""
    return {name: it for name, it in contents(server.service).items() if "presence" not in name}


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
    before = stored(server)
    assert admitted([it for it in calls(api) if it.secured], server.client(headers=headers)) == []
    assert stored(server) == before


@pytest.mark.parametrize(("api", "kind"), [("opentil", "sites"), ("vutuv", "members")])
def test_all_other_scopes_do_not_make_up_for_the_one(server, api, kind):
    secured = [call for call in calls(api) if call.secured]
    scopes = {call.declared["x-scope"] for call in secured}
    seed = accounts("ada")[api]
    seed[kind][0]["tokens"] = tokens = [
        # On vutuv a scope to write includes the one to read.
        {"token": f"{prefix}_{n}", "scopes": [*scopes - {it, it.replace(":read", ":write")}]}
        for prefix in [seed[kind][0]["tokens"][0]["token"]]
        for n, it in enumerate(sorted(scopes))
    ]
    server.seed(**{api: seed})
    before = stored(server)
    for scope, token in zip(sorted(scopes), tokens, strict=True):
        client = server.client(token=token["token"])
        needing = [call for call in secured if call.declared["x-scope"] == scope]
        assert {call.send(client).status_code for call in needing} == {403}, scope
    assert stored(server) == before


@pytest.mark.parametrize("role", ["editor", "chanop", "developer", "clientdev"])
def test_one_role_does_not_make_up_for_another(server, role):
    e2 = Community(server)
    client, before = e2.user("ada", roles=[role], level=20), stored(server)
    beyond = [it for it in calls("everything2") if role not in it.declared.get("x-scope", role)]
    assert admitted(beyond, client) == []
    assert stored(server) == before


def opentil_things(ada, bob):
    entry = ok(ada.note(PRIVATE), 201)["id"]
    signed_id = ada.send_bytes(picture())[1]
    return {"/api/v1/entries/": entry}, {"create_image": {"signed_id": signed_id}}


def vutuv_things(ada, bob):
    client, root = ada.vutuv, "/api/2.0"
    things = {}
    for call in calls("vutuv"):
        if call.method == "POST" and call.path.startswith(f"{root}/me/"):
            created = ok(call.send(client), 201)
            things[f"{call.path}/"] = created.get("entry", created)["id"]
    post = write(client, PRIVATE, denials=[{"wildcard": "everyone"}])
    message = ok(bob.vutuv.post("/users/ada/messages", json={"body": PRIVATE}), 201)
    things[f"{root}/posts/"] = things["/{slug}/posts/"] = post["id"]
    things[f"{root}/conversations/"] = message["conversation_id"]
    things[f"{root}/connections/"] = ok(bob.vutuv.post("/users/ada/connection"), 201)["id"]
    return things, {"create_post": {"image_ids": [things[f"{root}/me/post_images/"]]}}


def everything2_things(ada, bob):
    client, eve = ada.everything2, Person(ada.server, "eve").everything2
    seeded = Community(ada.server).seed(
        usergroups=[{"title": "poets", "owner": "ada", "members": ["ada", "bob"]}],
        documents=[{"title": "Rules", "author": "ada"}],
        writeups=[{"title": "Tea", "author": "ada"}],
        drafts=[{"title": "Secret", "author": "ada", "doctext": PRIVATE}],
        categories=[{"title": "Best", "owner": "ada", "members": ["Tea"]}],
    )
    group, document, writeup, e2node, draft, category = (
        next(iter(seeded[kind].values()))
        for kind in ("usergroups", "documents", "writeups", "e2nodes", "drafts", "categories")
    )
    client.post("/messages/create", json={"for": "ada", "message": PRIVATE})
    client.post("/autosave", json={"node_id": draft, "doctext": f"Still {PRIVATE}"})
    client.post(f"/weblog/{group}", json={"to_node": writeup})
    things = {
        "/api/autosave/{id}/restore": ok(client.get(f"/autosave/{draft}"))["autosaves"][0][
            "autosave_id"
        ],
        "/api/autosave/": draft,
        "/api/drafts/": draft,
        "/api/nodes/": draft,
        "/api/users/": client.id,
        "/api/usergroups/": group,
        "/api/weblog/": group,
        "/api/documents/": document,
        "/api/e2nodes/": e2node,
        "/api/writeups/": writeup,
        "/api/admin/writeup/": writeup,
        "/api/messages/": ok(client.get("/messages"))[0]["message_id"],
    }
    return things, {
        "edit_profile": {"node_id": client.id},
        "autosave": {"node_id": draft},
        "add_group_members": [eve.id],
        "remove_group_members": [bob.everything2.id],
        "transfer_usergroup": {"new_owner_id": bob.everything2.id},
        "add_weblog_entry": {"to_node": document},
        "add_to_category": {"category_id": category, "node_id": writeup},
        "remove_from_category": {"node_id": category, "member_id": e2node},
        "reorder_category": {"node_id": category, "member_ids": [e2node]},
        "describe_category": {"node_id": category},
    }


# Each gives ids by the beginning of a path, and bodies that hold an id by operation.
THINGS = {"opentil": opentil_things, "vutuv": vutuv_things, "everything2": everything2_things}
# Their id is that of something public, or of the other party to the caller's own setting.
FOR_ANYONE = {
    *("get_user", "get_usergroup", "get_e2node", "get_writeup", "get_weblog"),
    *("cast_vote", "award_cool", "toggle_bookmark"),
    *("get_ignore", "stop_ignoring", "get_interaction", "update_interaction", "delete_interaction"),
}


@pytest.mark.parametrize("api", APIS)
def test_a_stranger_neither_sees_nor_changes_what_is_anothers(server, api):
    server.seed(**accounts("ada", "bob", "eve", level=10))
    ada, bob, eve = (Person(server, name) for name in ("ada", "bob", "eve"))
    things, bodies = THINGS[api](ada, bob)
    attempts = []
    for call in calls(api):
        staff_only = api == "everything2" and "x-scope" in call.declared
        if "{id}" in call.path and call.id not in FOR_ANYONE and not staff_only:
            thing = next(it for start, it in things.items() if call.path.startswith(start))
            attempts.append((call, {"id": thing}))
        elif call.id in bodies:
            attempts.append((call, {}))

    def successes(person):
        for call, values in sorted(attempts, key=lambda it: "delete" in it[0].id):
            answer = call.send(getattr(person, api), values, bodies.get(call.id))
            if call.succeeded(answer) or PRIVATE in answer.text:
                yield call.id, values.get("id")

    assert getattr(eve, api)
    before = stored(server)
    assert list(successes(eve)) == []
    assert stored(server) == before
    # The same requests work for the owner, so the ids were real.
    assert {thing for _, thing in successes(ada)} >= set(things.values())
