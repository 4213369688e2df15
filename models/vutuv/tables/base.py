from sqlmodel import SQLModel
from uuid_utils import uuid7

from models.columns import sorted_text

MEMBER = "vutuv_members.id"


def new_id() -> str:
    return str(uuid7())


class Record(SQLModel):
    """Ids rise with time, so they also give the order in which rows were made."""

    id: str = sorted_text(primary_key=True, default_factory=new_id)
