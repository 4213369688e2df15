from collections import Counter

from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import titles
from triptych.everything2.staff import bulk_curation
from triptych.everything2.staff.bulk_curation import DeletionStatus, RenameStatus

_MESSAGES: dict[RenameStatus | DeletionStatus, str] = {
    "not_found": "No e2node has this title",
    "no_change": "It has this title already",
    "target_exists": "Another e2node has the new title",
    "too_long": f"A title may have {titles.MAX_LENGTH} characters",
    "renamed": "Renamed",
    "not_empty": "It has writeups",
    "has_firmlink": "A firmlink starts at it",
    "protected": "It is protected from deletion",
    "deleted": "Deleted",
}


def rename_e2nodes(call: Member, body: wire.RenameBatch) -> wire.RenameReport:
    results = [
        wire.RenameResult(
            from_=item.old,
            to=item.new,
            status=item.status,
            message=_MESSAGES[item.status],
            node_id=item.renamed_id,
            target_node_id=item.holder_id,
        )
        for item in bulk_curation.rename(call.db, body.renames)
    ]
    return wire.RenameReport(results=results, counts=Counter(item.status for item in results))


def delete_nodeshells(call: Member, body: wire.NodeshellBatch) -> wire.NodeshellReport:
    deletions = bulk_curation.delete_shells(call.db, call.caller, body.nodeshells, call.now)
    results = [
        wire.NodeshellResult(title=title, status=status, message=_MESSAGES[status], node_id=id)
        for title, status, id in deletions
    ]
    return wire.NodeshellReport(results=results, counts=Counter(item.status for item in results))
