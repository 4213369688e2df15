from handlers.everything2 import command_help
from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import references
from triptych.everything2.talk import chatter, commands, rooms
from triptych.kit.clock import zoned


def list_chatter(
    call: Member, room: int, since: str, limit: int, offset: int
) -> list[wire.Message]:
    lines = chatter.lines(call.db, call.caller, room, call.now, since, limit, offset)
    authors = references.by_id(call.db, [line.author_id for line in lines])
    return [
        wire.Message(
            message_id=line.id,
            timestamp=zoned(line.posted_at),
            author_user=authors[line.author_id],
            for_user=references.BROKEN,
            msgtext=line.text,
            archive=0,
        )
        for line in lines
    ]


def post_chatter(call: Member, body: wire.NewChatter) -> wire.ChatterPosted:
    turn = commands.Turn(call.db, call.caller, call.now, command_help.TOPICS)
    commands.run(turn, body.message)
    room_id = rooms.id_around(call.db, call.caller.id)
    return wire.ChatterPosted(
        chatter=list_chatter(call, room_id, since="", limit=1, offset=0),
        poll_messages=1 if turn.sent_messages else None,
        warning=_blocked_warning(turn.blocked_by),
        info=_macro_info(turn.macro) if turn.macro else None,
    )


def clear_chatter(call: Member) -> wire.ChatterCleared:
    return wire.ChatterCleared(deleted=chatter.clear(call.db))


def _blocked_warning(blockers: int) -> str | None:
    who = "1 user is" if blockers == 1 else f"{blockers} users are"
    return f"Message sent, but {who} blocking you" if blockers else None


def _macro_info(run: commands.MacroRun) -> str:
    return f"Macro {run.name} ran {run.lines} line{'' if run.lines == 1 else 's'}"
