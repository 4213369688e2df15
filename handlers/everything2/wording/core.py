"""The words for errors about nodes of any type."""

from triptych.everything2.core import node_notes, nodes, texts, titles
from triptych.refusals import BadRequest, Conflict, Forbidden, NotFound, Wording

WORDING: Wording = {
    nodes.TitleTaken: Conflict("A node with this title already exists"),
    nodes.NoSuchNode: NotFound("Node not found"),
    nodes.NoSuchTarget: NotFound("Target node not found"),
    titles.Empty: BadRequest("Title cannot be empty"),
    titles.TooLong: BadRequest("Title must be {limit} characters or less"),
    titles.Reserved: BadRequest("This room name is reserved and cannot be used"),
    titles.MalformedUsername: BadRequest("No user may have this name"),
    node_notes.NoSuchNote: NotFound("Note not found"),
    node_notes.NoteIsElsewhere: NotFound("Note not associated with this node"),
    node_notes.NotOwnNote: Forbidden("You can only delete your own notes"),
    texts.TextsTooLong: BadRequest(
        "These texts are too long for one answer. Ask with a lower limit"
    ),
}
