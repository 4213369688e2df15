"""Reads compare with the clock, so sweeping only frees space."""

from triptych.everything2.talk import chatter, notifications
from triptych.kit.background.jobs import Job
from triptych.kit.db.connections import Mode
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service


def sweep(service: Service) -> None:
    def work(db: Db) -> None:
        now = service.clock.now(db)
        chatter.sweep(db, now)
        notifications.sweep(db, now)

    service.database.run(work, Mode.WRITE)


JOBS = [Job(sweep, every_seconds=300)]
