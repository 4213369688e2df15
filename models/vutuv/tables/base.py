from models.columns import ordered_id
from models.table import Table

MEMBER = "vutuv_members.id"
ORGANIZATION = "vutuv_organizations.id"


class Record(Table):
    """Ids rise with time, so they also give the order in which rows were made."""

    id: str = ordered_id()
