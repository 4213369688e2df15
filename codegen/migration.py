"""Drafts the next migration from the tables: `python -m codegen.migration "Add the drafts"`."""

import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from alembic import command

from triptych.kit.db import migrations
from triptych.kit.db.database import Database


def main(message: str) -> None:
    number = f"{int(migrations.head()) + 1:04}"
    with TemporaryDirectory() as folder:
        database = Database(f"sqlite:///{folder}/scratch.db")
        migrations.upgrade(database)
        with database.transaction(write=True) as db:
            config = migrations.config(db.connection(), target_metadata=migrations.metadata())
            command.revision(config, message, autogenerate=True, rev_id=number)
        database.close()
    (file,) = Path(migrations.FOLDER, "versions").glob(f"{number}_*.py")
    file.write_text(re.sub(r" *# ###.*\n", "", file.read_text()))
    for arguments in (["format"], ["check", "--fix"]):
        subprocess.run([sys.executable, "-m", "ruff", *arguments, "--quiet", file], check=False)
    print(file)


if __name__ == "__main__":
    main(sys.argv[1])
