from handlers.everything2.present import Anyone, Member, viewer
from models.everything2.generated import wire
from triptych.everything2.core import references
from triptych.everything2.writing import new_writeups


def list_new_writeups(call: Anyone, limit: int) -> list[wire.NewWriteup]:
    rows = new_writeups.latest(call.db, viewer(call), limit)
    mentioned = (id for row in rows for id in (row.author_id, row.e2node_id, row.type_id))
    refs = references.by_id(call.db, mentioned)
    return [
        wire.NewWriteup(
            node_id=row.node_id,
            title=row.title,
            writeuptype=refs[row.type_id].title,
            author=refs[row.author_id],
            parent=refs.get(row.e2node_id),
            is_log=new_writeups.is_log(row.title),
            is_junk=row.is_junk,
            notnew=row.notnew,
            hasvoted=row.has_voted if call.caller else None,
        )
        for row in rows
    ]


def hide_writeup(call: Member, id: int) -> wire.WriteupVisibility:
    new_writeups.set_hidden(call.db, id, True)
    return wire.WriteupVisibility(node_id=id, notnew=True)


def show_writeup(call: Member, id: int) -> wire.WriteupVisibility:
    new_writeups.set_hidden(call.db, id, False)
    return wire.WriteupVisibility(node_id=id, notnew=False)
