from handlers.vutuv import cursors
from handlers.vutuv.present import job_postings as present
from models.vutuv.generated import wire
from models.vutuv.tables import JobPosting
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.hiring import announcements, board, postings
from triptych.vutuv.members.tokens import Caller


def list_job_postings(
    call: Call[Caller],
    q: str | None,
    tag: str | None,
    my_tags: int | None,
    workplace_type: str | None,
    employment_type: str | None,
    country: str | None,
    near: str | None,
    salary_min: int | None,
    cursor: str | None,
    limit: int,
) -> wire.JobBoard:
    filters = board.Filters(
        q, tag, bool(my_tags), workplace_type, employment_type, country, near, salary_min
    )
    window = cursors.window(call, limit, cursor)
    page = board.page(call.db, call.caller.member, filters, window, call.now)
    jobs = [present.summary(call, listed) for listed in page.items]
    return wire.JobBoard(jobs=jobs, **cursors.paging(call, page))


def get_job_posting(call: Call[Caller], id: str) -> wire.JobPosting:
    return present.posting(call, postings.get(call.db, call.caller.member, id, call.now))


def create_job_posting(call: Call[Caller], body: Body[wire.NewJobPosting]) -> wire.JobPosting:
    fields = body.salvaged()
    draft = postings.create(call.db, call.caller.member, fields.given(), body.problems)
    if fields.publish:
        _publish(call, draft)
    return get_job_posting(call, draft.id)


def update_job_posting(
    call: Call[Caller], id: str, body: Body[wire.JobPostingChanges]
) -> wire.JobPosting:
    posting = postings.editable(call.db, call.caller.member, id, call.now)
    fields = body.salvaged()
    posting = postings.change(call.db, posting, fields.given(), body.problems, call.now)
    if fields.publish and posting.published_at is None:
        _publish(call, posting)
    return get_job_posting(call, id)


def close_job_posting(call: Call[Caller], id: str, body: Body[wire.JobClosure]) -> wire.JobPosting:
    posting = postings.own(call.db, call.caller.member, id)
    postings.close(call.db, posting, body.valid().reason, call.now)
    return get_job_posting(call, id)


def discard_job_posting(call: Call[Caller], id: str) -> None:
    postings.discard(call.db, postings.own(call.db, call.caller.member, id))


def _publish(call: Call[Caller], draft: JobPosting) -> None:
    poster = call.caller.member
    postings.require_old_enough(poster, call.now)
    posting = postings.publish(call.db, draft, call.now)
    postings.hold_to_quotas(call.db, posting, call.now)
    announcements.announce(call.db, poster, posting, call.origin, call.now)
