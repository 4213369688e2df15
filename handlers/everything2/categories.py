from handlers.everything2.present import Anyone, Member, viewer
from models.everything2.generated import wire
from triptych.everything2.core import nodes
from triptych.everything2.writing import categories


def list_categories(call: Member, node_id: int | None) -> wire.CategoryLists:
    return categories.offered(call.db, call.caller, node_id)


def add_to_category(call: Member, body: wire.CategoryAddition) -> wire.AddedToCategory:
    category = categories.get(call.db, body.category_id)
    categories.add_member(call.db, call.caller, category, body.node_id)
    return wire.AddedToCategory(message="Node added to category", category_title=category.title)


def remove_from_category(call: Member, body: wire.CategoryRemoval) -> wire.OkMessage:
    category = categories.open_to(call.db, call.caller, "arrange", body.node_id)
    categories.remove_member(call.db, category, body.member_id)
    return wire.OkMessage(message="Member removed from category")


def reorder_category(call: Member, body: wire.CategoryOrder) -> wire.OkMessage:
    category = categories.open_to(call.db, call.caller, "arrange", body.node_id)
    categories.reorder(call.db, category, body.member_ids)
    return wire.OkMessage(message="Member order updated")


def describe_category(call: Member, body: wire.CategoryDescription) -> wire.OkMessage:
    category = categories.open_to(call.db, call.caller, "describe", body.node_id)
    if body.doctext is not None:
        nodes.set_text(call.db, category.id, body.doctext)
    return wire.OkMessage(message="Category updated successfully")


def update_category_settings(call: Member, body: wire.CategorySettings) -> wire.OkMessage:
    changed = categories.change_settings(call.db, categories.get(call.db, body.node_id), body)
    return wire.OkMessage(message="Category settings updated" if changed else "No changes to save")


def look_up_owner(call: Member, name: str) -> wire.OwnerLookup:
    if owner := nodes.named(call.db, name.strip(), "user", "usergroup"):
        return wire.OwnerLookup(found=1, node_id=owner.id, title=owner.title, type=owner.type)
    return wire.OwnerLookup(found=0)


def list_node_categories(call: Anyone, node_id: int) -> wire.NodeCategories:
    return wire.NodeCategories(categories=categories.holding(call.db, viewer(call), node_id))
