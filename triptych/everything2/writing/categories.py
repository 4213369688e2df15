"""Ordered lists of nodes. A category's author is its owner, and Guest User's are public."""

from collections.abc import Sequence

from sqlalchemy import exists, func
from sqlmodel import col, delete, select

from models.everything2.generated import wire
from models.everything2.tables import CategoryMember, Node
from triptych.everything2.core import builtin, nodes, permissions, references
from triptych.everything2.core.permissions import Actor
from triptych.everything2.staff import node_parameters
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest, Conflict, Forbidden, NotFound


def get(db: Db, category_id: int) -> Node:
    node = nodes.get(db, category_id, missing="Category not found")
    if node.type != "category":
        raise NotFound("Node is not a category")
    return node


def open_to(db: Db, actor: Actor, action: str, category_id: int) -> Node:
    category = get(db, category_id)
    permissions.require(actor, action, category)
    return category


def offered(db: Db, actor: Actor, node_id: int | None) -> wire.CategoryLists:
    """The categories that the actor may add to, less those that hold the node."""
    owners, sees_all = {actor.id, *actor.direct_groups}, permissions.may(actor, "see_categories")
    query = select(Node.id, Node.title, Node.author_id).filter_by(type="category")
    if not sees_all:
        query = query.where(col(Node.author_id).in_([*owners, builtin.GUEST_USER]))
    if node_id:
        held = col(CategoryMember.category_id) == Node.id, col(CategoryMember.member_id) == node_id
        query = query.where(~exists().where(*held))
    rows = db.session.exec(query.order_by(col(Node.title_key))).all()
    refs = references.by_id(db, (owner for _, _, owner in rows))
    listed = [
        wire.ListedCategory(
            node_id=id, title=title, author_user=owner, author_username=refs[owner].title
        )
        for id, title, owner in rows
    ]
    others = [it for it in listed if it.author_user not in owners]
    return wire.CategoryLists(
        your_categories=[it for it in listed if it.author_user in owners],
        public_categories=[it for it in others if it.author_user == builtin.GUEST_USER],
        other_categories=[it for it in others if it.author_user != builtin.GUEST_USER],
        is_editor=sees_all,
    )


def add_member(db: Db, actor: Actor, category: Node, node_id: int) -> None:
    member = nodes.readable(db, actor, node_id, missing="Target node not found")
    permissions.require(actor, "add_member", category)
    if node_parameters.is_barred(db, member, "category"):
        raise Forbidden("This node cannot be added to a category")
    append(db, category, member)


def append(db: Db, category: Node, member: Node) -> None:
    if db.session.get(CategoryMember, (category.id, member.id)):
        raise Conflict("Node is already in this category")
    last = select(func.max(CategoryMember.position)).filter_by(category_id=category.id)
    position = (db.session.exec(last).one() or 0) + 1
    db.session.insert(
        CategoryMember(category_id=category.id, member_id=member.id, position=position)
    )


def remove_member(db: Db, category: Node, member_id: int) -> None:
    member = delete(CategoryMember).filter_by(category_id=category.id, member_id=member_id)
    if not db.session.exec(member).rowcount:
        raise NotFound("Member not found in category")


def reorder(db: Db, category: Node, ids: Sequence[int]) -> None:
    query = select(CategoryMember).filter_by(category_id=category.id)
    rows = {
        it.member_id: it for it in db.session.exec(query.order_by(col(CategoryMember.position)))
    }
    order = (id for id in dict.fromkeys([*ids, *rows]) if id in rows)
    for position, id in enumerate(order, 1):
        rows[id].position = position


def change_settings(db: Db, category: Node, settings: wire.CategorySettings) -> bool:
    """Returns whether anything changed."""
    before = category.title, category.author_id
    if settings.title is not None:
        if not (title := nodes.clean_title(settings.title)):
            raise BadRequest("Title cannot be empty")
        try:
            nodes.rename(db, category, title)
        except nodes.TitleTaken:
            raise Conflict(f"A category named '{title}' already exists") from None
    if settings.author_user is not None:
        if not (owner := nodes.find(db, settings.author_user)):
            raise BadRequest("Invalid owner")
        if owner.type not in ("user", "usergroup"):
            raise BadRequest("Owner must be a user or usergroup")
        category.author_id = owner.id
    return before != (category.title, category.author_id)
