CoolAwarded:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [writeup_id, cools_remaining]
  properties:
    message: {type: string, example: C! awarded successfully}
    writeup_id: {$ref: "common.yaml#/Id"}
    cools_remaining: {$ref: "common.yaml#/Count"}
EditorCoolState:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [action, edcooled]
  properties:
    action: {type: string, enum: [cooled, uncooled]}
    edcooled: {type: integer, minimum: 0, maximum: 1, example: 1}
    edcooled_by: {$ref: "common.yaml#/Pair"}
CoolArchive:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [writeups, has_more, offset, limit]
  properties:
    writeups: {type: array, items: {$ref: "#/ArchivedCool"}}
    has_more: {$ref: "common.yaml#/Flag"}
    offset: {type: integer, format: int64, example: 0}
    limit: {type: integer, example: 50}
CoolArchiveFailure:
  allOf:
    - $ref: "common.yaml#/Failure"
  required: [writeups, has_more]
  properties:
    writeups: {type: array, maxItems: 0, items: {$ref: "#/ArchivedCool"}, example: []}
    has_more: {type: integer, enum: [0]}
ArchivedCool:
  type: object
  description: A writeup whose e2node is gone has the parent 0, `(unknown)`.
  required: [writeup_id, parent_node_id, parent_title, author_name, cooled_by_name, writeup_type,
    reputation, cooled_count, tstamp]
  properties:
    writeup_id: {type: integer, format: int64, example: 2200002}
    parent_node_id: {$ref: "common.yaml#/Id"}
    parent_title: {type: string, example: Lapsang souchong}
    author_name: {type: string, example: marlow}
    cooled_by_name: {type: string, example: odile}
    writeup_type: {type: string, example: thing}
    reputation: {type: integer, example: 2}
    cooled_count: {$ref: "common.yaml#/Count"}
    tstamp: {$ref: "common.yaml#/SqlTime"}
PageOfCool:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [coolnodes, pagination]
  properties:
    coolnodes: {type: array, items: {$ref: "#/CoolNode"}}
    pagination: {$ref: "drafts.yaml#/Pagination"}
CoolNode:
  allOf:
    - $ref: "common.yaml#/Pair"
  required: [cooled_by_name]
  properties:
    title: {type: string, example: Lapsang souchong}
    cooled_by_name: {type: string, nullable: true, example: odile}
Endorsements:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [editor_id, editor_name, count, nodes]
  properties:
    editor_id: {type: integer, format: int64, example: 2200003}
    editor_name: {type: string, example: odile}
    count: {type: integer, example: 1}
    nodes: {type: array, items: {$ref: "#/EndorsedNode"}}
EndorsedNode:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  properties:
    writeup_count: {type: integer, description: On e2nodes.}
  example: {node_id: 2200001, title: Lapsang souchong, type: e2node, writeup_count: 2}
