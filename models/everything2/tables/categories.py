from sqlmodel import SQLModel

from models.everything2.tables.nodes import node


class CategoryMember(SQLModel, table=True):
    """The category itself is a plain node, whose author is its owner."""

    __tablename__ = "everything2_category_members"

    category_id: int = node(primary_key=True)
    member_id: int = node(primary_key=True, index=True)
    position: int
