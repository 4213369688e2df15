E2node:
  allOf:
    - $ref: "nodes.yaml#/NodeBase"
  description: A title and the writeups filed under it. An empty list is left out.
  required: [type, createdby, orderlock_user, locked]
  properties:
    type: {type: string, enum: [e2node]}
    createdby: {$ref: "common.yaml#/NodeRef"}
    group: {type: array, items: {$ref: "writeups.yaml#/Writeup"}}
    softlinks: {type: array, description: Most hits first., items: {$ref: "#/Softlink"}}
    firmlinks: {type: array, items: {$ref: "#/Firmlink"}}
    orderlock_user: {type: integer, format: int64, description: "Who locked the order, or 0.", example: 0}
    locked: {$ref: "common.yaml#/Flag"}
    lock_reason: {type: string, description: Only while locked.}
    lock_user_id: {type: integer, format: int64, description: Only while locked.}
    lock_user_title: {type: string, description: Only while locked.}
Softlink:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A node that readers went on to, and how often.
  required: [hits]
  properties:
    hits: {$ref: "common.yaml#/Count"}
Firmlink:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A node that an editor points readers to.
  properties:
    note_text: {type: string, example: see also}
NewE2node:
  type: object
  required: [title]
  properties:
    title: {$ref: "common.yaml#/TitleInput"}
