from handlers.everything2.present import Member, sql_time
from models.everything2.generated import wire
from models.everything2.tables import NodeHead, NodeNote
from triptych.everything2.core import node_notes, nodes, references
from triptych.everything2.core.references import Refs
from triptych.everything2.talk import notifications


def list_node_notes(call: Member, id: int) -> wire.NodeNotes:
    return _notes(call, _node(call, id))


def create_node_note(call: Member, id: int, body: wire.NewNodeNote) -> wire.NodeNotes:
    node = _node(call, id)
    node_notes.add(call.db, id, body.notetext, call.now, by=call.caller.id)
    notifications.announce_note(call.db, node.title, body.notetext, call.now)
    return _notes(call, node)


def delete_node_note(call: Member, id: int, note_id: int) -> wire.NodeNotes:
    node = _node(call, id)
    node_notes.remove(call.db, call.caller, node, note_id)
    return _notes(call, node)


def _node(call: Member, id: int) -> NodeHead:
    return nodes.get(call.db, id, missing=nodes.NoSuchNode)


def _notes(call: Member, node: NodeHead) -> wire.NodeNotes:
    found = node_notes.around(call.db, node)
    noters = references.by_id(call.db, (note.noter_id for note, _ in found))
    return wire.NodeNotes(
        node_id=node.id,
        node_title=node.title,
        node_type=node.type,
        count=len(found),
        notes=[_note(note, noters, None if on.id == node.id else on) for note, on in found],
    )


def _note(note: NodeNote, noters: Refs, relative: NodeHead | None) -> wire.NodeNote:
    shown = wire.NodeNote(
        nodenote_id=note.id,
        nodenote_nodeid=note.node_id,
        notetext=note.text,
        noter_user=note.noter_id or 0,
        noter_username=noters[note.noter_id].title if note.noter_id else None,
        timestamp=sql_time(note.created_at),
    )
    if relative:
        shown.node_title, shown.node_type = relative.title, relative.type
        shown.author_user = relative.author_id if relative.type == "writeup" else None
    return shown
