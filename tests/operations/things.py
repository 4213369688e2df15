"""One thing of each kind that an account can own."""

from tests.operations.calls import calls
from tests.operations.support import Person
from tests.support.everything2 import Community
from tests.vutuv.support import ok, picture, write

PRIVATE = "for her eyes alone"


class Things:
    """Ada's things in one API. It needs the accounts of Ada, Bob and Eve.

    `ids` go by an operation or by the beginning of a path, and `bodies` by operation.
    """

    def __init__(self, server, api):
        make = {"opentil": _opentil, "vutuv": _vutuv, "everything2": _everything2}[api]
        self.ids, self.bodies = make(Person(server, "ada"), Person(server, "bob"))

    def id_for(self, call):
        fitting = (
            value for key, value in self.ids.items() if key == call.id or call.path.startswith(key)
        )
        return next(fitting, None) if "{id}" in call.path else None

    def send(self, call, client, values=None, fields=None):
        """Aims the call at Ada's thing, if she has one that it takes."""
        aim = {"id": thing} if (thing := self.id_for(call)) else {}
        body = self.bodies.get(call.id)
        return call.send(client, aim | (values or {}), (body or {}) | fields if fields else body)


def _opentil(ada, bob):
    entry = ok(ada.note(PRIVATE), 201)["id"]
    signed_id = ada.send_bytes(picture())[1]
    return {"/api/v1/entries/": entry}, {"create_image": {"signed_id": signed_id}}


def _vutuv(ada, bob):
    client, root = ada.vutuv, "/api/2.0"
    things = {}
    for call in calls("vutuv"):
        if call.method == "POST" and call.path.startswith(f"{root}/me/"):
            created = ok(call.send(client), 201)
            things[f"{call.path}/"] = created.get("entry", created)["id"]
    post = write(client, PRIVATE, denials=[{"wildcard": "everyone"}])
    message = ok(bob.vutuv.post("/users/ada/messages", json={"body": PRIVATE}), 201)
    things[f"{root}/posts/"] = things["/{slug}/posts/"] = post["id"]
    things[f"{root}/jobs/"] = ok(client.post("/jobs", json={"title": PRIVATE}), 201)["id"]
    things[f"{root}/conversations/"] = message["conversation_id"]
    things[f"{root}/connections/"] = ok(bob.vutuv.post("/users/ada/connection"), 201)["id"]
    return things, {"create_post": {"image_ids": [ada.add_post_image()["id"]]}}


def _everything2(ada, bob):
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
    autosave = ok(client.get(f"/autosave/{draft}"))["autosaves"][0]["autosave_id"]
    things = {
        "restore_autosave": autosave,
        "delete_autosave": autosave,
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
        "upload_user_picture": {"target_user_id": client.id},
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
