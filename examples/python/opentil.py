"""Drafts a note, publishes it, finds it by its tag, meets two refusals and deletes it."""

from common import ORIGIN, expect
from sdk.opentil import AuthenticatedClient, models
from sdk.opentil.api.entries import (
    create_entry,
    delete_entry,
    list_entries,
    publish_entry,
    update_entry,
)

mei = AuthenticatedClient(f"{ORIGIN}/api/v1", token="til_de300000000000000000000000000001")

note = models.CreateEntryRequest(
    models.EntryToCreate(title="Generated clients", content="They come *typed*.", tag_names=["sdk"])
)
draft = expect(models.Entry, create_entry.sync(client=mei, body=note))
assert draft.published_at is None

entry = expect(models.Entry, publish_entry.sync(draft.id, client=mei))
assert entry.published_at is not None
print(f"Published {entry.url} on {entry.published_at:%d %B %Y}")

page = expect(models.EntryList, list_entries.sync(client=mei, tag="sdk"))
assert [entry.id for entry in page.data] == [entry.id]

duplicate = expect(models.DuplicateEntry, create_entry.sync(client=mei, body=note))
assert duplicate.entry.id == entry.id

too_long = models.UpdateEntryRequest(models.EntryChanges(title="x" * 201))
refusal = expect(models.ErrorEnvelope, update_entry.sync(entry.id, client=mei, body=too_long))
assert [detail.field for detail in refusal.error.details or ()] == ["title"]

print(expect(models.EntryDeleted, delete_entry.sync(entry.id, client=mei)).message)
