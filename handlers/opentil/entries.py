from handlers.opentil import errors, present
from models.opentil.generated import wire
from models.opentil.tables import Entry
from triptych.opentil import entries, listings
from triptych.opentil.accounts import Author
from triptych.opentil.paging import Paging
from triptych.refusals import refusal_for
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.inputs import Body


def list_entries(
    call: Call[Author],
    status: listings.Status | None,
    q: str | None,
    tag: str | None,
    category_id: int | None,
    uncategorized: bool,
    page: int,
    per_page: int,
) -> wire.EntryList:
    wanted = listings.Filter(status, q or None, tag or None, category_id, uncategorized)
    found = listings.entries(call.db, call.caller.site_id, wanted, Paging(page, per_page), call.now)
    return present.entry_list(call, found)


def list_drafts(call: Call[Author], page: int, per_page: int) -> wire.EntryList:
    found = listings.drafts(call.db, call.caller.site_id, Paging(page, per_page))
    return present.entry_list(call, found)


def create_entry(
    call: Call[Author],
    body: Body[wire.CreateEntryRequest],
    x_opentil_source: str | None,
    x_opentil_agent: str | None,
    x_opentil_model: str | None,
) -> wire.Entry | Reply:
    fields = wire.EntryChanges(**body.salvaged().entry.given())
    content = entries.rendered(fields.content, call.db)
    by = entries.Attribution(
        "agent" if x_opentil_source == "agent" else "human",
        x_opentil_agent or None,
        x_opentil_model or None,
    )
    try:
        entry = entries.create(
            call.db, call.caller.site_id, fields, content, by, body.problems, call.now
        )
    except entries.DuplicateContent as duplicate:
        shown = present.entry(call, duplicate.entry)
        refusal = refusal_for(duplicate)
        error = errors.describe(refusal)
        return Reply(wire.DuplicateEntry(**dict(shown), entry=shown, error=error), refusal.status)
    return present.entry(call, entry)


def get_entry(call: Call[Author], id: str) -> wire.Entry:
    return present.entry(call, _own(call, id))


def update_entry(call: Call[Author], id: str, body: Body[wire.UpdateEntryRequest]) -> wire.Entry:
    fields = body.salvaged().entry
    content = entries.rendered(fields.content, call.db)
    entry = entries.change(call.db, _own(call, id), fields, content, body.problems, call.now)
    return present.entry(call, entry)


def delete_entry(call: Call[Author], id: str) -> wire.EntryDeleted:
    entries.remove(call.db, _own(call, id))
    return wire.EntryDeleted()


def publish_entry(call: Call[Author], id: str) -> wire.Entry:
    return present.entry(call, entries.set_published(call.db, _own(call, id), True, call.now))


def unpublish_entry(call: Call[Author], id: str) -> wire.Entry:
    return present.entry(call, entries.set_published(call.db, _own(call, id), False, call.now))


def _own(call: Call[Author], id: str) -> Entry:
    return entries.get(call.db, call.caller.site_id, int(id))
