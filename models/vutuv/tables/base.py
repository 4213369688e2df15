from uuid_utils import uuid7

from models.columns import sorted_text
from models.table import Table

MEMBER = "vutuv_members.id"


def new_id() -> str:
    return str(uuid7())


class Record(Table):
    """Ids rise with time, so they also give the order in which rows were made."""

    id: str = sorted_text(primary_key=True, default_factory=new_id)
