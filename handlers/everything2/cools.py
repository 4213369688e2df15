from handlers.everything2.errors import sentence
from handlers.everything2.present import Anyone, Member, sql_time
from models.everything2.generated import wire
from models.everything2.tables import Cool, Writeup
from triptych.everything2.core import nodes, references
from triptych.everything2.core.references import Refs
from triptych.everything2.economy import cools
from triptych.everything2.people import balances, users


def award_cool(call: Member, id: int) -> wire.CoolAwarded:
    cools.award(call.db, call.caller, id, call.now)
    left = balances.of(call.db, call.caller.id, call.now).cools
    return wire.CoolAwarded(message="C! awarded successfully", writeup_id=id, cools_remaining=left)


def toggle_editor_cool(call: Member, id: int) -> wire.EditorCoolState:
    node = nodes.get(call.db, id, missing=nodes.NoSuchNode)
    if not cools.toggle_editor_cool(call.db, call.caller.id, node, call.now):
        return wire.EditorCoolState(action="uncooled", edcooled=0, message="Editor cool removed")
    editor = wire.Pair(node_id=call.caller.id, title=call.caller.title)
    return wire.EditorCoolState(
        action="cooled", edcooled=1, edcooled_by=editor, message="Editor cool added"
    )


def list_cools(
    call: Anyone, cooluser: str, useraction: str, orderby: str, limit: int, offset: int
) -> wire.CoolArchive | wire.CoolArchiveFailure:
    try:
        found = cools.archive(call.db, cooluser, useraction, orderby, limit + 1, offset)
    except (cools.OrderNeedsUser, users.NoUserNamed) as error:
        return wire.CoolArchiveFailure(error=sentence(error), writeups=[])
    mentioned = (
        (cool.user_id, writeup.author_id, writeup.e2node_id, writeup.type_id)
        for cool, writeup in found
    )
    refs = references.by_id(call.db, (id for ids in mentioned for id in ids))
    rows = [_archived(cool, writeup, refs) for cool, writeup in found[:limit]]
    return wire.CoolArchive(writeups=rows, has_more=len(found) > limit, offset=offset, limit=limit)


def list_editor_cools(call: Anyone, limit: int, offset: int) -> wire.PageOfCool:
    return cools.editor_cools(call.db, limit, offset)


def list_endorsements(call: Anyone, editor_id: int) -> wire.Endorsements:
    editor = nodes.get(call.db, editor_id, "user", missing=cools.NoSuchEditor)
    endorsed = cools.endorsed_by(call.db, editor_id)
    return wire.Endorsements(
        editor_id=editor_id, editor_name=editor.title, count=len(endorsed), nodes=endorsed
    )


def _archived(cool: Cool, writeup: Writeup, refs: Refs) -> wire.ArchivedCool:
    return wire.ArchivedCool(
        writeup_id=writeup.node_id,
        parent_node_id=refs[writeup.e2node_id].node_id,
        parent_title=refs[writeup.e2node_id].title,
        author_name=refs[writeup.author_id].title,
        cooled_by_name=refs[cool.user_id].title,
        writeup_type=refs[writeup.type_id].title,
        reputation=writeup.reputation,
        cooled_count=writeup.cools,
        tstamp=sql_time(cool.cooled_at),
    )
