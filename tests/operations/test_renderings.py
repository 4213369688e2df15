"""Stored texts follow the renderer, and nothing else about them changes."""

from dataclasses import replace

import pytest
from sqlalchemy import select, update

from models.opentil.tables import Entry
from models.vutuv.tables import Member
from tests.operations.support import Person, accounts, contents
from tests.vutuv.support import ok
from triptych.kit import renderings
from triptych.kit.db.queries import Query
from triptych.opentil import entries
from triptych.opentil import renderings as opentil
from triptych.vutuv import renderings as vutuv


def test_a_releases_entries_get_this_rendering(upgraded):
    with upgraded.service.database.transaction() as db:
        stored = Query(select(Entry)).all(db)
    assert any("<span class=" in entry.content_html for entry in stored)
    for entry in stored:
        assert (entry.content_html, entry.excerpt) == entries.html_and_excerpt(entry.content)


def test_a_new_version_is_taken_up_in_batches_and_survives_an_interruption(server, monkeypatch):
    server.seed(**accounts("ada"))
    ada, database = Person(server, "ada"), server.service.database
    ok(ada.vutuv.patch("/me", json={"headline": "**Fond** of Vec<u8>"}))
    for number in range(3):
        ok(ada.note(f"<script> {number}"), 201)
    before = contents(server.service)
    with database.transaction(write=True) as db:
        db.connection().execute(update(Entry).values(content_html="old", excerpt="old"))
        db.connection().execute(update(Member).values(work_info="old"))
    stale = contents(server.service)
    renderings.refresh(database)
    assert contents(server.service) == stale

    for module in (opentil, vutuv):
        newer = [replace(each, version=each.version + 1) for each in module.RENDERINGS]
        monkeypatch.setattr(module, "RENDERINGS", newer)
    monkeypatch.setattr(opentil, "_BATCH_CHARACTERS", 1)
    render, seen = entries.html_and_excerpt, []

    def interrupted_once(content):
        seen.append(content[-1])
        if len(seen) == 2:
            raise KeyboardInterrupt
        return render(content)

    monkeypatch.setattr(entries, "html_and_excerpt", interrupted_once)
    with pytest.raises(KeyboardInterrupt):
        renderings.refresh(database)
    renderings.refresh(database)
    assert seen == ["0", "1", "1", "2"]
    assert contents(server.service) | {"service_values": []} == before | {"service_values": []}


def test_an_entry_that_is_edited_meanwhile_keeps_its_own_rendering(server, monkeypatch):
    server.seed(**accounts("ada"))
    ada = Person(server, "ada")
    path = f"/entries/{ok(ada.note('Old'), 201)['id']}"

    def edit_meanwhile(_content):
        monkeypatch.undo()
        ok(ada.opentil.patch(path, json={"entry": {"content": "New"}}))
        return "<p>Old</p>", "Old"

    monkeypatch.setattr(entries, "html_and_excerpt", edit_meanwhile)
    opentil.RENDERINGS[0].batch(server.service.database, "")
    assert ok(ada.opentil.get(path))["content_html"] == "<p>New</p>\n"
