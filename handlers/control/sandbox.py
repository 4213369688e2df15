from datetime import timedelta

from handlers.control import orders
from models.control.generated import wire
from triptych.kit import clock, moments
from triptych.kit.background import mail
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


def get_clock(call: Call[bool]) -> wire.Clock:
    return wire.Clock(now=clock.zoned(call.now), frozen=call.service.clock.is_frozen(call.db))


def move_clock(call: Call[bool], body: wire.ClockChange) -> wire.Clock:
    if body.now and body.advance_seconds is not None:
        raise InvalidInput.field("advance_seconds", "cannot go together with now")
    try:
        ahead = call.now + timedelta(seconds=body.advance_seconds or 0)
        moment = moments.parse(body.now or ahead.isoformat(), clock.EARLIEST_YEAR)
    except ValueError as error:
        raise InvalidInput.field("now" if body.now else "advance_seconds", str(error)) from None
    frozen = call.service.clock.is_frozen(call.db) if body.frozen is None else body.frozen
    state.move_clock(call.service, call.db, moment, frozen=frozen)
    return wire.Clock(now=clock.zoned(moment), frozen=frozen)


def add_fault(call: Call[bool], body: wire.Fault) -> None:
    orders.add(call.db, body)
    call.db.after_commit(Pool.ORDINARY, faults.lookout(call.service).forget)


def list_faults(call: Call[bool]) -> wire.FaultList:
    return wire.FaultList(faults=[orders.present(fault) for fault in faults.waiting(call.db)])


def clear_faults(call: Call[bool]) -> None:
    faults.clear(call.db)


def list_mail(call: Call[bool]) -> wire.Mailbox:
    kept = mail.kept(call.db)
    return wire.Mailbox(
        messages=[
            wire.Mail(to=sent.recipient, subject=sent.subject, text=sent.text) for sent in kept
        ]
    )
