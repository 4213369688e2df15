"""Work that falls due by the clock. Each API lists its own as `JOBS` in its `jobs` module."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from triptych.kit import parts
from triptych.kit.background import mail
from triptych.kit.errors import Unavailable
from triptych.kit.service import Service

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Job:
    """Every worker runs every job, so `work` must be safe to repeat and to run twice at once."""

    work: Callable[[Service], None]
    every_seconds: float


def forget_old_counters(service: Service) -> None:
    with service.database.transaction() as db:
        service.limiter.store.forget(db, service.clock.now(db).timestamp())


def _jobs() -> list[Job]:
    theirs = [job for _, module in parts.each("triptych.{}.jobs") for job in module.JOBS]
    return [Job(forget_old_counters, every_seconds=600), Job(mail.send_due, 0.5), *theirs]


def run_all(service: Service) -> None:
    for job in _jobs():
        job.work(service)


@contextmanager
def running(service: Service) -> Iterator[None]:
    """Runs each job on a thread of its own, so that a slow one delays no other."""
    stop = threading.Event()

    def repeat(job: Job) -> None:
        while not stop.wait(job.every_seconds):
            try:
                job.work(service)
            except Unavailable:
                continue
            except Exception:
                log.exception("The job %s failed", job.work.__name__)

    threads = [threading.Thread(target=repeat, args=[job], daemon=True) for job in _jobs()]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stop.set()
        for thread in threads:
            thread.join()
