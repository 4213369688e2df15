from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import nodes, permissions
from triptych.server.inputs import Body


def save_document(call: Member, id: int, body: Body[wire.DocumentText]) -> wire.DocumentSaved:
    node = nodes.get(call.db, id, "document")
    permissions.require(call.caller, "update", node)
    doctext = body.valid().doctext
    nodes.set_text(call.db, id, doctext)
    saved = wire.SavedDocument(node_id=node.id, title=node.title, doctext=doctext)
    return wire.DocumentSaved(document=saved)
