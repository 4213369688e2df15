IgnoredNodes: {type: array, items: {$ref: "common.yaml#/NodeRef"}}
IgnoreRequest:
  type: object
  description: Needs one of the two. The name wins.
  properties:
    ignore: {type: string, description: "The name of a usergroup, or else of a user."}
    ignore_id: {$ref: "common.yaml#/OptionalIdInput"}
  example: {ignore: Klaproth}
UnignoredIds: {type: array, minItems: 1, maxItems: 1, items: {$ref: "common.yaml#/Id"}}
Interaction:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A user or usergroup, and what the caller has switched off from them.
  required: [hide_writeups, block_messages]
  properties:
    hide_writeups: {$ref: "common.yaml#/Flag"}
    block_messages: {$ref: "common.yaml#/Flag"}
Interactions:
  type: object
  required: [blocked_users]
  properties:
    blocked_users: {type: array, items: {$ref: "#/Interaction"}}
InteractionState:
  allOf:
    - $ref: "common.yaml#/Ok"
    - $ref: "#/Interaction"
InteractionSwitches:
  type: object
  description: A switch that is left out counts as off.
  properties:
    hide_writeups: {$ref: "common.yaml#/FlagInput"}
    block_messages: {$ref: "common.yaml#/FlagInput"}
  example: {hide_writeups: 1, block_messages: 0}
NewInteraction:
  allOf:
    - $ref: "#/InteractionSwitches"
  description: Needs `username` or `node_id`. The name wins.
  properties:
    username: {type: string, description: "The name of a usergroup, or else of a user."}
    node_id: {$ref: "common.yaml#/OptionalIdInput"}
  example: {username: Klaproth, hide_writeups: 1}
