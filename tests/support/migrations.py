from alembic.migration import MigrationContext
from alembic.operations import Operations
from alembic.script import ScriptDirectory

from triptych.kit.db import migrations


def run_migration(db, revision):
    """Runs one migration again, on a database from which the test has taken what it adds."""
    connection = db.connection()
    scripts = ScriptDirectory.from_config(migrations.config(connection))
    with Operations.context(MigrationContext.configure(connection)):
        scripts.get_revision(revision).module.upgrade()
