from typing import Any

from handlers.everything2 import present
from handlers.everything2.present import Anyone, Member
from models.everything2.generated import wire
from triptych.everything2.core import nodes, references
from triptych.everything2.core.permissions import Actor
from triptych.everything2.core.references import Refs
from triptych.everything2.people import searches
from triptych.everything2.writing import listings


def complete_name(
    call: Anyone, q: str, scope: str, limit: int, group_id: int | None
) -> wire.NameMatches:
    found = searches.complete(call.db, present.viewer(call), q.strip(), scope, group_id, limit)
    results = [wire.NameMatch(**match._asdict()) for match in found]
    return wire.NameMatches(results=results, count=len(found), scope=scope, search_term=q.strip())


def list_user_writeups(
    call: Anyone, username: str, page: int, per_page: int, orderby: str, filter_hidden: int
) -> wire.AuthorWriteups | wire.AuthorNotFound:
    viewer, author = present.viewer(call), nodes.named(call.db, username, "user")
    if author is None:
        return wire.AuthorNotFound(error="User not found", username=username, writeups=[], total=0)
    is_self = not viewer.is_guest and viewer.id == author.id
    sees_all = is_self or viewer.has("editor")
    hidden = {1: False, 2: True}.get(filter_hidden) if sees_all else None
    skipped = (page - 1) * per_page
    rows, total = listings.writeups_by(
        call.db, author.id, viewer, orderby, hidden, per_page, skipped
    )
    mentioned = (id for row in rows for id in (row.writeup.e2node_id, row.writeup.type_id))
    refs = references.by_id(call.db, mentioned)
    return wire.AuthorWriteups(
        username=author.title,
        user_id=author.id,
        writeups=[_writeup(row, refs, viewer, is_self) for row in rows],
        total=total,
        page=page,
        per_page=per_page,
        total_pages=-(-total // per_page),
        orderby=orderby,
        can_see_rep=sees_all,
        is_self=is_self,
        is_editor=viewer.has("editor"),
    )


def list_nodes(
    call: Member,
    type_id: int,
    sort1: str | None,
    sort2: str | None,
    filter_user: str | None,
    filter_user_not: bool,
    offset: int,
) -> wire.NodeList:
    viewer, type = call.caller, listings.type_with_id(type_id)
    author = nodes.named(call.db, filter_user, "user", "usergroup") if filter_user else None
    orders = [order for order in (sort1, sort2) if order]
    rows, total = listings.nodes_of(call.db, type, viewer, orders, author, filter_user_not, offset)
    authors = references.by_id(call.db, (node.author_id for node in rows))
    listed = [
        wire.ListedNode(
            node_id=node.id,
            title=node.title,
            author_user=node.author_id,
            author_name=authors[node.author_id].title,
            createtime=present.sql_time(node.created_at),
            can_edit=viewer.has("admin") or node.author_id == viewer.id,
        )
        for node in rows
    ]
    return wire.NodeList(
        nodes=listed,
        total=total,
        offset=offset,
        page_size=listings.page_size(viewer),
        type_name=type or "unknown",
        type_id=type_id,
        filter_user_name=author.title if author else None,
        filter_user_not=filter_user_not,
    )


def _writeup(
    row: listings.AuthorsWriteup, refs: Refs, viewer: Actor, is_self: bool
) -> wire.AuthorWriteup:
    writeup = row.writeup
    private: dict[str, Any] = {}
    if is_self or viewer.has("editor"):
        private["hidden"] = writeup.notnew
    if private or row.vote:
        private["reputation"] = writeup.reputation
    if is_self:
        private |= {"upvotes": writeup.upvotes, "downvotes": writeup.downvotes}
    elif not viewer.is_guest:
        private["user_vote"] = row.vote
    if viewer.has("editor"):
        private["has_note"] = row.has_note
    return wire.AuthorWriteup(
        node_id=writeup.node_id,
        title=row.title,
        parent_id=writeup.e2node_id,
        parent_title=refs[writeup.e2node_id].title if writeup.e2node_id else None,
        writeup_type=refs[writeup.type_id].title,
        cools=writeup.cools,
        publishtime=present.sql_time(writeup.published_at),
        hits=writeup.hits,
        **private,
    )
