from handlers.vutuv import cursors
from handlers.vutuv.present.common import naive, person
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from models.vutuv.tables import Conversation
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.members.members import Person
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.social import messages, pairs


def list_conversations(call: Call[Caller]) -> wire.ConversationList:
    me, inbox = call.caller.member, wire.ConversationList(conversations=[], requests=[])
    for conversation, other in messages.conversations(call.db, me):
        listed = inbox.requests if pairs.awaits(conversation, me) else inbox.conversations
        listed.append(_summary(call, conversation, other))
    return inbox


def list_messages(call: Call[Caller], id: str, limit: int, cursor: str | None) -> wire.Thread:
    me = call.caller.member
    conversation, other = messages.get(call.db, me, id)
    page = messages.thread(call.db, conversation, cursors.window(call, limit, cursor))
    senders = {member.id: person(call, member) for member in (me, other)}
    thread = [
        wire.Message(
            id=message.id,
            body_markdown=message.body,
            sent_at=naive(message.at, "microseconds"),
            from_=senders[message.sender_id],
            mine=message.sender_id == me.id,
        )
        for message in page.items
    ]
    return wire.Thread(conversation_id=id, messages=thread, **cursors.paging(call, page))


def message_user(call: Call[Caller], slug: str, body: Body[wire.NewMessage]) -> wire.SentMessage:
    me, other = call.caller.member, named(call, slug)
    return _sent(call, messages.send_to(call.db, me, other, body.valid().body, call.now))


def send_message(call: Call[Caller], id: str, body: Body[wire.NewMessage]) -> wire.SentMessage:
    me = call.caller.member
    found = messages.participation(call.db, me, id)
    return _sent(call, messages.send_in(call.db, found, me, body.valid().body, call.now))


def accept_conversation(call: Call[Caller], id: str) -> wire.ConversationAnswer:
    messages.answer(call.db, call.caller.member, id, "accepted")
    return wire.ConversationAnswer(id=id, status="accepted")


def decline_conversation(call: Call[Caller], id: str) -> wire.ConversationAnswer:
    messages.answer(call.db, call.caller.member, id, "declined")
    return wire.ConversationAnswer(id=id, status="declined")


def mark_conversation_read(call: Call[Caller], id: str) -> None:
    conversation, _ = messages.get(call.db, call.caller.member, id)
    messages.mark_read(call.db, conversation, call.caller.member)


def _summary(call: Call[Caller], conversation: Conversation, other: Person) -> wire.Conversation:
    return wire.Conversation(
        id=conversation.id,
        status="accepted" if conversation.status == "accepted" else "pending",
        with_=person(call, other),
        last_message_at=naive(conversation.last_message_at, "microseconds"),
        preview=conversation.preview,
        unread=messages.unread(conversation, call.caller.member),
    )


def _sent(call: Call[Caller], message: messages.Sent) -> wire.SentMessage:
    return wire.SentMessage(
        id=message.id,
        conversation_id=message.conversation_id,
        body_markdown=message.body,
        sent_at=naive(message.at, "microseconds"),
        from_=person(call, call.caller.member),
        mine=True,
    )
