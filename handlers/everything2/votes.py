from handlers.everything2.errors import Declined
from handlers.everything2.present import Anyone, Member, sql_time, viewer
from models.everything2.generated import wire
from triptych.everything2.economy import votes
from triptych.everything2.people import balances
from triptych.everything2.writing import writeups
from triptych.server.inputs import Body


def cast_vote(call: Member, id: int, body: Body[wire.VoteRequest]) -> wire.VoteCast:
    if not id:
        raise Declined("Missing or invalid writeup_id")
    weight = body.valid().weight
    writeup, is_first = votes.cast(
        call.db, call.caller.id, writeups.get(call.db, id), weight, call.now
    )
    return wire.VoteCast(
        message=f"Vote {'cast' if is_first else 'changed'} successfully",
        writeup_id=id,
        weight=weight,
        votes_remaining=balances.of(call.db, call.caller.id, call.now).votes,
        reputation=writeup.reputation,
        upvotes=writeup.upvotes,
        downvotes=writeup.downvotes,
    )


def get_reputation(call: Anyone, writeup_id: int) -> wire.Reputation:
    months = votes.history(call.db, viewer(call), writeup_id, call.now)
    return wire.Reputation(data=wire.ReputationHistory(writeup_id=writeup_id, months=months))


def list_neglected_writeups(call: Member, max_votes: int, min_rep: int | None) -> wire.Neglected:
    min_rep = votes.useful_minimum(min_rep, max_votes)
    found = votes.neglected(call.db, call.caller.id, max_votes, min_rep)
    shown = [
        wire.NeglectedWriteup(
            writeup_id=row.id,
            title=row.title,
            author_id=row.author_id,
            author=row.author_title,
            totalvotes=row.votes,
            createtime=sql_time(row.created_at),
        )
        for row in found
    ]
    data = wire.NeglectedWriteups(writeups=shown, max_votes=max_votes, min_rep=min_rep)
    return wire.Neglected(data=data)
