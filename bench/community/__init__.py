"""A generated community, in which one account of each API holds a tenth of the content."""

from contextlib import closing
from pathlib import Path

from bench.community import everything2, opentil, vutuv
from bench.load import Case
from triptych.kit.service import Service
from triptych.kit.settings import Settings


def generate(rows: int, folder: Path, database_url: str | None = None) -> list[Case]:
    """Stores this many entries, posts, writeups and messages, and gives the requests to measure."""
    with closing(Service(Settings(data_dir=str(folder), database_url=database_url))) as service:
        cases = []
        for api, share in ((opentil, 0.2), (vutuv, 0.4), (everything2, 0.4)):
            with service.database.transaction(write=True) as db:
                cases += api.fill(service, db, int(rows * share))
        if database_url:
            with service.database.engine.connect() as connection:
                connection.exec_driver_sql("VACUUM ANALYZE")  # As autovacuum would have by now.
    return cases
