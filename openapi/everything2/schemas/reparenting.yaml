FiledWriteup:
  type: object
  required: [node_id, title, parent_e2node, author_id, author_title, writeuptype, createtime]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Lapsang (thing)}
    parent_e2node: {$ref: "common.yaml#/OptionalId"}
    author_id: {$ref: "common.yaml#/Id"}
    author_title: {type: string, example: marlow}
    writeuptype: {type: string, example: thing}
    createtime: {$ref: "common.yaml#/SqlTime"}
OptionalFiledWriteup:
  allOf:
    - $ref: "#/FiledWriteup"
  nullable: true
Filing:
  type: object
  description: An e2node and its writeups. One without any is a nodeshell.
  required: [node_id, title, writeups, is_nodeshell]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Lapsang}
    writeups: {type: array, items: {$ref: "#/FiledWriteup"}}
    is_nodeshell: {$ref: "common.yaml#/Flag"}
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
  description: Null stands for whatever was not asked for or not found.
  required: [old_e2node, old_writeup, new_e2node, suggested_parent, errors]
  properties:
    old_e2node: {$ref: "#/OptionalFiling"}
    old_writeup: {$ref: "#/OptionalFiledWriteup"}
    new_e2node: {$ref: "#/OptionalFiling"}
    suggested_parent: {$ref: "#/OptionalFiling"}
    errors: {type: array, items: {type: string}, example: []}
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
    new_e2node_id: {$ref: "#/IdOrTitle"}
    writeup_ids: {type: array, minItems: 1, maxItems: 200, items: {$ref: "common.yaml#/IdInput"}}
Reparented:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [moved_count, results, new_e2node]
  properties:
    moved_count: {type: integer, example: 1}
    results: {type: array, items: {$ref: "#/MoveResult"}}
    new_e2node: {$ref: "#/Filing"}
MoveResult:
  oneOf:
    - $ref: "#/WriteupMoved"
    - $ref: "#/WriteupNotMoved"
WriteupMoved:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [writeup_id, old_title, new_title, old_parent_node_id, new_parent_node_id, author_id,
    author_title, already_in_nodegroup, writeuptype]
  properties:
    writeup_id: {$ref: "common.yaml#/Id"}
    old_title: {type: string, example: Lapsang (thing)}
    new_title: {type: string, example: Lapsang souchong (thing)}
    old_parent_node_id: {$ref: "common.yaml#/OptionalId"}
    new_parent_node_id: {$ref: "common.yaml#/Id"}
    author_id: {$ref: "common.yaml#/Id"}
    author_title: {type: string, example: marlow}
    already_in_nodegroup: {$ref: "common.yaml#/Flag"}
    writeuptype: {type: string, example: thing}
WriteupNotMoved:
  allOf:
    - $ref: "common.yaml#/Failure"
  required: [writeup_id]
  properties:
    writeup_id: {$ref: "common.yaml#/Id"}
