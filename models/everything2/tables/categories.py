from models.everything2.tables.nodes import node
from models.table import Table


class CategoryMember(Table, table=True):
    """The category itself is a plain node, whose author is its owner."""

    __tablename__ = "everything2_category_members"

    category_id: int = node(primary_key=True)
    member_id: int = node(primary_key=True, index=True)
    position: int
