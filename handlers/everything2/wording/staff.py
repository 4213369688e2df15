"""The words for errors of the staff's tools."""

from handlers.everything2 import present
from handlers.everything2.errors import Declined
from triptych.everything2.staff import (
    curation,
    discipline,
    grants,
    moderation,
    node_editing,
    node_parameters,
    resurrection,
)
from triptych.refusals import BadRequest, Conflict, Forbidden, NotFound, Wording

WORDING: Wording = {
    curation.NoTargetTitled: Declined("Target node '{title}' not found"),
    curation.LinkToSelf: Declined("Cannot firmlink a node to itself"),
    curation.AlreadyLinked: Declined("Firmlink already exists to {title}"),
    curation.NotLinked: Declined("Firmlink does not exist to {title}"),
    curation.NoSoftlinksListed: Declined("delete_ids array required"),
    curation.TitleRequired: Declined("New title required"),
    curation.TitleUnchanged: Declined("New title is same as current title"),
    curation.E2nodeExists: lambda error: Declined(
        "An e2node with that title already exists",
        existing_id=error.holder.id,
        existing_url=present.page_path(error.holder.title),
    ),
    curation.OrderRequired: Declined("writeup_ids array required"),
    curation.ForeignWriteup: Declined("Writeup {writeup_id} does not belong to this e2node"),
    curation.OrderIncomplete: Declined("writeup_ids must contain all writeups in the e2node"),
    curation.ReasonRequired: Declined("Lock reason required"),
    curation.AlreadyLocked: Declined("Node is already locked"),
    discipline.NoSuchType: NotFound("Suspension type not found"),
    discipline.BeyondChat: Forbidden("Permission denied"),
    discipline.AlreadySuspended: BadRequest("Already suspended"),
    discipline.NotSuspended: BadRequest("Not suspended"),
    grants.NoGrantees: BadRequest("No users provided"),
    grants.UnknownGrantee: "User not found: {name}",
    grants.InvalidGp: "Invalid GP value: {amount}",
    grants.InvalidExperience: "Invalid XP value: {amount}",
    grants.InvalidCools: "Invalid cools value: {amount} (must be positive)",
    moderation.ReasonRequired: BadRequest("Reason required"),
    moderation.NoOwnVote: BadRequest("No vote found"),
    moderation.NoOwnCool: BadRequest("No C! found"),
    moderation.AlreadyLocked: Declined("Already locked"),
    moderation.NotLocked: Declined("Not locked"),
    node_editing.NotASystemNode: Forbidden("Node type not editable"),
    node_editing.UnknownMaintainer: BadRequest("Invalid maintainer"),
    node_editing.DuplicateTitle: Conflict("Duplicate title"),
    node_editing.NothingToChange: BadRequest("No changes"),
    node_parameters.NoSuchHolder: NotFound("No such node: {node_id}"),
    node_parameters.NotForThisType: Declined(
        "Parameter '{name}' is not valid for node type '{type}'"
    ),
    node_parameters.InvalidLevel: Declined("level_override must be a level from 0 to 100"),
    node_parameters.InvalidOwner: Declined("usergroup_owner must be the id of a user"),
    resurrection.StillAlive: lambda error: Declined(
        "This node is alive", existingTitle=error.title
    ),
    resurrection.NoCopy: Declined("There is no copy of this node there"),
    resurrection.TitleReused: Declined("Another node has taken the title '{title}'"),
}
