from typing import Any

from handlers.everything2.errors import Declined
from handlers.everything2.present import Anyone, Member, viewer
from models.everything2.generated import wire
from models.everything2.tables import Poll
from triptych.everything2.core import references
from triptych.everything2.writing import lifecycle, polls
from triptych.kit.errors import RuleError
from triptych.server.inputs import Body

_ABSENT = ("required", "null", "blank")
# What the document forbids in a new poll, with its words or its error, in the order of refusal.
_FAULTS: tuple[tuple[str, tuple[str, ...], str | type[RuleError]], ...] = (
    ("title", _ABSENT, polls.NoTitle),
    ("question", _ABSENT, "Poll question is required"),
    ("options", ("required", "minItems"), polls.TooFewOptions),
    ("title", ("maxLength",), "Poll title must be 64 characters or less"),
    ("question", ("maxLength",), "Question must be 255 characters or less"),
    ("options", ("maxLength",), "Each option must be 255 characters or less"),
)


def list_polls(call: Anyone, status: str, startat: int, limit: int) -> wire.PollList:
    found, total = polls.page(call.db, viewer(call).id, status, limit, startat)
    listed = [_listed(row) for row in found]
    has_more = startat + limit < total
    return wire.PollList(polls=listed, has_more=has_more, total=total, startat=startat, limit=limit)


def create_poll(call: Member, body: Body[wire.NewPoll]) -> wire.PollCreated:
    for field, rules, fault in _FAULTS:
        if any(problem.rule in rules for problem in body.problems.about(field)):
            raise Declined(fault) if isinstance(fault, str) else fault()
    node = polls.propose(call.db, call.caller.id, body.valid(), call.now)
    message = "Poll created successfully. It waits in the queue."
    return wire.PollCreated(poll_id=node.id, poll_title=node.title, message=message)


def set_current_poll(call: Member, body: wire.PollReference) -> wire.PollActedOn:
    polls.set_current(call.db, body.poll_id, call.now)
    return wire.PollActedOn(message="Poll set as current", poll_id=body.poll_id)


def delete_poll(call: Member, body: wire.PollReference) -> wire.PollActedOn:
    node, _ = polls.get(call.db, body.poll_id)
    lifecycle.remove(call.db, call.caller, node, call.now)
    return wire.PollActedOn(message="Poll deleted successfully", poll_id=body.poll_id)


def vote_in_poll(call: Member, body: wire.Ballot) -> wire.BallotCounted:
    node, poll = polls.get(call.db, body.poll_id)
    poll = polls.vote(call.db, call.caller.id, poll, body.choice, call.now)
    voted = wire.VotedPoll(
        **_poll(node.title, poll),
        node_id=node.id,
        poll_author=node.author_id,
        author_name=references.by_id(call.db, [node.author_id])[node.author_id].title,
        e2poll_results=poll.results,
        user_vote=body.choice,
    )
    return wire.BallotCounted(message="Vote recorded successfully", poll=voted)


def delete_poll_votes(call: Member, body: wire.BallotRemoval) -> wire.BallotsRemoved:
    node, poll = polls.get(call.db, body.poll_id)
    poll, deleted = polls.delete_votes(call.db, poll, body.voter_user)
    return wire.BallotsRemoved(
        message=f"Deleted {deleted} vote(s)",
        deleted_count=deleted,
        poll_id=node.id,
        new_total=sum(poll.results),
    )


def _listed(row: polls.Listed) -> wire.ListedPoll:
    author = references.pair(references.BROKEN)
    if row.author_title is not None:
        author = wire.Pair(node_id=row.author_id, title=row.author_title)
    return wire.ListedPoll(
        **_poll(row.title, row.poll),
        poll_id=row.poll.node_id,
        poll_author=author,
        results=[str(votes) for votes in row.poll.results],
        user_vote=row.choice,
    )


def _poll(title: str, poll: Poll) -> dict[str, Any]:
    return {
        "title": title,
        "question": poll.question,
        "options": poll.options,
        "poll_status": poll.status,
        "totalvotes": sum(poll.results),
    }
