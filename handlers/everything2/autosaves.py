from typing import Any

from handlers.everything2.present import Member, sql_time
from models.everything2.generated import wire
from triptych.everything2.writing import autosaves


def autosave(call: Member, body: wire.AutosaveRequest) -> wire.Autosaved:
    node = autosaves.editable(call.db, call.caller, body.node_id)
    if node.doctext == body.doctext:
        return wire.Autosaved(saved=0, message="no_changes")
    kept = autosaves.replace_text(call.db, call.caller, node, body.doctext, "auto", call.now)
    return wire.Autosaved(saved=1, autosave_id=kept)


def list_autosaves(call: Member, id: int) -> wire.AutosaveList:
    found = autosaves.saved_by(call.db, call.caller, id)
    shown = [wire.Autosave(**_version(version), doctext=text) for version, text in found]
    return wire.AutosaveList(node_id=id, autosaves=shown)


def list_versions(call: Member, id: int) -> wire.VersionHistory:
    outlines = [
        wire.VersionOutline(**_version(version), content_length=size, preview=preview)
        for version, size, preview in autosaves.history(call.db, call.caller, id)
    ]
    return wire.VersionHistory(node_id=id, versions=outlines)


def restore_autosave(call: Member, id: int) -> wire.AutosaveRestored:
    node_id = autosaves.restore(call.db, call.caller, id, call.now)
    return wire.AutosaveRestored(restored_from=id, node_id=node_id)


def delete_autosave(call: Member, id: int) -> wire.AutosaveDeleted:
    autosaves.remove(call.db, call.caller, id)
    return wire.AutosaveDeleted(deleted=id)


def _version(version: autosaves.Version) -> dict[str, Any]:
    return {
        "autosave_id": version.id,
        "createtime": sql_time(version.created_at),
        "save_type": version.save_type,
    }
