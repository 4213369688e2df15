"""Guest, member, owner, editor, chanop and admin against every operation of the document."""

import re

import pytest

from tests.support.everything2 import PASSWORD, UNKNOWN, outcome
from triptych.kit.spec import documents

DOCUMENT = documents.shared("everything2")
OPERATIONS = {
    operation["operationId"]: (method, path, operation)
    for method, path, operation in documents.operations(DOCUMENT)
}
MEMBERS = ("member", "owner", "editor", "chanop", "admin")

# Who gets as far as an operation's own rules. One that is not listed is for all members.
GATES = {
    "guest member owner editor chanop admin": """
        get_session log_in log_out sign_up echo_version get_node find_node get_user find_user
        lookup_user check_username get_usergroup find_usergroup get_e2node find_e2node get_writeup
        find_writeup list_writeup_types complete_name list_user_writeups list_weblog_groups
        get_weblog list_new_writeups get_reputation list_cools list_editor_cools list_endorsements
        list_polls list_levels list_node_categories request_password_reset""",
    "editor admin": """
        list_nodes send_mass_message grant_gp create_firmlink delete_firmlink repair_e2node
        set_order_lock rename_e2node get_e2node_lock set_e2node_lock reorder_writeups
        list_softlinks delete_softlinks preview_reparenting reparent_writeups toggle_insurance
        get_node_parameters set_node_parameter delete_node_parameter republish_draft hide_writeup
        show_writeup toggle_editor_cool update_category_settings look_up_owner list_node_notes
        create_node_note delete_node_note rename_e2nodes delete_nodeshells approve_user_picture
        delete_user_picture remove_costume set_staff_preferences""",
    "editor chanop admin": "list_suspensions suspend_user unsuspend_user",
    "chanop admin": "bounce_users",
    "admin": """
        clone_node clone_user clone_usergroup clone_e2node clone_writeup get_sanctity
        create_usergroup set_weblog_label remove_weblog_label clear_chatter purge_rooms grant_xp
        grant_cools give_fiery_hugs bestow_eggs give_hugs take_back_vote take_back_cool
        lock_account unlock_account get_system_node edit_system_node get_node_fields
        set_node_fields set_current_poll delete_poll delete_poll_votes get_developer_vars
        unlink_weblog_entry resurrect_node""",
}
ADMITTED = {name: who.split() for who, names in GATES.items() for name in names.split()}

TEXT = {"doctext": "Changed"}
IN_CATEGORY = {"node_id": "{category}", "member_id": "{e2node}", "member_ids": ["{e2node}"]}
# Who succeeds on what is the owner's: the route, its body, and those callers.
OWNED = [
    ("POST /users/{user}/action/update", TEXT, "owner admin"),
    ("POST /user/edit", {"node_id": "{user}", "motto": "Mine"}, "owner admin"),
    ("POST /user/edit", {"node_id": "{user}", "remove_image": True}, "owner admin"),
    ("POST /users/{user}/action/delete", None, "admin"),
    ("POST /usergroups/{group}/action/update", TEXT, "admin"),
    ("POST /usergroups/{group}/action/delete", None, "admin"),
    ("POST /usergroups/{group}/action/adduser", [114], "owner editor admin"),
    ("POST /usergroups/{group}/action/removeuser", [114], "owner editor admin"),
    ("POST /usergroups/{group}/action/reorder", [], "owner editor admin"),
    ("GET /usergroups/{group}/action/search?q=vi", None, "owner editor admin"),
    ("POST /usergroups/{group}/action/description", TEXT, "owner editor admin"),
    (
        "POST /usergroups/{group}/action/transfer_ownership",
        {"new_owner_id": "{user}"},
        "owner admin",
    ),
    ("POST /usergroups/{group}/action/leave", None, "owner"),
    ("POST /usergroups/114/action/adduser", [], "admin"),
    ("POST /weblog/{group}", {"to_node": "{document}"}, "owner admin"),
    ("PUT /documents/{document}", TEXT, "owner editor admin"),
    ("POST /nodes/{document}/action/delete", None, "editor admin"),
    ("POST /e2nodes/{e2node}/action/update", TEXT, "editor admin"),
    ("POST /e2nodes/{e2node}/action/delete", None, "editor admin"),
    ("POST /writeups/{writeup}/action/update", TEXT, "owner editor admin"),
    ("POST /writeups/{writeup}/action/delete", None, "admin"),
    ("POST /admin/writeup/{writeup}/remove", {"reason": "Stale"}, "owner editor admin"),
    ("POST /hidewriteups/{writeup}/action/hide", None, "editor admin"),
    ("POST /hidewriteups/{writeup}/action/show", None, "editor admin"),
    ("GET /reputation/votes?writeup_id={writeup}", None, "owner admin"),
    ("POST /vote/writeup/{writeup}", {"weight": 1}, "member editor chanop admin"),
    ("POST /cool/writeup/{writeup}", None, "member editor chanop admin"),
    ("GET /nodes/{draft}", None, "owner editor admin"),
    ("GET /drafts/{draft}", None, "owner editor admin"),
    ("PUT /drafts/{draft}", TEXT, "owner"),
    ("DELETE /drafts/{draft}", None, "owner editor admin"),
    ("POST /nodes/{draft}/action/delete", None, "owner editor admin"),
    ("POST /drafts/{draft}/parent", {"e2node_id": "{e2node}"}, "owner"),
    (
        "POST /drafts/{draft}/publish",
        {"parent_e2node": "{e2node}", "wrtype_writeuptype": 250},
        "owner",
    ),
    ("POST /autosave", {"node_id": "{draft}", **TEXT}, "owner editor admin"),
    ("GET /autosave/{draft}/history", None, "owner"),
    ("POST /autosave/{version}/restore", None, "owner"),
    ("DELETE /autosave/{version}", None, "owner admin"),
    (
        "POST /category/add_member",
        {"category_id": "{category}", "node_id": "{document}"},
        "owner editor admin",
    ),
    ("POST /category/remove_member", IN_CATEGORY, "owner editor admin"),
    ("POST /category/reorder_members", IN_CATEGORY, "owner editor admin"),
    ("POST /category/update", {"node_id": "{category}", **TEXT}, "owner admin"),
    ("POST /nodes/{category}/action/delete", None, "admin"),
    ("GET /messages?for_user={user}", None, "owner"),
    ("GET /messages?for_user=839239", None, "editor admin"),
    ("GET /messages/{message}", None, "owner"),
    ("POST /messages/{message}/action/archive", None, "owner"),
    ("POST /messages/{message}/action/unarchive", None, "owner"),
    ("POST /messages/{message}/action/delete", None, "owner"),
    ("POST /messages/{sent}/action/delete_outbox", None, "owner"),
    ("POST /messages/create", {"for": "EDB", "message": "Hi", "send_as": "{user}"}, "owner"),
    ("POST /chatroom/set_cloaked", {"cloaked": 1}, "editor admin"),
    ("POST /chatroom/create_room", {"room_title": "Room {user}"}, "chanop admin"),
    ("POST /chatroom/change_room", {"room_id": "{room}"}, "admin"),
]


@pytest.fixture
def callers(e2):
    """Each sends its cookie as a header, so that logging out does not lose it."""
    roles = {
        "member": [],
        "owner": [],
        "editor": ["editor"],
        "chanop": ["chanop"],
        "admin": ["admin"],
    }
    clients = {
        name: e2.user(name, roles=held, votesleft=9, cools=9) for name, held in roles.items()
    }
    for client in clients.values():
        client.headers["Cookie"] = f"userpass={client.cookies['userpass']}"
    return {"guest": e2.guest, **clients}


def documented_refusal(operation, caller):
    rules = operation.get("x-refusals", {})
    if caller == "guest":
        rule = rules.get("guest") or rules.get("role") or {"status": 401}
    else:
        rule = rules.get("role") or {"status": 403}
    return rule["status"], rule.get("error")


def status_and_error(answer):
    status, body = outcome(answer)
    return status, body.get("error") if isinstance(body, dict) else None


def test_the_table_names_only_real_operations():
    assert ADMITTED.keys() <= OPERATIONS.keys()


@pytest.mark.parametrize("caller", ["guest", *MEMBERS])
def test_every_route_of_every_operation_refuses_whom_it_should(e2, callers, caller):
    writeup, _ = e2.writeup(callers["owner"])
    barred = [
        operation
        for name, operation in OPERATIONS.items()
        if caller not in ADMITTED.get(name, MEMBERS)
    ]
    assert bool(barred) == (caller != "admin")
    with e2.unchanged():
        for method, path, operation in barred:
            content = operation.get("requestBody", {}).get("content", {})
            example = content.get("application/json", {}).get("example")
            for route in (f"{method} {path}", *operation.get("x-aliases", ())):
                verb, url = re.sub(r"{\w+}", str(writeup), route).split()
                answer = callers[caller].request(verb, url, json=example)
                assert status_and_error(answer) == documented_refusal(operation, caller), route


@pytest.mark.parametrize("caller", ["guest", *MEMBERS])
def test_every_operation_admits_whom_it_should(callers, caller):
    # These refuse an unknown id, or a low level, as they do a guest. `OWNED` covers them.
    alike = ("/messages/{id}", "/autosave/{id}/history", "/hidewriteups")
    alike += ("/chatroom/set_cloaked", "/chatroom/create_room")
    for name, (method, path, operation) in OPERATIONS.items():
        if caller in ADMITTED.get(name, MEMBERS) and not path.startswith(alike):
            answer = callers[caller].request(method, re.sub(r"{\w+}", str(UNKNOWN), path))
            refusals = {documented_refusal(operation, role) for role in ("guest", "member")}
            assert status_and_error(answer) not in refusals, name


def belongings(e2, number):
    """A new owner's client, and the ids of one of each thing that they can own."""
    title = f"owner {number}"
    seeded = e2.seed(
        users=[{"title": title, "passwd": PASSWORD, "votesleft": 1, "cools": 1}],
        usergroups=[{"title": f"{title}'s group", "owner": title, "members": [title]}],
        documents=[{"title": title, "author": title}],
        writeups=[{"title": title, "author": title}],
        drafts=[{"title": title, "author": title, "doctext": "First"}],
        categories=[{"title": title, "owner": title, "members": [title]}],
        rooms=[{"title": title, "locked": True}],
        messages=[{"from": title, "to": title, "message": "Note to self"}],
    )
    kinds = {"user": "users", "group": "usergroups", "category": "categories"}
    kinds |= {kind: f"{kind}s" for kind in ("document", "e2node", "writeup", "draft", "room")}
    ids = {name: next(iter(seeded[kind].values())) for name, kind in kinds.items()}
    owner = e2.log_in(title)
    saved = owner.post("/autosave", json={"node_id": ids["draft"], "doctext": "Second"})
    ids["version"] = saved.json()["autosave_id"]
    for name, box in (("message", "inbox"), ("sent", "outbox")):
        ids[name] = owner.get("/messages", params={"box": box}).json()[0]["message_id"]
    return owner, ids


def filled(template, ids):
    if isinstance(template, dict):
        return {key: filled(value, ids) for key, value in template.items()}
    if isinstance(template, list):
        return [filled(part, ids) for part in template]
    return template.format(**ids) if isinstance(template, str) else template


def succeeds(client, route, body, ids):
    answer = client.request(*filled(route, ids).split(), json=filled(body, ids))
    return status_and_error(answer) == (200, None)


def test_nobody_else_touches_what_is_the_owners(e2, callers):
    callers["owner"], ids = belongings(e2, 0)
    with e2.unchanged():
        for route, body, allowed in OWNED:
            for name in callers.keys() - set(allowed.split()):
                assert not succeeds(callers[name], route, body, ids), f"{name}: {route}"


@pytest.mark.parametrize("caller", MEMBERS)
def test_who_may_touch_what_is_the_owners(e2, callers, caller):
    for number, (route, body, allowed) in enumerate(OWNED):
        if caller in allowed.split():
            callers["owner"], ids = belongings(e2, number)
            assert succeeds(callers[caller], route, body, ids), route
