from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from triptych import DOCUMENTS
from triptych.kit.db import migrations


def test_the_service_starts_with_the_demo_and_serves_each_document(server):
    server.load_demo()
    assert server.client().get("/readyz").json() == {"status": "ok"}
    for name in DOCUMENTS:
        document = server.client().get(f"/openapi/{name}.json").json()
        assert document["servers"][0]["url"].startswith(server.url)


def test_migrations_are_numbered_in_one_line():
    assert migrations.revisions() == [f"{n:04}" for n in range(1, int(migrations.head()) + 1)]


def test_migrations_and_tables_agree(server):
    with server.service.database.transaction() as db:
        context = MigrationContext.configure(db.connection())
        assert compare_metadata(context, migrations.metadata()) == []
