"""Reads compare with the clock, so sweeping only frees space."""

from triptych.everything2.people import password_resets
from triptych.everything2.talk import chatter, notifications
from triptych.everything2.writing import node_backups, tombs
from triptych.kit.background.jobs import Job
from triptych.kit.db.connections import Mode
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service


def sweep(service: Service) -> None:
    def work(db: Db) -> None:
        now = service.clock.now(db)
        chatter.sweep(db, now)
        notifications.sweep(db, now)
        password_resets.sweep(db, now)
        node_backups.sweep(db, service.files, now)
        tombs.sweep(db, service.files, now)

    service.database.run(work, Mode.WRITE)


JOBS = [Job(sweep, every_seconds=300)]
