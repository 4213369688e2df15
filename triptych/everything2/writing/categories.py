"""Ordered lists of nodes. A category's author is its owner, and Guest User's are public."""

from collections.abc import Sequence

from sqlalchemy import bindparam, delete, exists, func, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import CategoryMember, Node, NodeHead
from triptych.everything2.core import builtin, nodes, permissions, references, switches, titles
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.core.permissions import Action, Actor
from triptych.kit.db.expressions import matches, one_of
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError, Taken

_IN_CATEGORY = col(CategoryMember.category_id) == bindparam("category_id")
_HOLDS_NODE = exists().where(
    col(CategoryMember.category_id) == Node.id, *matches(CategoryMember, "member_id")
)
_WITHOUT_NODE = (
    select(
        col(Node.id), col(Node.title), col(Node.author_id), references.title_of(col(Node.author_id))
    )
    .where(col(Node.type) == "category", ~_HOLDS_NODE)
    .order_by(col(Node.title_key))
)
_ANYBODYS = Query(_WITHOUT_NODE)
_OF_OWNERS = Query(_WITHOUT_NODE.where(one_of(col(Node.author_id), "owners")))
_HOLDING = Query(
    select(HEAD_COLUMNS, references.title_of(col(Node.author_id)))
    .join_from(CategoryMember, Node, col(Node.id) == CategoryMember.category_id)
    .where(*matches(CategoryMember, "member_id"))
    .order_by(col(Node.title_key))
)
_MEMBERS = Query(select(CategoryMember).where(_IN_CATEGORY).order_by(col(CategoryMember.position)))
_LAST_POSITION = Query(
    select(func.coalesce(func.max(col(CategoryMember.position)), 0)).where(_IN_CATEGORY)
)
_REMOVE = Write(delete(CategoryMember).where(_IN_CATEGORY, *matches(CategoryMember, "member_id")))


class NoSuchCategory(Missing):
    pass


class NotACategory(Missing):
    pass


class BarredFromCategories(NotAllowed):
    pass


class AlreadyListed(RuleError):
    pass


class NotListed(Missing):
    pass


class CategoryExists(Taken):
    title: str


class UnknownOwner(RuleError):
    pass


class OwnerMustBePerson(RuleError):
    pass


def get(db: Db, category_id: int) -> NodeHead:
    node = nodes.get(db, category_id, missing=NoSuchCategory)
    if node.type != "category":
        raise NotACategory
    return node


def open_to(db: Db, actor: Actor, action: Action, category_id: int) -> NodeHead:
    category = get(db, category_id)
    permissions.require(actor, action, category)
    return category


def offered(db: Db, actor: Actor, node_id: int | None) -> wire.CategoryLists:
    """The categories that the actor may add to, less those that hold the node."""
    owners, sees_all = {actor.id, *actor.direct_groups}, permissions.may(actor, "see_categories")
    if sees_all:
        rows = _ANYBODYS.all(db, member_id=node_id or 0)
    else:
        rows = _OF_OWNERS.all(db, member_id=node_id or 0, owners=[*owners, builtin.GUEST_USER])
    own: list[wire.ListedCategory] = []
    public: list[wire.ListedCategory] = []
    others: list[wire.ListedCategory] = []
    for id, title, owner, owner_name in rows:
        section = own if owner in owners else public if owner == builtin.GUEST_USER else others
        section.append(
            wire.ListedCategory(
                node_id=id, title=title, author_user=owner, author_username=owner_name
            )
        )
    return wire.CategoryLists(
        your_categories=own, public_categories=public, other_categories=others, is_editor=sees_all
    )


def holding(db: Db, viewer: Actor, node_id: int) -> list[wire.HoldingCategory]:
    node = nodes.find(db, node_id)
    if node is None or not permissions.may(viewer, "read", node):
        return []
    return [
        wire.HoldingCategory(
            node_id=category.id,
            title=category.title,
            author_user=category.author_id,
            author_username=owner_name,
            is_public=category.author_id == builtin.GUEST_USER,
            can_remove=permissions.may(viewer, "arrange", category),
        )
        for category, owner_name in _HOLDING.all(db, member_id=node_id)
    ]


def add_member(db: Db, actor: Actor, category: NodeHead, node_id: int) -> None:
    member = nodes.readable(db, actor, node_id, missing=nodes.NoSuchTarget)
    permissions.require(actor, "add_member", category)
    if switches.is_barred(db, member, "category"):
        raise BarredFromCategories
    append(db, category, member)


def append(db: Db, category: NodeHead, member: NodeHead) -> None:
    if db.get(CategoryMember, category.id, member.id):
        raise AlreadyListed
    position = _LAST_POSITION.one(db, category_id=category.id) + 1
    db.insert(CategoryMember, category_id=category.id, member_id=member.id, position=position)


def remove_member(db: Db, category: NodeHead, member_id: int) -> None:
    if not _REMOVE.run(db, category_id=category.id, member_id=member_id):
        raise NotListed


def reorder(db: Db, category: NodeHead, ids: Sequence[int]) -> None:
    rows = {row.member_id: row for row in _MEMBERS.all(db, category_id=category.id)}
    in_order = (rows[id] for id in dict.fromkeys([*ids, *rows]) if id in rows)
    for position, row in enumerate(in_order, 1):
        if row.position != position:
            db.update(row, position=position)


def change_settings(db: Db, category: NodeHead, settings: wire.CategorySettings) -> bool:
    """Returns whether anything changed."""
    title, owner_id = category.title, category.author_id
    if settings.title is not None:
        try:
            title = nodes.rename(db, category, settings.title)
        except nodes.TitleTaken:
            raise CategoryExists(titles.cleaned(settings.title)) from None
    if settings.author_user is not None:
        if not (owner := nodes.find(db, settings.author_user)):
            raise UnknownOwner
        if owner.type not in ("user", "usergroup"):
            raise OwnerMustBePerson
        owner_id = owner.id
        nodes.set_author(db, category.id, owner_id)
    return (title, owner_id) != (category.title, category.author_id)
