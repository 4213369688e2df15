from handlers.everything2.errors import sentence
from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import Message
from triptych.everything2.core import references
from triptych.everything2.talk import mailboxes, messages
from triptych.everything2.talk.mailboxes import Folder
from triptych.kit.clock import zoned


def list_messages(
    call: Member,
    for_user: int,
    for_usergroup: int | None,
    box: str,
    archived: int,
    archive: int,
    outbox: int,
    limit: int,
    offset: int,
) -> list[wire.Message]:
    folder = _folder(call, for_user, for_usergroup, box, outbox, archived or archive)
    return _present(call, mailboxes.page(call.db, folder, limit, offset))


def count_messages(
    call: Member,
    for_user: int,
    for_usergroup: int | None,
    box: str,
    archived: int,
    archive: int,
    outbox: int,
) -> wire.MessageCount:
    folder = _folder(call, for_user, for_usergroup, box, outbox, archived or archive)
    count, flag = mailboxes.count(call.db, folder), folder.archived
    return wire.MessageCount(count=count, box=folder.box, archived=flag, archive=flag)


def get_message(call: Member, id: int) -> wire.Message:
    return _present(call, [messages.held(call.db, call.caller, id)])[0]


def send_message(call: Member, body: wire.NewMessage) -> wire.MessageDelivery:
    outcome = messages.create(call.db, call.caller, body, call.now)
    if outcome.error:
        return wire.MessageDelivery(errors=1, errortext=[sentence(outcome.error)])
    if outcome.blocked and not outcome.delivered:
        nobody = 0 if outcome.to_group else None
        return wire.MessageDelivery(successes=nobody, ignores=outcome.blocked)
    return wire.MessageDelivery(
        successes=outcome.delivered,
        errors=["User is blocking you"] * outcome.blocked or None,
        ignores=0 if outcome.blocked else None,
        poll_messages=1 if outcome.to_group else None,
    )


def send_mass_message(call: Member, body: wire.MassMessage) -> wire.MassDelivery:
    text, sent_to, failures = messages.say_to_many(
        call.db, call.caller.id, body.recipients, body.message, call.now
    )
    errors = list(map(sentence, failures))
    return wire.MassDelivery(success=bool(sent_to), sent_to=sent_to, errors=errors, message=text)


def archive_message(call: Member, id: int) -> wire.MessageId:
    mailboxes.set_archived(call.db, messages.held(call.db, call.caller, id), True)
    return wire.MessageId(id=id)


def unarchive_message(call: Member, id: int) -> wire.MessageId:
    mailboxes.set_archived(call.db, messages.held(call.db, call.caller, id), False)
    return wire.MessageId(id=id)


def delete_message(call: Member, id: int) -> wire.MessageId:
    mailboxes.remove(call.db, messages.held(call.db, call.caller, id))
    return wire.MessageId(id=id)


def delete_sent_message(call: Member, id: int) -> wire.MessageId:
    mailboxes.remove(call.db, messages.own_copy(call.db, call.caller, id))
    return wire.MessageId(id=id)


def _folder(
    call: Member, user_id: int, group_id: int | None, box: str, outbox: int, archived: int
) -> Folder:
    owner_id = messages.acting_as(call.caller, user_id, messages.InboxNotHeld)
    is_outbox = outbox or box == "outbox"
    return Folder(owner_id, "outbox" if is_outbox else "inbox", bool(archived), group_id)


def _present(call: Member, rows: list[Message]) -> list[wire.Message]:
    mentioned = (id for row in rows for id in (row.user_id, row.author_id, row.group_id))
    refs = references.by_id(call.db, mentioned)
    return [
        wire.Message(
            message_id=row.id,
            timestamp=zoned(row.sent_at),
            author_user=refs[row.author_id],
            for_user=refs[row.user_id] if row.box == "inbox" else references.BROKEN,
            for_usergroup=refs[row.group_id] if row.group_id and row.box == "inbox" else None,
            msgtext=row.text,
            archive=row.archived,
        )
        for row in rows
    ]
