from models.control.generated import wire
from triptych.kit.threads import Pool
from triptych.refusals import NotFound
from triptych.sandbox import snapshots
from triptych.server.call import Call


def list_snapshots(call: Call[bool]) -> wire.SnapshotList:
    with call.db.commit_and_release(Pool.FILES):
        names = snapshots.names(call.service)
    return wire.SnapshotList(snapshots=[wire.Snapshot(name=name) for name in names])


def save_snapshot(call: Call[bool], name: str) -> None:
    with call.db.commit_and_release(Pool.FILES):
        snapshots.save(call.service, name)


def restore_snapshot(call: Call[bool], name: str) -> None:
    with call.db.commit_and_release(Pool.FILES):
        if not snapshots.restore(call.service, name):
            raise NotFound(f"There is no snapshot {name}")


def delete_snapshot(call: Call[bool], name: str) -> None:
    with call.db.commit_and_release(Pool.FILES):
        snapshots.delete(call.service, name)
