"""Scheduled entries need no job: every read compares `published_at` with the clock."""

from triptych.kit.background.jobs import Job
from triptych.kit.db.connections import Mode
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.opentil import device, images


def sweep(service: Service) -> None:
    def work(db: Db) -> None:
        now = service.clock.now(db)
        device.sweep(db, now)
        images.sweep(db, service.files, now)

    service.database.run(work, Mode.WRITE)


JOBS = [Job(sweep, every_seconds=600)]
