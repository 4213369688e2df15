"""The words for errors about writeups, categories, polls and weblogs."""

from handlers.everything2.errors import Declined
from triptych.everything2.writing import (
    bookmarks,
    categories,
    e2nodes,
    node_backups,
    polls,
    publishing,
    weblogs,
    writeups,
)
from triptych.refusals import BadRequest, Conflict, Forbidden, NotFound, RateLimited, Wording

WORDING: Wording = {
    bookmarks.BarredFromBookmarks: Declined("Cannot bookmark"),
    categories.NoSuchCategory: NotFound("Category not found"),
    categories.NotACategory: NotFound("Node is not a category"),
    categories.BarredFromCategories: Forbidden("This node cannot be added to a category"),
    categories.AlreadyListed: Conflict("Node is already in this category"),
    categories.NotListed: NotFound("Member not found in category"),
    categories.CategoryExists: Conflict("A category named '{title}' already exists"),
    categories.UnknownOwner: BadRequest("Invalid owner"),
    categories.OwnerMustBePerson: BadRequest("Owner must be a user or usergroup"),
    e2nodes.NoSuchE2node: NotFound("E2node not found"),
    polls.NoSuchPoll: NotFound("Poll not found"),
    polls.PollExists: Declined("A poll with the title '{title}' already exists"),
    polls.NoTitle: Declined("Poll title is required"),
    polls.TooFewOptions: Declined("At least 2 answer options are required"),
    polls.NotOpen: lambda error: Declined(
        "This poll is not open for voting", status=400, poll_status=error.status
    ),
    polls.NoSuchOption: lambda error: Declined(
        f"Invalid choice: must be between 0 and {error.options - 1}",
        status=400,
        num_options=error.options,
    ),
    polls.AlreadyVoted: lambda error: Declined(
        "You have already voted on this poll", status=400, previous_vote=error.choice
    ),
    publishing.NoE2nodeNamed: BadRequest("Name an e2node by id or title", reason="missing_e2node"),
    publishing.TitleCleanedAway: BadRequest(
        "Nothing is left of the title once it is cleaned", reason="invalid_title"
    ),
    publishing.UnknownE2node: BadRequest("There is no such e2node", reason="invalid_e2node"),
    publishing.ParentRequired: BadRequest("Say which e2node it goes in", reason="missing_parent"),
    publishing.UnknownParent: BadRequest("There is no such e2node", reason="invalid_parent"),
    publishing.TypeRequired: BadRequest(
        "Say which type of writeup it is", reason="missing_writeuptype"
    ),
    publishing.UnknownType: BadRequest(
        "There is no such writeup type", reason="invalid_writeuptype"
    ),
    writeups.SuspendedFromPublishing: Forbidden(
        "You are suspended from publishing", reason="permission_denied"
    ),
    publishing.AwaitsEditor: Forbidden(
        "An editor removed this writeup, so only an editor can republish it",
        reason="permission_denied",
    ),
    e2nodes.Locked: Declined("This e2node takes no new writeups", reason="node_locked"),
    publishing.NotRemoved: BadRequest("Only removed drafts can be republished"),
    publishing.NoSuchDay: "names a day that its month lacks",
    weblogs.WeblogIdRequired: Declined("Invalid weblog_id"),
    weblogs.EntryIdsRequired: Declined("Invalid weblog_id or to_node"),
    weblogs.NoSuchWeblog: NotFound("Weblog not found"),
    weblogs.NoSuchGroup: NotFound("Usergroup not found"),
    weblogs.NotAGroup: Declined("Target is not a usergroup"),
    weblogs.UnknownTarget: Declined("Target node not found"),
    weblogs.TargetHasNoText: Declined("Target must be a document type"),
    weblogs.TargetIsGroup: Declined("Cannot link usergroups to weblogs"),
    weblogs.MayNotPost: Declined("You do not have permission to post to this usergroup"),
    weblogs.BarredFromWeblogs: Declined("This node cannot be posted to weblogs"),
    weblogs.MayNotRemove: Declined("Permission denied"),
    weblogs.NoSuchEntry: Declined("Entry not found or already removed"),
    writeups.NoSuchWriteup: NotFound("Writeup not found"),
    writeups.UnknownParentOrType: BadRequest(),
    node_backups.UnknownContentType: Declined("No content type selected"),
    node_backups.NothingToBackUp: Declined("No content found to back up"),
    node_backups.TooMuchToBackUp: Declined(
        "This is too much for one zip. Ask for one content type or one format at a time"
    ),
    node_backups.TooManyBackups: RateLimited(),
}
