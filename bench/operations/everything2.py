"""Everything2, as marlow, or as one of the staff where the operation needs that."""

from typing import Any
from urllib.parse import quote

from bench.load import Case
from bench.operations.plan import Headers, Plan, Write, alike

# These nodes have the same ids in every database.
_DOCUMENT_TYPE, _OTHER_USERS, _EPICENTER = 3, 91, 262
_NEW_POLL_NOTIFICATION, _SUSPENSION_TYPE = "1930854", 1877740
_TEXT = "<p>They have nothing to do with the season. See [slack water], and {n}.</p>"


class _Session:
    def __init__(self, origin: str, username: str) -> None:
        login = {"username": username, "passwd": "correct-horse"}
        answer = Case(f"The login of {username}", "/api/sessions/create", {}, login).send(origin)
        self._origin = origin
        self.headers: Headers = {"Cookie": f"userpass={answer.cookies['userpass']}"}

    def call(self, path: str, **body: object) -> Any:
        return Case(path, f"/api{path}", self.headers, body or None).once(self._origin)

    def find(self, type: str, title: str) -> int:
        return int(self.call(f"/nodes/lookup/{type}/{quote(title)}")["node_id"])


def plan(origin: str) -> Plan:
    marlow, odile, root = (_Session(origin, name) for name in ("marlow", "odile", "root"))
    me, editor, ignored = (marlow.find("user", title) for title in ("marlow", "odile", "Klaproth"))
    group, rules = marlow.find("usergroup", "kettle club"), marlow.find("document", "House rules")
    e2node, other = (marlow.find("e2node", title) for title in ("Lapsang souchong", "Oatcakes"))
    writeup = marlow.find("writeup", "Slack water (idea)")
    draft = marlow.call("/drafts")["drafts"][0]["node_id"]
    message = marlow.call("/messages")[0]["message_id"]

    # The demo leaves these lists empty or short, which would measure too little.
    marlow.call("/messageignores/create", ignore_id=ignored)
    marlow.call("/userinteractions/create", node_id=ignored, hide_writeups=1)
    marlow.call("/preferences/notifications", notifications={_NEW_POLL_NOTIFICATION: 1})
    polls = root.call("/polls/list?status=closed")["polls"]
    root.call("/polls/set_current", poll_id=polls[0]["poll_id"])
    marlow.call("/nodelets", nodelet_ids=[_OTHER_USERS, _EPICENTER])
    marlow.call(f"/weblog/{group}", to_node=writeup)
    root.call(f"/usergroups/{group}/action/weblogify", ify_display="Steep")
    for n in range(3):
        marlow.call("/autosave", node_id=draft, doctext=_TEXT.format(n=n))
        odile.call(f"/nodenotes/{e2node}/create", notetext=f"Check source {n}")
    odile.call("/suspension/suspend", username="pip", sustype_id=_SUSPENSION_TYPE)

    def chat() -> None:
        for n in range(5):
            odile.call("/chatter/create", message=f"The kettle has boiled {n} times")

    return Plan(
        caller=marlow.headers,
        staff=[odile.headers, root.headers],
        preludes={"list_chatter": chat},
        values={
            **alike("get_node", id=rules),
            **alike("get_user", id=me),
            **alike("lookup_user get_sanctity list_user_writeups", username="marlow"),
            **alike("find_node", type="document", title="House rules"),
            **alike("find_user", type="user", title="marlow"),
            **alike("find_usergroup", type="usergroup", title="kettle club"),
            **alike("find_e2node", type="e2node", title="Lapsang souchong"),
            **alike("find_writeup", type="writeup", title="Slack water (idea)"),
            **alike("get_usergroup get_weblog", id=group),
            **alike("search_group_candidates", id=group, q="pi"),
            **alike("get_e2node get_e2node_lock list_softlinks list_node_notes", id=e2node),
            **alike("toggle_bookmark", id=other),
            **alike("get_writeup get_node_fields", id=writeup),
            **alike("complete_name", q="mar"),
            **alike("list_nodes", type_id=_DOCUMENT_TYPE),
            **alike("search_drafts", q="tides"),
            **alike("get_draft update_draft list_autosaves list_versions", id=draft),
            **alike("get_reputation", writeup_id=writeup),
            **alike("list_endorsements", editor_id=editor),
            **alike("list_categories", node_id=other),
            **alike("list_node_categories", node_id=other),
            **alike("look_up_owner", name="kettle club"),
            **alike("get_message", id=message),
            **alike("get_ignore get_interaction", id=ignored),
            **alike("list_suspensions", username="pip"),
            **alike("preview_reparenting", old_writeup_id=writeup, new_e2node_id=other),
            **alike("get_system_node", id=_OTHER_USERS),
            **alike("get_node_parameters", node_id=e2node),
        },
        writes=[
            Write("set_preferences", {"collapsedNodelets": "epicenter!{n}!"}, "get_preferences"),
            Write("edit_profile", {"node_id": me, "motto": "Caulk {n}"}, "get_user"),
            Write("toggle_bookmark", None, "get_user", mark="Oatcakes"),
            Write("update_draft", {"doctext": _TEXT}, "get_draft"),
            Write("create_draft", {"title": "Tides {n}", "doctext": _TEXT}, "list_drafts"),
            Write("send_message", {"for": "kettle club", "message": "Tea at {n}"}, "list_messages"),
            Write("post_chatter", {"message": "High water at {n}"}, "list_chatter"),
        ],
    )
