from sqlalchemy import UniqueConstraint

from models.columns import FRESH_IDS, big_int, serial
from models.everything2.tables.nodes import node
from models.table import Table


class E2node(Table, table=True):
    __tablename__ = "everything2_e2nodes"

    node_id: int = node(primary_key=True)
    created_by: int = big_int()
    order_locked_by: int | None = big_int(default=None)
    locked_by: int | None = big_int(default=None)
    lock_reason: str | None = None


class Softlink(Table, table=True):
    __tablename__ = "everything2_softlinks"

    e2node_id: int = node(primary_key=True)
    target_id: int = node(primary_key=True, index=True)
    hits: int = big_int()


class Firmlink(Table, table=True):
    __tablename__ = "everything2_firmlinks"
    __table_args__ = (UniqueConstraint("e2node_id", "target_id"), FRESH_IDS)

    id: int = serial()
    e2node_id: int = node()
    target_id: int = node(index=True)
    note: str | None = None
