"""What each release stored, as `releases.py` keeps it, still works in this one."""

import re

from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from tests.operations.releases import STALE, VERSIONS
from tests.operations.support import Person
from tests.vutuv.support import ok, write
from triptych.kit.db import migrations


def assert_usable(server):
    with server.service.database.transaction() as db:
        context = MigrationContext.configure(db.connection())
        assert compare_metadata(context, migrations.metadata()) == [], STALE
    server.set_clock("2027-01-01T00:00:00Z")  # Before any stored token expires.
    zoe, visitor = Person(server, "zoe"), server.client()
    image = re.search('<img src="([^"]+)"', visitor.get("/@zoe/kept").text)[1]
    assert visitor.get(image).content.startswith(b"\x89PNG")
    assert ok(zoe.vutuv.get("/users/ada/posts"))["posts"]
    assert ok(zoe.everything2.get("/newwriteups"))
    ok(zoe.note(), 201)
    write(zoe.vutuv)
    assert ok(zoe.vutuv.get("/jobs"), 403)["required_scope"] == "jobs:read"  # It is not given.
    ok(zoe.everything2.post("/e2nodes/create", json={"title": "Made after the upgrade"}))


def test_a_release_is_stored():
    assert VERSIONS


def test_its_data_folder_opens_and_its_backup_restores(upgraded):
    assert_usable(upgraded)
