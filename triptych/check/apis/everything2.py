from datetime import UTC, datetime
from functools import cached_property
from typing import Any

from triptych.check.scene import Actor, Scene, unique
from triptych.kit.errors import SetupError

_PASSWORD = "correct-horse"
_NEW_POLL = 1930854
# Enough for everything that the gift shop sells.
_MEANS = {"level": 15, "GP": 5000, "votesleft": 50, "cools": 5, "tokens": 5, "easter_eggs": 5}


class Everything2(Scene):
    api = "everything2"

    def new_account(self, **user: Any) -> Actor:
        title = unique("noder")
        self.seed(users=[{"title": title, "passwd": _PASSWORD, **_MEANS, **user}])
        return self.log_in(title, _PASSWORD)

    def log_in(self, name: str, password: str) -> Actor:
        # Not through `send`, since a run that may not write must still log in.
        credentials = {"username": name, "passwd": password}
        answer = self.request(self.guest, "POST", "/sessions/create", json=credentials)
        cookie = answer.headers["Set-Cookie"].partition(";")[0]
        return Actor({"Cookie": cookie}, name, answer.json()["user"]["node_id"])

    def with_token(self, token: str) -> Actor:
        raise SetupError(f"{self.api} has no tokens. Give --login NAME:PASSWORD")

    @cached_property
    def stranger(self) -> Actor:
        return self.new_account()

    @cached_property
    def newcomer(self) -> Actor:
        return self.new_account(**dict.fromkeys(_MEANS, 0))

    @cached_property
    def editor(self) -> Actor:
        return self.new_account(roles=["editor"])

    @cached_property
    def chanop(self) -> Actor:
        return self.new_account(roles=["chanop"])

    @cached_property
    def developer(self) -> Actor:
        return self.new_account(roles=["developer"])

    @cached_property
    def admin(self) -> Actor:
        return self.new_account(roles=["admin"])

    def _seeded(self, kind: str, **fields: Any) -> dict[str, Any]:
        title = unique("Title ")
        ids = self.seed(**{kind: [{"title": title, **fields}]})
        return {"title": title, "node_id": ids[kind][title]}

    @cached_property
    def group(self) -> Any:
        members = [self.me.name, self.stranger.name]
        return self._seeded("usergroups", owner=self.me.name, members=members)

    @cached_property
    def document(self) -> Any:
        return self._seeded("documents", author=self.me.name, doctext="<p>Welcome</p>")

    @cached_property
    def e2node(self) -> Any:
        return self.call(self.me, "create_e2node", title=unique("Topic "))

    @cached_property
    def writeup(self) -> Any:
        text = {"writeuptype": "idea", "doctext": "<p>It began with tea.</p>"}
        return self.call(self.me, "create_writeup", title=self.e2node["title"], **text)

    @cached_property
    def second_e2node(self) -> Any:
        return self.call(self.me, "create_e2node", title=unique("Topic "))

    @cached_property
    def softlinked(self) -> Any:
        ends = {"from": self.e2node["title"], "to": self.second_e2node["title"]}
        self.seed(softlinks=[ends])
        return self.e2node

    @cached_property
    def firmlinked(self) -> Any:
        target = self.second_e2node["title"]
        self.call(self.editor, "create_firmlink", self.e2node["node_id"], to_node=target)
        return self.e2node

    @cached_property
    def praised(self) -> Any:
        """A writeup that the admin has voted on and cooled."""
        self.call(self.admin, "cast_vote", self.writeup["node_id"], weight=1)
        self.call(self.admin, "award_cool", self.writeup["node_id"])
        return self.writeup

    @cached_property
    def protected(self) -> Any:
        parameter = {"param_name": "prevent_nuke", "param_value": "1"}
        self.call(self.editor, "set_node_parameter", node_id=self.e2node["node_id"], **parameter)
        return self.e2node

    @cached_property
    def note(self) -> Any:
        node_id = self.e2node["node_id"]
        return self.call(self.editor, "create_node_note", node_id, notetext="Tidy")["notes"][0]

    @cached_property
    def draft(self) -> Any:
        return self.call(self.me, "create_draft", title=unique("Draft "), doctext="One")["draft"]

    @cached_property
    def removed_draft(self) -> Any:
        return self._seeded("drafts", author=self.me.name, status="removed")

    @cached_property
    def version(self) -> Any:
        saved = self.call(self.me, "autosave", node_id=self.draft["node_id"], doctext="Two")
        return saved | self.draft

    @cached_property
    def category(self) -> Any:
        return self._seeded("categories", owner=self.me.name, members=[self.e2node["title"]])

    @cached_property
    def poll(self) -> Any:
        return self._seeded("polls", status="open")

    @cached_property
    def room(self) -> Any:
        return self._seeded("rooms")

    @cached_property
    def recipient(self) -> Actor:
        """The main role, once it has a message. The stranger has it in their outbox."""
        self.call(self.stranger, "send_message", for_id=self.me.id, message="Tea is ready")
        return self.me

    @cached_property
    def message(self) -> Any:
        return self.call(self.recipient, "list_messages")[0]

    @cached_property
    def sent_message(self) -> Any:
        self.call(self.me, "send_message", for_id=self.stranger.id, message="Coming")
        return self.send(self.me, "list_messages", params={"box": "outbox"}).json()[0]

    @cached_property
    def ignored(self) -> Actor:
        self.call(self.me, "start_ignoring", ignore_id=self.newcomer.id)
        return self.newcomer

    @cached_property
    def subscriber(self) -> Actor:
        self.call(self.me, "set_subscriptions", notifications={str(_NEW_POLL): 1})
        self.call(self.admin, "set_current_poll", poll_id=self.poll["node_id"])
        return self.me

    @cached_property
    def notification(self) -> Any:
        return self.call(self.subscriber, "list_notifications")["notifications"][0]

    @cached_property
    def collector(self) -> Actor:
        return self.new_account(personal_links=["Samovar"])

    @cached_property
    def weblog(self) -> Any:
        """A usergroup that has linked the document."""
        entry = self.document["node_id"]
        self.call(self.me, "add_weblog_entry", self.group["node_id"], to_node=entry)
        return self.group

    @cached_property
    def suspended(self) -> Actor:
        self.seed(suspensions=[{"user": self.newcomer.name, "type": "chat"}])
        return self.newcomer

    @cached_property
    def locked(self) -> Actor:
        user = self.new_account()
        self.call(self.admin, "lock_account", user.id)
        return user

    @cached_property
    def pictured(self) -> Actor:
        return self.new_account(picture=True)

    @cached_property
    def costumed(self) -> Actor:
        return self.new_account(costume="Sea serpent")

    @cached_property
    def reveller(self) -> Actor:
        """The main role, once the clock has moved on to the season for costumes."""
        now = datetime.fromisoformat(self.control("get_clock")["now"])
        if not (10, 25) <= (now.month, now.day) <= (10, 31):
            season = datetime(now.year + (now.month > 10), 10, 25, tzinfo=UTC)
            self.control("move_clock", now=season.isoformat())
        return self.me

    @cached_property
    def categorized(self) -> Any:
        self._seeded("categories", owner=self.me.name, members=[self.e2node["title"]])
        return self.e2node

    @cached_property
    def deleted(self) -> Any:
        self.call(self.admin, "delete_writeup", self.writeup["node_id"])
        return self.writeup
