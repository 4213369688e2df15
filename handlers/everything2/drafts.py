from handlers.everything2.present import Member, sql_time
from models.everything2.generated import wire
from models.everything2.tables import DraftStatus, NodeHead
from triptych.everything2.core import builtin, nodes
from triptych.everything2.writing import drafts, lifecycle
from triptych.refusals import Malformed


def list_drafts(call: Member, limit: int, offset: int) -> wire.DraftList:
    rows, total = drafts.page(call.db, call.caller.id, limit, offset)
    return wire.DraftList(
        drafts=[_listed(*row) for row in rows],
        pagination=wire.DraftPagination(
            limit=limit, offset=offset, total=total, has_more=offset + limit < total
        ),
    )


def search_drafts(call: Member, q: str, limit: int, other_user: str) -> wire.DraftMatches:
    if len(query := q.strip()) < drafts.SHORTEST_QUERY:
        message = f"Search query too short (minimum {drafts.SHORTEST_QUERY} characters)"
        return wire.DraftMatches(drafts=[], message=message)
    found = drafts.search(call.db, call.caller, other_user.strip(), query, limit)
    return wire.DraftMatches(drafts=[_draft(*row) for row in found], query=query)


def create_draft(call: Member, body: wire.NewDraft) -> wire.DraftCreated:
    title, doctext = body.title or "", body.doctext or ""
    node, draft = drafts.create(call.db, call.caller.id, title, doctext, call.now)
    summary = wire.DraftSummary(node_id=node.id, title=node.title, status=draft.status)
    return wire.DraftCreated(draft=summary)


def get_draft(call: Member, id: int) -> wire.DraftFound:
    node, draft = drafts.open_to(call.db, call.caller, "read", id)
    return wire.DraftFound(draft=_draft(node, draft.status, node.doctext))


def update_draft(call: Member, id: int, body: wire.DraftChanges) -> wire.DraftUpdated:
    if not body.given():
        raise Malformed
    node, draft = drafts.open_to(call.db, call.caller, "write", id)
    updated = drafts.change(call.db, call.caller, node, draft, body, call.now)
    doctext = node.doctext if body.doctext is None else body.doctext
    return wire.DraftUpdated(updated=updated, draft_id=id, doctext=doctext)


def delete_draft(call: Member, id: int) -> wire.DraftDeleted:
    lifecycle.remove(call.db, call.caller, nodes.get(call.db, id, "draft"), call.now)
    return wire.DraftDeleted(message="Draft deleted successfully", draft_id=id)


def _draft(node: NodeHead, status: DraftStatus, doctext: str) -> wire.Draft:
    return wire.Draft(
        node_id=node.id,
        title=node.title,
        status=status,
        doctext=doctext,
        createtime=sql_time(node.created_at),
    )


def _listed(node: NodeHead, status: DraftStatus, doctext: str) -> wire.ListedDraft:
    return wire.ListedDraft(
        node_id=node.id,
        title=node.title,
        status=status,
        doctext=doctext,
        createtime=sql_time(node.created_at),
        publication_status=builtin.DRAFT_STATUSES[status],
        status_title=status,
    )
