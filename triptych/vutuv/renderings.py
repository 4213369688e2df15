"""Works out `work_info` again for members whose headline may stand for it."""

from sqlalchemy import bindparam, select
from sqlmodel import col

from models.vutuv.tables import Member
from triptych.kit.db.connections import Mode
from triptych.kit.db.database import Database
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.renderings import Rendering
from triptych.vutuv.members import profiles

_AFTER = Query(
    select(Member)
    .where(col(Member.id) > bindparam("after"), col(Member.headline).is_not(None))
    .order_by(col(Member.id))
    .limit(100)
)


def _render_headlines(database: Database, after: str) -> str | None:
    def work(db: Db) -> str | None:
        members = _AFTER.all(db, after=after)
        for member in members:
            profiles.refresh_work_info(db, member)
        return members[-1].id if members else None

    return database.run(work, Mode.WRITE)


RENDERINGS = [Rendering("vutuv headlines", version=1, batch=_render_headlines)]
