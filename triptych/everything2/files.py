"""The files that Everything2's rows name."""

from sqlalchemy import inspect, select
from sqlmodel import col

from models.everything2.tables import Download, Tomb, User
from triptych.everything2.core import file_keys
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

_PICTURES = [
    Query(select(name).where(name.is_not(None))) for name in (col(User.picture), col(Tomb.picture))
]
_DOWNLOADS = Query(select(col(Download.token_digest)))


def stored_keys(db: Db) -> list[str]:
    # The first release kept no files, and a backup reads its schema too.
    if not inspect(db.connection()).has_table(str(Tomb.__tablename__)):
        return []
    pictures = (name for query in _PICTURES for name in query.all(db))
    return [*file_keys.pictures(*pictures), *map(file_keys.download, _DOWNLOADS.all(db))]
