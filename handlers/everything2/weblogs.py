from handlers.everything2 import present
from handlers.everything2.present import Anyone, Member
from models.everything2.generated import wire
from models.everything2.tables import NodeHead, WeblogEntry
from triptych.everything2.core import references
from triptych.everything2.core.references import Refs
from triptych.everything2.people import memberships, preferences
from triptych.everything2.writing import weblogs
from triptych.server.inputs import Body


def list_weblog_groups(call: Anyone) -> wire.WeblogGroups:
    if call.caller is None:
        return wire.WeblogGroups(groups=[])
    return wire.WeblogGroups(
        groups=[
            wire.WeblogGroup(node_id=id, title=title, ify_display=label or None)
            for id, title, label in memberships.weblogs_of(call.db, call.caller.id)
        ]
    )


def get_weblog(call: Anyone, id: int, limit: int, offset: int) -> wire.Weblog:
    group = weblogs.get(call.db, id)
    rows, has_more = weblogs.entries(call.db, group, limit, offset)
    people = (id for entry, node, _ in rows for id in (entry.linked_by, node.author_id))
    refs = references.by_id(call.db, people)
    return wire.Weblog(
        entries=[_entry(*row, refs) for row in rows],
        has_more=has_more,
        offset=offset,
        limit=limit,
        can_remove=weblogs.may_prune(present.viewer(call), group),
    )


def add_weblog_entry(
    call: Member, id: int, body: Body[wire.NewWeblogEntry]
) -> wire.WeblogEntryAdded:
    group, to_node = weblogs.destination(call.db, id), body.valid().to_node
    weblogs.add(call.db, call.caller, group, to_node, call.now)
    return wire.WeblogEntryAdded(message="Entry added to weblog", weblog_id=id, to_node=to_node)


def remove_weblog_entry(call: Member, id: int, to_node: int) -> wire.OkMessage:
    weblogs.remove(call.db, call.caller, id, to_node)
    return wire.OkMessage(message="Entry removed")


def unlink_weblog_entry(call: Member, body: wire.WeblogEntryReference) -> wire.OkMessage:
    weblogs.unlink(call.db, body.weblog_id, body.node_id)
    return wire.OkMessage(message="Entry removed")


def update_weblog_menu(call: Member, body: wire.WeblogMenu) -> wire.Ok:
    preferences.arrange_weblog_menu(call.db, call.caller.id, body)
    return wire.Ok()


def _entry(entry: WeblogEntry, node: NodeHead, doctext: str, refs: Refs) -> wire.WeblogEntry:
    linker, author = refs.get(entry.linked_by), refs.get(node.author_id)
    return wire.WeblogEntry(
        to_node=node.id,
        title=node.title,
        type=node.type,
        doctext=doctext,
        linkedtime=present.sql_time(entry.linked_at),
        linkedby=present.as_optional_pair(linker),
        author=present.as_optional_pair(author),
        author_user=author.node_id if author else None,
    )
