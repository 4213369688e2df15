from typing import Any

from handlers.everything2 import present
from handlers.everything2.errors import Declined
from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import NodeHead, Writeup
from triptych.everything2.core import nodes, references
from triptych.everything2.staff import reparenting
from triptych.everything2.writing import writeups


def preview_reparenting(
    call: Member, old_e2node_id: str | None, old_writeup_id: str | None, new_e2node_id: str | None
) -> wire.ReparentPreview:
    old = reparenting.identify(call.db, old_e2node_id, "e2node")
    writeup = reparenting.identify(call.db, old_writeup_id, "writeup")
    new = reparenting.identify(call.db, new_e2node_id, "e2node")
    failed = {
        "Invalid old e2node ID or title": old_e2node_id and not old,
        "Invalid writeup ID": old_writeup_id and not writeup,
        "Invalid new e2node ID or title": new_e2node_id and not new,
    }
    shown = suggested = None
    if writeup:
        (filed,) = _filed(call, [(writeup, nodes.details(call.db, Writeup, writeup))])
        shown, parent = wire.OptionalFiledWriteup(**vars(filed)), filed.parent_e2node
        old = nodes.find(call.db, parent) or old
        suggested = None if parent else reparenting.suggested_parent(call.db, writeup)
    return wire.ReparentPreview(
        data=wire.ReparentLookups(
            old_e2node=_optional_filing(call, old),
            old_writeup=shown,
            new_e2node=_optional_filing(call, new),
            suggested_parent=_optional_filing(call, suggested),
            errors=[error for error, happened in failed.items() if happened],
        )
    )


def reparent_writeups(call: Member, body: wire.ReparentRequest) -> wire.Reparented:
    parent = reparenting.identify(call.db, str(body.new_e2node_id), "e2node")
    if parent is None:
        raise Declined("Invalid destination e2node")
    results = [_move(call, id, parent) for id in body.writeup_ids]
    return wire.Reparented(
        moved_count=sum(result.success for result in results),
        results=results,
        new_e2node=wire.Filing(**_filing(call, parent)),
    )


def _move(call: Member, id: int, parent: NodeHead) -> wire.MoveResult:
    found = writeups.find(call.db, id)
    if found is None:
        return wire.WriteupNotMoved(writeup_id=id, error="Invalid writeup ID")
    node, writeup = found
    new_title = reparenting.move(call.db, call.caller, node, writeup, parent, call.now)
    (before,) = _filed(call, [found])
    return wire.WriteupMoved(
        writeup_id=id,
        old_title=before.title,
        new_title=new_title,
        old_parent_node_id=before.parent_e2node,
        new_parent_node_id=parent.id,
        already_in_nodegroup=before.parent_e2node == parent.id,
        author_id=before.author_id,
        author_title=before.author_title,
        writeuptype=before.writeuptype,
    )


def _optional_filing(call: Member, node: NodeHead | None) -> wire.OptionalFiling | None:
    return wire.OptionalFiling(**_filing(call, node)) if node else None


def _filing(call: Member, node: NodeHead) -> dict[str, Any]:
    filed = _filed(call, writeups.under(call.db, node.id))
    return {"node_id": node.id, "title": node.title, "writeups": filed, "is_nodeshell": not filed}


def _filed(call: Member, found: list[tuple[NodeHead, Writeup]]) -> list[wire.FiledWriteup]:
    refs = references.by_id(
        call.db, (id for _, writeup in found for id in (writeup.author_id, writeup.type_id))
    )
    return [
        wire.FiledWriteup(
            node_id=node.id,
            title=node.title,
            parent_e2node=writeup.e2node_id,
            author_id=writeup.author_id,
            author_title=refs[writeup.author_id].title,
            writeuptype=refs[writeup.type_id].title,
            createtime=present.sql_time(node.created_at),
        )
        for node, writeup in found
    ]
