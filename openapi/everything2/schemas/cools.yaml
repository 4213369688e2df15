CoolAwarded:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [writeup_id, cools_remaining]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: C! awarded successfully
    writeup_id:
      $ref: "common.yaml#/Id"
      description: The writeup that got the C!.
      example: 2200016
    cools_remaining:
      $ref: "common.yaml#/Count"
      description: The C!s that the caller can still give today.
      example: 2
EditorCoolState:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [action, edcooled]
  properties:
    action:
      type: string
      description: Which way the call toggled the editor cool.
      enum: [cooled, uncooled]
    edcooled:
      type: integer
      description: 1 if the node now has the editor cool.
      minimum: 0
      maximum: 1
      example: 1
    edcooled_by:
      $ref: "common.yaml#/Pair"
      description: The caller. Absent if the editor cool was lifted.
      example: {node_id: 2200002, title: odile}
CoolArchive:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [writeups, has_more, offset, limit]
  properties:
    writeups:
      type: array
      description: One row for each C!, so a writeup with several is listed several times.
      items: {$ref: "#/ArchivedCool"}
    has_more: {$ref: "common.yaml#/Flag", description: 1 if another page follows.}
    offset: {type: integer, format: int64, description: How many rows were skipped., example: 0}
    limit:
      type: integer
      description: The page size in force, which may differ from the one asked for.
      example: 50
CoolArchiveFailure:
  allOf:
    - $ref: "common.yaml#/Failure"
  required: [writeups, has_more]
  properties:
    writeups:
      type: array
      description: Always empty in a refusal.
      maxItems: 0
      items: {$ref: "#/ArchivedCool"}
      example: []
    has_more: {type: integer, description: Always 0 in a refusal., enum: [0]}
ArchivedCool:
  type: object
  description: One C!, and the writeup that got it.
  required: [writeup_id, parent_node_id, parent_title, author_name, cooled_by_name, writeup_type,
    reputation, cooled_count, tstamp]
  properties:
    writeup_id:
      type: integer
      format: int64
      description: The writeup that got the C!. `get_writeup` takes it.
      example: 2200020
    parent_node_id:
      $ref: "common.yaml#/Id"
      description: The e2node that the writeup is filed under, or 0 if that was deleted.
      example: 2200019
    parent_title:
      type: string
      description: That e2node's title, or `(unknown)` if it was deleted.
      example: Oatcakes
    author_name:
      type: string
      description: Who wrote the writeup, or `(unknown)` if they were deleted.
      example: odile
    cooled_by_name:
      type: string
      description: Who gave this C!, or `(unknown)` if they were deleted.
      example: root
    writeup_type:
      type: string
      description: A title from `list_writeup_types`, such as `idea`.
      example: recipe
    reputation:
      type: integer
      description: The writeup's upvotes less its downvotes. This list shows it to anyone.
      example: 1
    cooled_count:
      $ref: "common.yaml#/Count"
      description: How many C!s the writeup has in all.
      example: 1
    tstamp:
      $ref: "common.yaml#/SqlTime"
      description: When this C! was given, in UTC as `YYYY-MM-DD hh:mm:ss`.
PageOfCool:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [coolnodes, pagination]
  properties:
    coolnodes:
      type: array
      description: The nodes with an editor cool, the latest to get one first.
      items: {$ref: "#/CoolNode"}
    pagination: {$ref: "drafts.yaml#/Pagination"}
CoolNode:
  allOf:
    - $ref: "common.yaml#/Pair"
  description: A node that has the editor cool.
  required: [cooled_by_name]
  properties:
    title:
      type: string
      description: The name of the cooled node, which is usually an e2node.
      example: Harbour at five
    cooled_by_name:
      type: string
      nullable: true
      description: The editor who cooled it. Null if they were deleted.
      example: odile
Endorsements:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [editor_id, editor_name, count, nodes]
  properties:
    editor_id:
      type: integer
      format: int64
      description: The user who was asked for, who need not be an editor now.
      example: 2200002
    editor_name: {type: string, description: "That user's name, as it is stored.", example: odile}
    count: {type: integer, description: The length of `nodes`. The list is not paged., example: 1}
    nodes:
      type: array
      description: The nodes whose editor cool is this user's, by title.
      items: {$ref: "#/EndorsedNode"}
EndorsedNode:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A node that an editor has cooled.
  properties:
    writeup_count:
      type: integer
      description: How many writeups are filed under it. Only on an e2node.
      example: 1
