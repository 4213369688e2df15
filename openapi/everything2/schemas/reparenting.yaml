FiledWriteup:
  type: object
  description: A writeup and where it is filed, without its text.
  required: [node_id, title, parent_e2node, author_id, author_title, writeuptype, createtime]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: What `reparent_writeups` takes in `writeup_ids`.
      example: 2200011
    title:
      type: string
      description: Its e2node's title, then its type in parentheses.
      example: Lapsang souchong (thing)
    parent_e2node:
      $ref: "common.yaml#/OptionalId"
      description: The id of the e2node that it is filed under. Null if that was deleted.
      example: 2200010
    author_id: {$ref: "common.yaml#/Id", description: The user who wrote it.}
    author_title:
      type: string
      description: Their name, or `(unknown)` if they were deleted.
      example: marlow
    writeuptype:
      type: string
      description: A title from `list_writeup_types`, such as `idea`.
      example: thing
    createtime:
      $ref: "common.yaml#/SqlTime"
      description: When it was made, or the draft that it began as, in UTC as `YYYY-MM-DD hh:mm:ss`.
OptionalFiledWriteup:
  allOf:
    - $ref: "#/FiledWriteup"
  nullable: true
Filing:
  type: object
  description: An e2node and its writeups. One without any is a nodeshell.
  required: [node_id, title, writeups, is_nodeshell]
  properties:
    node_id: {$ref: "common.yaml#/Id", description: The id of the e2node., example: 2200010}
    title:
      type: string
      description: The topic, with which its writeups' titles begin.
      example: Lapsang souchong
    writeups:
      type: array
      description: All that are filed under it, in the order in which they are shown.
      items: {$ref: "#/FiledWriteup"}
    is_nodeshell: {$ref: "common.yaml#/Flag", description: 1 if it has no writeups.}
OptionalFiling:
  allOf:
    - $ref: "#/Filing"
  nullable: true
ReparentPreview:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [data]
  properties:
    data: {$ref: "#/ReparentLookups"}
ReparentLookups:
  type: object
  description: What each parameter names.
  required: [old_e2node, old_writeup, new_e2node, suggested_parent, errors]
  properties:
    old_e2node:
      $ref: "#/OptionalFiling"
      description: >-
        The parent of `old_writeup`, or else what `old_e2node_id` names. Null if there is neither.
    old_writeup:
      $ref: "#/OptionalFiledWriteup"
      description: What `old_writeup_id` names. Null if it was not sent or not found.
    new_e2node:
      $ref: "#/OptionalFiling"
      description: What `new_e2node_id` names. Null if it was not sent or not found.
    suggested_parent:
      $ref: "#/OptionalFiling"
      description: >-
        For a writeup without a parent, the e2node that its title names, if there is one. Otherwise
        null.
    errors:
      type: array
      description: A sentence for each parameter that was sent and names nothing.
      items: {type: string}
      example: []
IdOrTitle:
  description: Digits alone are an id; any other text is a title.
  oneOf:
    - {type: integer, format: int64, minimum: 1, maximum: 9007199254740991}
    - {type: string, minLength: 1}
  example: Lapsang souchong
ReparentRequest:
  type: object
  required: [new_e2node_id, writeup_ids]
  properties:
    new_e2node_id:
      $ref: "#/IdOrTitle"
      description: >-
        The e2node to move them to, which must exist. Digits alone are its id, and any other text
        its title.
      example: Why do kettles sing?
    writeup_ids:
      type: array
      description: >-
        The writeups to move. They may come from several e2nodes, and arrive in this order.
      minItems: 1
      maxItems: 200
      items: {$ref: "common.yaml#/IdInput"}
      example: [2200012]
Reparented:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [moved_count, results, new_e2node]
  properties:
    moved_count:
      type: integer
      description: How many of `results` succeeded, including those that were there already.
      example: 1
    results:
      type: array
      description: One for each of `writeup_ids`, in order. Check the `success` of each.
      items: {$ref: "#/MoveResult"}
    new_e2node:
      $ref: "#/Filing"
      description: The destination, with the writeups that it has now.
MoveResult:
  oneOf:
    - $ref: "#/WriteupMoved"
    - $ref: "#/WriteupNotMoved"
WriteupMoved:
  allOf:
    - $ref: "common.yaml#/Ok"
  description: A writeup that is now under the destination.
  required: [writeup_id, old_title, new_title, old_parent_node_id, new_parent_node_id, author_id,
    author_title, already_in_nodegroup, writeuptype]
  properties:
    writeup_id:
      $ref: "common.yaml#/Id"
      description: One of the ids sent. Moving does not change it.
      example: 2200012
    old_title:
      type: string
      description: What it was called before the move.
      example: Lapsang souchong (opinion)
    new_title:
      type: string
      description: The destination's title, then the writeup's type in parentheses.
      example: Why do kettles sing? (opinion)
    old_parent_node_id:
      $ref: "common.yaml#/OptionalId"
      description: The e2node that it came from. Null if that had been deleted.
      example: 2200010
    new_parent_node_id:
      $ref: "common.yaml#/Id"
      description: The e2node that it is filed under now.
      example: 2200009
    author_id: {$ref: "common.yaml#/Id", description: The user who wrote it., example: 2200004}
    author_title:
      type: string
      description: Their name, or `(unknown)` if they were deleted.
      example: tamsin
    already_in_nodegroup:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if it was under the destination already. It then keeps its place, and its author gets no
        message.
    writeuptype:
      type: string
      description: A title from `list_writeup_types`, such as `idea`.
      example: opinion
WriteupNotMoved:
  allOf:
    - $ref: "common.yaml#/Failure"
  description: An id that was skipped. The others still count.
  required: [writeup_id]
  properties:
    writeup_id:
      $ref: "common.yaml#/Id"
      description: The id that was sent and names no writeup.
      example: 2299999
