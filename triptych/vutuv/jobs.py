"""vutuv's work that falls due by the clock."""

from triptych.kit.background.jobs import Job
from triptych.kit.db.connections import Mode
from triptych.kit.service import Service
from triptych.vutuv.apps import oauth, outbox
from triptych.vutuv.posts import images


def sweep_images(service: Service) -> None:
    service.database.run(
        lambda db: images.sweep(db, service.files, service.clock.now(db)), Mode.WRITE
    )


def sweep_tokens(service: Service) -> None:
    service.database.run(lambda db: oauth.sweep(db, service.clock.now(db)), Mode.WRITE)


JOBS = [
    Job(sweep_images, every_seconds=600),
    Job(sweep_tokens, every_seconds=3600),
    Job(outbox.send_due, every_seconds=0.5),
]
