from datetime import timedelta

from models.control.generated import wire
from triptych.kit import clock
from triptych.kit.background import mail
from triptych.kit.spec import documents
from triptych.kit.threads import Pool
from triptych.refusals import InvalidInput
from triptych.sandbox import faults, state
from triptych.seeding import loader
from triptych.server.call import Call


def seed(call: Call[bool], body: wire.Seed) -> wire.SeedResult:
    return loader.load(call.service, call.db, body)


def reset(call: Call[bool]) -> None:
    with call.db.commit_and_release(Pool.FILES):
        state.reset(call.service)


def move_clock(call: Call[bool], body: wire.ClockChange) -> wire.Clock:
    try:
        ahead = call.now + timedelta(seconds=body.advance_seconds or 0)
        moment = clock.parse(body.now or ahead.isoformat(), earliest_year=1971)
    except ValueError as error:
        raise InvalidInput.field("now" if body.now else "advance_seconds", str(error)) from None
    state.move_clock(call.service, call.db, moment)
    return wire.Clock(now=clock.zoned(moment))


def add_fault(call: Call[bool], body: wire.Fault) -> None:
    operations = documents.operations(documents.shared(body.api))
    if body.operation not in (None, *(declared["operationId"] for _, _, declared in operations)):
        raise InvalidInput.field("operation", f"is no operationId of {body.api}")
    faults.add(
        call.db,
        api=body.api,
        operation=body.operation,
        status=body.status or (None if body.delay_ms else 503),
        delay_ms=body.delay_ms or 0,
        times=body.times or 1,
    )


def list_mail(call: Call[bool]) -> wire.Mailbox:
    kept = mail.kept(call.db)
    return wire.Mailbox(
        messages=[
            wire.Mail(to=sent.recipient, subject=sent.subject, text=sent.text) for sent in kept
        ]
    )
