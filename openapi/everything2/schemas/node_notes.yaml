NewNodeNote:
  type: object
  required: [notetext]
  properties:
    notetext: {type: string, pattern: "\\S", example: Needs a source for the date}
NodeNotes:
  type: object
  required: [node_id, node_title, node_type, count, notes]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    node_title: {type: string, example: Lapsang souchong}
    node_type: {type: string, example: e2node}
    count: {type: integer, example: 1}
    notes: {type: array, items: {$ref: "#/NodeNote"}}
NodeNote:
  type: object
  required: [nodenote_id, nodenote_nodeid, notetext, noter_user, timestamp]
  properties:
    nodenote_id: {type: integer, format: int64, example: 7}
    nodenote_nodeid: {$ref: "common.yaml#/Id"}
    notetext: {type: string, example: Needs a source for the date}
    noter_user: {type: integer, format: int64, description: 0 for the system., example: 2200003}
    noter_username: {type: string, description: Not on the system's notes., example: odile}
    timestamp: {$ref: "common.yaml#/SqlTime"}
    node_title: {type: string, description: Only if the note is on another node than the one asked for.}
    node_type: {type: string, description: Sent with `node_title`.}
    author_user:
      type: integer
      format: int64
      description: The writeup's author, on a writeup's note in an e2node's list.
    legacy_format:
      type: integer
      description: 1 if the noter's name is part of the text. Triptych writes no such notes.
