from handlers.everything2.present import Anyone, Member, viewer
from models.everything2.generated import wire
from triptych.everything2.core import references
from triptych.everything2.writing import new_writeups


def list_new_writeups(call: Anyone, limit: int) -> list[wire.NewWriteup]:
    rows = new_writeups.latest(call.db, viewer(call), limit)
    mentioned = (id for it in rows for id in (it.author_id, it.e2node_id, it.type_id))
    refs = references.by_id(call.db, mentioned)
    return [
        wire.NewWriteup(
            node_id=it.node_id,
            title=it.title,
            writeuptype=refs[it.type_id].title,
            author=refs[it.author_id],
            parent=refs.get(it.e2node_id),
            is_log=new_writeups.is_log(it.title),
            is_junk=it.is_junk,
            notnew=it.notnew,
            hasvoted=it.has_voted if call.caller else None,
        )
        for it in rows
    ]


def hide_writeup(call: Member, id: int) -> wire.WriteupVisibility:
    new_writeups.set_hidden(call.db, id, True)
    return wire.WriteupVisibility(node_id=id, notnew=True)


def show_writeup(call: Member, id: int) -> wire.WriteupVisibility:
    new_writeups.set_hidden(call.db, id, False)
    return wire.WriteupVisibility(node_id=id, notnew=False)
