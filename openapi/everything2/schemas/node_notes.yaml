NewNodeNote:
  type: object
  required: [notetext]
  properties:
    notetext:
      type: string
      description: What to tell the other editors. It is stored as it is typed.
      pattern: '\S'
      example: Needs a source for the date
NodeNotes:
  type: object
  required: [node_id, node_title, node_type, count, notes]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The node that was asked for. Some notes may be on its e2node or its writeups.
      example: 2200010
    node_title:
      type: string
      description: The name of the node that was asked for.
      example: Lapsang souchong
    node_type:
      type: string
      description: Its kind, such as `e2node`, `writeup` or `draft`.
      example: e2node
    count: {type: integer, description: The length of `notes`. The list is not paged., example: 1}
    notes:
      type: array
      description: By the id of the node that they are on, then oldest first.
      items: {$ref: "#/NodeNote"}
NodeNote:
  type: object
  description: A remark by an editor, or a record of an event such as a publication.
  required: [nodenote_id, nodenote_nodeid, notetext, noter_user, timestamp]
  properties:
    nodenote_id:
      type: integer
      format: int64
      description: What `delete_node_note` takes as `note_id`. It is no node's id.
      example: 1
    nodenote_nodeid:
      $ref: "common.yaml#/Id"
      description: >-
        The node that the note is on, which may be the e2node or a writeup of the one asked for.
      example: 2200010
    notetext:
      type: string
      description: As it was typed, so escape it.
      example: The second writeup could say more
    noter_user:
      type: integer
      format: int64
      description: The id of the user who wrote or caused it, or 0 for the system.
      example: 2200002
    noter_username:
      type: string
      description: That user's name. Absent from the system's notes.
      example: odile
    timestamp:
      $ref: "common.yaml#/SqlTime"
      description: When it was added, in UTC as `YYYY-MM-DD hh:mm:ss`.
    node_title:
      type: string
      description: >-
        The name of the node that it is on. Only if that is another than the one asked for.
    node_type:
      type: string
      description: The kind of that node, `e2node` or `writeup`. Sent with `node_title`.
    author_user:
      type: integer
      format: int64
      description: The id of the writeup's author. Only on a writeup's note in an e2node's list.
    legacy_format:
      type: integer
      description: 1 if the noter's name is part of the text. Triptych writes no such notes.
