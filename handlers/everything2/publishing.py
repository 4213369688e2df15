from typing import TypeVar

from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import links, nodes
from triptych.everything2.writing import drafts, publishing
from triptych.kit.errors import Problems
from triptych.refusals import BadRequest, Wording, reworded
from triptych.server.inputs import Body

M = TypeVar("M")
_REPUBLISHING: Wording = {
    publishing.TitleCleanedAway: BadRequest("e2node_title is required"),
    publishing.TypeRequired: BadRequest("wrtype_writeuptype is required"),
    publishing.UnknownType: BadRequest("Invalid writeuptype ID"),
    publishing.UnknownE2node: BadRequest("There is no such e2node", reason="Invalid e2node ID"),
}


def choose_parent(call: Member, id: int, body: Body[wire.ParentChoice]) -> wire.ParentChosen:
    _refuse_zero(id)
    choice = body.valid()
    drafts.writable(call.db, call.caller, id)
    node, created = publishing.choose_parent(call.db, call.caller, choice, call.now)
    return wire.ParentChosen(
        e2node=wire.Parent(node_id=node.id, title=node.title, created=created),
        message=f"{'Created' if created else 'Found'} the e2node {node.title}",
    )


def publish_draft(call: Member, id: int, body: Body[wire.Publication]) -> wire.Published:
    _refuse_zero(id)
    fields = _even_if_incomplete(body)
    draft = drafts.writable(call.db, call.caller, id)
    parent = publishing.publish(call.db, call.caller, draft, fields, call.now)
    return wire.Published(
        writeup_id=id, e2node_id=parent.id, message="Draft published successfully"
    )


def republish_draft(call: Member, id: int, body: Body[wire.Republication]) -> wire.Published:
    fields = _even_if_incomplete(body)
    draft = nodes.get(call.db, id, "draft")
    with reworded(_REPUBLISHING):
        parent = publishing.republish(call.db, call.caller, draft, fields, call.now)
    message = "Draft republished successfully"
    return wire.Published(writeup_id=id, e2node_id=parent.id, message=message)


def preview_draft(call: Member, body: wire.PreviewRequest) -> wire.Preview:
    return wire.Preview(html=links.expand(body.html or ""))


def _refuse_zero(id: int) -> None:
    """The document cannot say this, because an id that is not digits must stay a 405."""
    if not id:
        raise BadRequest("No draft has the id 0", reason="invalid_id")


def _even_if_incomplete(body: Body[M]) -> M:
    """A wrong type is refused at once. The rules refuse what is missing, each in its turn."""
    wrong = (
        problem for problem in body.problems if problem.rule not in ("required", "null", "blank")
    )
    Problems(wrong).raise_any()
    return body.salvaged()
