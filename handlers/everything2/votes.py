from handlers.everything2.present import Anyone, Member, sql_time, viewer
from models.everything2.generated import wire
from models.everything2.tables import Writeup
from triptych.everything2.core import nodes, references
from triptych.everything2.economy import votes
from triptych.everything2.errors import Declined
from triptych.everything2.people import balances
from triptych.server.inputs import Body


def cast_vote(call: Member, id: int, body: Body[wire.VoteRequest]) -> wire.VoteCast:
    if not id:
        raise Declined("Missing or invalid writeup_id")
    weight = body.valid().weight
    node = nodes.get(call.db, id, "writeup", missing="Writeup not found")
    writeup = nodes.details(call.db, Writeup, node)
    is_first = votes.cast(call.db, call.caller.id, writeup, weight, call.now)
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
    authors = references.by_id(call.db, (node.author_id for node, _ in found))
    shown = [
        wire.NeglectedWriteup(
            writeup_id=node.id,
            title=node.title,
            author_id=node.author_id,
            author=authors[node.author_id].title,
            totalvotes=writeup.upvotes + writeup.downvotes,
            createtime=sql_time(node.created_at),
        )
        for node, writeup in found
    ]
    data = wire.NeglectedWriteups(writeups=shown, max_votes=max_votes, min_rep=min_rep)
    return wire.Neglected(data=data)
