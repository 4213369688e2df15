"""Whatever happens in whatever order, Ada and her app are told just what she may see."""

from dataclasses import dataclass, field

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from tests.vutuv.support import API, ok, set_state, token_of, write
from triptych.vutuv.members import members
from triptych.vutuv.social import blocks

ACTORS = ("bob", "cyd")
WILDCARDS = ("everyone", "logged_out", "non_connections", "non_followers", "non_followees")
EVENTS = {
    "follower": ("follower.created", "follower"),
    "connection_request": ("connection.requested", "from"),
    "connection_accepted": ("connection.accepted", "by"),
    "endorsement": ("endorsement.created", "endorser"),
    "like": ("post.liked", "by"),
    "reply": ("post.replied", "by"),
    "message": ("message.created", "from"),
}
actors = st.sampled_from(ACTORS)
audiences = st.lists(st.sampled_from((*WILDCARDS, "ada", "dee")), max_size=2, unique=True)
picks = st.integers(0, 9)


@dataclass(eq=False)
class Item:
    kind: str
    actor: str
    reply_id: str | None = None
    denied: list[str] = field(default_factory=list)
    unread: bool = True


class Notifying(RuleBasedStateMachine):
    def __init__(self, server, receiver):
        super().__init__()
        self.server, self.receiver = server, receiver
        server.control("/reset")
        receiver.requests.clear()
        slugs = ("ada", "dee", *ACTORS)
        people = [
            {"slug": slug, "tags": ["Tea"], "tokens": [{"token": token_of(slug)}]} for slug in slugs
        ]
        app = {"name": "Digest", "grants": [{"member": "ada"}], "webhooks": [{"url": receiver.url}]}
        self.ids = server.seed(vutuv={"members": people, "apps": [app]})["vutuv"]["members"]
        self.clients = {slug: server.client(API, token=token_of(slug)) for slug in slugs}
        self.ada = self.clients["ada"]
        self.post = write(self.ada)
        self.items, self.events = [], []  # Both oldest first.
        self.frozen, self.followed_by_ada, self.connections = set(), set(), {}

    def having(self, actor, *kinds):
        return [item for item in self.items if item.actor == actor and item.kind in kinds]

    def replies(self):
        return [item for item in self.items if item.kind == "reply"]

    def may_see(self, item):
        shut_out = {
            "everyone": True,
            "ada": True,
            "non_connections": not self.having(item.actor, "connection", "connection_accepted"),
            "non_followers": item.actor not in self.followed_by_ada,
            "non_followees": not self.having(item.actor, "follower"),
        }
        return item.actor not in self.frozen and not any(map(shut_out.get, item.denied))

    def happened(self, item, webhook=True):
        if item.kind != "message":
            self.items.append(item)
        if webhook and self.may_see(item):
            self.events.append((*EVENTS[item.kind], item.actor))

    def undone(self, actor, *kinds):
        self.items = [item for item in self.items if item not in self.having(actor, *kinds)]

    def denials(self, denied):
        return [
            {"wildcard": name} if name in WILDCARDS else {"denied_user_id": self.ids[name]}
            for name in denied
        ]

    def switch(self, actor, kind, path):
        if self.having(actor, kind):
            assert self.clients[actor].delete(path).is_success
            self.undone(actor, kind)
        else:
            assert self.clients[actor].put(path).is_success
            self.happened(Item(kind, actor))

    @initialize(first=audiences, second=audiences)
    def both_reply(self, first, second):
        for actor, denied in zip(ACTORS, (first, second), strict=True):
            self.reply(actor, denied)

    @rule(actor=actors, denied=audiences)
    def reply(self, actor, denied):
        made = write(self.clients[actor], to=self.post, denials=self.denials(denied))
        self.happened(Item("reply", actor, made["id"], denied))

    @precondition(replies)
    @rule(pick=picks, denied=audiences)
    def change_a_replys_audience(self, pick, denied):
        item = self.replies()[pick % len(self.replies())]
        changes = {"denials": self.denials(denied)}
        ok(self.clients[item.actor].patch(f"/posts/{item.reply_id}", json=changes))
        item.denied = denied

    @precondition(replies)
    @rule(pick=picks)
    def delete_a_reply(self, pick):
        item = self.replies()[pick % len(self.replies())]
        ok(self.clients[item.actor].delete(f"/posts/{item.reply_id}"), 204)
        self.items.remove(item)

    @rule(actor=actors)
    def follow_or_unfollow(self, actor):
        self.switch(actor, "follower", "/users/ada/follow")

    @rule(actor=actors)
    def like_or_unlike(self, actor):
        self.switch(actor, "like", f"/posts/{self.post['id']}/like")

    @rule(actor=actors)
    def ada_follows_or_unfollows(self, actor):
        method = "DELETE" if actor in self.followed_by_ada else "PUT"
        if self.ada.request(method, f"/users/{actor}/follow").is_success:
            self.followed_by_ada ^= {actor}

    @rule(actor=actors, ada_asks=st.booleans(), accepted=st.booleans())
    def connect_or_disconnect(self, actor, ada_asks, accepted):
        if id := self.connections.pop(actor, None):
            ok(self.clients[actor].delete(f"/connections/{id}"), 204)
            self.undone(actor, "connection_request", "connection", "connection_accepted")
            return
        asker, asked = ("ada", actor) if ada_asks and actor not in self.frozen else (actor, "ada")
        id = ok(self.clients[asker].post(f"/users/{asked}/connection"), 201)["id"]
        self.connections[actor] = id
        if asked == "ada":
            self.happened(Item("connection_request", actor))
        if accepted and self.clients[asked].post(f"/connections/{id}/accept").is_success:
            self.undone(actor, "connection_request")
            self.followed_by_ada.add(actor)
            if not self.having(actor, "follower"):
                self.happened(Item("follower", actor), webhook=False)
            kind = "connection" if asked == "ada" else "connection_accepted"
            self.happened(Item(kind, actor), webhook=asker == "ada")

    @rule(actor=actors, ada_is_suspended=st.booleans())
    def endorse(self, actor, ada_is_suspended):
        given = {"endorser": actor, "member": "ada", "tag": "Tea"}
        set_state(self.server, "ada", "suspended" if ada_is_suspended else "active")
        self.server.seed(vutuv={"endorsements": [given]})
        set_state(self.server, "ada", "active")
        if not self.having(actor, "endorsement"):
            self.happened(Item("endorsement", actor), webhook=not ada_is_suspended)

    @rule(actor=actors)
    def block_and_unblock(self, actor):
        self.server.seed(vutuv={"blocks": [{"blocker": "ada", "blocked": actor}]})
        with self.server.service.database.transaction(write=True) as db:
            blocks.unblock(db, members.named(db, "ada"), members.named(db, actor))
        self.undone(actor, "follower", "connection_request", "connection", "connection_accepted")
        self.followed_by_ada.discard(actor)
        self.connections.pop(actor, None)

    @rule(actor=actors)
    def message(self, actor):
        if self.clients[actor].post("/users/ada/messages", json={"body": "Hi"}).is_success:
            self.happened(Item("message", actor))

    @rule(actor=actors)
    def freeze_or_thaw(self, actor):
        self.frozen ^= {actor}
        set_state(self.server, actor, "frozen" if actor in self.frozen else "active")

    @rule()
    def ada_acts_on_her_own_post(self):
        write(self.ada, to=self.post)
        ok(self.ada.put(f"/posts/{self.post['id']}/like"))

    @rule()
    def mark_read(self):
        ok(self.ada.post("/notifications/read"), 204)
        is_behind_marker = False
        for item in reversed(self.items):
            is_behind_marker |= self.may_see(item)
            item.unread &= not is_behind_marker

    @invariant()
    def pages_and_unread_hold_what_she_may_see(self):
        shown = list(filter(self.may_see, reversed(self.items)))
        listed, cursor = [], ""
        while cursor is not None:
            page = ok(self.ada.get("/notifications", params={"limit": 4, "cursor": cursor}))
            listed += [(item["kind"], item["actor_slug"]) for item in page["notifications"]]
            assert page["unread"] == sum(item.unread for item in shown)
            assert page["more"] == (len(listed) < len(shown))
            cursor = page["next_cursor"]
        assert listed == [(item.kind, item.actor) for item in shown]

    def teardown(self):
        """Deliveries are never taken back, so one look at the end sees them all."""
        self.server.advance(0)
        keys = dict(EVENTS.values())
        sent = [(body["event"], body["data"][keys[body["event"]]]) for body in self.receiver.events]
        assert sent == [(event, actor) for event, _, actor in self.events]


def test_notifications_and_webhooks_follow_visibility(server, receiver):
    run_state_machine_as_test(
        lambda: Notifying(server, receiver),
        settings=settings(
            max_examples=15,
            stateful_step_count=30,
            derandomize=True,
            database=None,
            deadline=None,
            phases=[Phase.generate],  # Shrinking through HTTP would take minutes.
            suppress_health_check=list(HealthCheck),
        ),
    )
