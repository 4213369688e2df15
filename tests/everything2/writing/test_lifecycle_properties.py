"""Random lives of one author's drafts and writeups, held to a model after every step."""

from dataclasses import dataclass, field
from itertools import count

from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test

from tests.support.everything2 import refusal

THING, EDITORS, KEPT = 250, 923653, 20
LONG = "x" * 240
TOPICS = "Tea", "Tea", LONG
PIECES = st.sampled_from(range(len(TOPICS)))
TITLES = st.sampled_from(["Tea (thing)", "[tea]  (THING)", "Tea (thing) (1)", f"{LONG} (thing)"])
STANDING = "hits", "cools", "upvotes", "reputation", "publishtime"


@dataclass
class Piece:
    """`status` is None while it is published."""

    id: int
    parent: int
    standing: dict
    text: str = "first"
    status: str | None = None
    hidden: bool = False
    hidden_by_editor: bool = False
    insured: bool = False
    editors_versions: list = field(default_factory=list)


def done(answer):
    assert answer.status_code == 200, answer.text
    assert answer.json().get("success", 1), answer.text
    return answer.json()


class Writing(RuleBasedStateMachine):
    """A rule first withdraws or publishes its piece if it must, so that no step is wasted."""

    def __init__(self, e2):
        super().__init__()
        e2.server.control("/reset")
        # On a frozen clock a writeup's creation, which republishing goes by, is its publication.
        e2.server.control("/clock", {"now": "2031-03-02T09:15:00Z", "frozen": True})
        self.author = e2.user("alice")
        self.editor, self.admin = (
            e2.user("edda", roles=["editor"]),
            e2.user("root", roles=["admin"]),
        )
        self.texts = map(str, count())
        self.is_editor, self.titles, self.pieces = True, {}, []
        for topic in TOPICS:
            id, parent = e2.writeup(self.author, topic, doctext="first", hits=37 + len(self.pieces))
            self.pieces.append(Piece(id, parent, {}))
        praise = [{"writeup": "Tea (thing)", "user": "root"}]
        versions = [{"doctext": f"old {number}"} for number in range(KEPT)]
        notes = {"title": "Tea (thing)", "author": "alice", "versions": versions}
        (self.notes,) = e2.seed(votes=praise, cools=praise, drafts=[notes])["drafts"].values()
        published = self.published()
        for piece in self.pieces:
            piece.standing = {key: published[piece.id][key] for key in STANDING}
        e2.server.advance(3600)

    def published(self):
        listed = self.author.get("/user_search", params={"username": self.author.title}).json()
        return {row["node_id"]: row for row in listed["writeups"]}

    def set_role(self, is_editor):
        action = "adduser" if is_editor else "removeuser"
        done(self.admin.post(f"/usergroups/{EDITORS}/action/{action}", json=[self.editor.id]))
        self.is_editor = is_editor

    def draft(self, index, removed=False):
        piece = self.pieces[index]
        if piece.status is None:
            remover = self.admin if removed else self.author
            done(remover.post(f"/admin/writeup/{piece.id}/remove", json={"reason": "Thin"}))
            piece.status = "removed" if removed else "private"
            self.drafts_differ_in_title()
        return piece

    def writeup(self, index):
        piece = self.pieces[index]
        if piece.status == "removed":
            body = {"e2node_id": piece.parent, "e2node_title": "Tea", "wrtype_writeuptype": THING}
            done(self.admin.post(f"/drafts/{piece.id}/republish", json=body))
            piece.status, piece.hidden, piece.hidden_by_editor = None, True, True
        elif piece.status:
            self.publish(index, None)
        return piece

    @rule(index=PIECES, removed=st.booleans())
    def withdraw(self, index, removed):
        self.writeup(index)
        self.draft(index, removed)

    @rule(index=PIECES, notnew=st.sampled_from([False, None, True]))
    def publish(self, index, notnew):
        piece = self.draft(index)
        body = {"parent_e2node": piece.parent, "wrtype_writeuptype": THING}
        choice = {} if notnew is None else {"notnew": notnew}
        answer = self.author.post(f"/drafts/{piece.id}/publish", json=body | choice)
        if piece.status == "removed":
            assert answer.status_code == 403
            return
        done(answer)
        piece.status = None
        piece.hidden = piece.hidden_by_editor or choice.get("notnew", piece.hidden)
        assert self.admin.get(f"/writeups/{piece.id}").json()["insured"] == piece.insured

    @rule(index=PIECES)
    def publish_after_a_removal(self, index):
        self.withdraw(index, removed=True)
        self.writeup(index)
        self.publish(index, notnew=False)

    @rule(index=PIECES)
    def publish_after_a_hide(self, index):
        self.moderate(index, hidden=True, insure=False)
        self.publish(index, notnew=False)

    @rule(index=PIECES, hidden=st.booleans(), insure=st.booleans())
    def moderate(self, index, hidden, insure):
        piece = self.writeup(index)
        done(self.admin.post(f"/hidewriteups/{piece.id}/action/{'hide' if hidden else 'show'}"))
        piece.hidden = piece.hidden_by_editor = hidden
        assert self.author.post(f"/hidewriteups/{piece.id}/action/show").status_code == 401
        if insure:
            done(self.admin.post(f"/admin/writeup/{piece.id}/insure"))
            piece.insured = not piece.insured

    @rule(index=PIECES, removed=st.booleans(), status=st.sampled_from(["review", "private"]))
    def revise(self, index, removed, status):
        piece = self.draft(index, removed)
        piece.text = next(self.texts)
        body = {"title": self.titles[piece.id], "doctext": piece.text, "status": status}
        assert "title" not in done(self.author.put(f"/drafts/{piece.id}", json=body))["updated"]
        if piece.status != "removed":
            piece.status = status

    @rule(index=PIECES, title=TITLES, by_admin=st.booleans())
    def rename(self, index, title, by_admin):
        id = self.draft(index).id
        if by_admin:
            done(self.admin.post(f"/admin/node/{id}/basicedit", json={"fields": {"title": title}}))
        else:
            done(self.author.put(f"/drafts/{id}", json={"title": title}))

    @rule(title=TITLES)
    def start_and_discard(self, title):
        started = done(self.author.post("/drafts", json={"title": title}))["draft"]
        assert started["title"].lower() not in map(str.lower, self.titles.values())
        done(self.author.delete(f"/drafts/{started['node_id']}"))

    @rule(index=PIECES, stays=st.booleans())
    def edit_as_editor(self, index, stays):
        piece, text = self.pieces[index], next(self.texts)
        self.set_role(True)
        body = {"node_id": piece.id, "doctext": text}
        version = done(self.editor.post("/autosave", json=body))["autosave_id"]
        piece.editors_versions = [piece.text, *piece.editors_versions][:KEPT]
        piece.text = text
        self.set_role(stays)
        if piece.status and not stays:
            denied = 403, "permission_denied"
            assert refusal(self.editor.post(f"/autosave/{version}/restore")) == denied
            assert refusal(self.editor.delete(f"/autosave/{version}")) == denied

    @rule(place=st.sampled_from([-1, 0, -2]))
    def restore(self, place):
        replaced = next(self.texts)
        done(self.author.put(f"/drafts/{self.notes}", json={"doctext": replaced}))
        version = done(self.author.get(f"/autosave/{self.notes}"))["autosaves"][place]
        done(self.author.post(f"/autosave/{version['autosave_id']}/restore"))
        after = done(self.author.get(f"/autosave/{self.notes}"))["autosaves"]
        assert (len(after), after[0]["doctext"]) == (KEPT, replaced)
        assert version in after

    @rule()
    def search(self):
        query = {"q": "(thing)", "other_user": self.author.title}
        found = done(self.editor.get("/drafts/search", params=query))["drafts"]
        expected = self.titles if self.is_editor else ()
        assert {draft["node_id"] for draft in found} == set(expected)

    @invariant()
    def drafts_differ_in_title(self):
        listed = {draft["node_id"]: draft for draft in done(self.author.get("/drafts"))["drafts"]}
        self.titles = {id: draft["title"] for id, draft in listed.items()}
        assert len(set(map(str.lower, self.titles.values()))) == len(listed)
        del listed[self.notes]
        assert {id: (draft["status"], draft["doctext"]) for id, draft in listed.items()} == {
            piece.id: (piece.status, piece.text) for piece in self.pieces if piece.status
        }

    @invariant()
    def writeups_keep_what_they_had(self):
        shown = {
            id: ({key: row[key] for key in STANDING}, row["hidden"])
            for id, row in self.published().items()
        }
        assert shown == {
            piece.id: (piece.standing, piece.hidden) for piece in self.pieces if not piece.status
        }

    @invariant()
    def versions_show_to_readers_alone(self):
        for piece in self.pieces:
            if piece.editors_versions:
                shown = done(self.editor.get(f"/autosave/{piece.id}"))["autosaves"]
                expected = piece.editors_versions if self.is_editor or not piece.status else []
                assert [version["doctext"] for version in shown] == expected


def test_the_rules_of_drafts_and_writeups_hold_in_any_order(e2):
    quick = settings(
        max_examples=10,
        stateful_step_count=20,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(1)(lambda: Writing(e2)), settings=quick)
