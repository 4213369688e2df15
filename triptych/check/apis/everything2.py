from functools import cached_property
from typing import Any

from triptych.check.scene import Actor, Scene, unique
from triptych.kit.errors import SetupError

_PASSWORD = "correct-horse"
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
