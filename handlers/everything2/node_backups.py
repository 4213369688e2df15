from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.writing import node_backups

_WARNING = "This may hold the author's private drafts. Pass it on to nobody else."


def create_node_backup(call: Member, body: wire.NodeBackupRequest) -> wire.NodeBackup:
    backup = node_backups.create(call.service, call.db, call.caller, body, call.origin, call.now)
    return wire.NodeBackup(
        download_url=backup.url,
        filename=backup.filename,
        node_count=backup.files,
        warning=_WARNING if backup.has_anothers_drafts else None,
    )
