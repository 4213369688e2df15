IgnoredNodes: {type: array, items: {$ref: "common.yaml#/NodeRef"}}
IgnoreRequest:
  type: object
  description: Needs one of the two. The name wins.
  properties:
    ignore: {type: string, description: "The name of a usergroup, or else of a user, in any case."}
    ignore_id:
      $ref: "common.yaml#/OptionalIdInput"
      description: >-
        The id of the user or usergroup. It is read only if `ignore` is empty or left out.
      example: 952215
  example: {ignore: Klaproth}
UnignoredIds: {type: array, minItems: 1, maxItems: 1, items: {$ref: "common.yaml#/Id"}}
Interaction:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A user or usergroup, and what the caller has switched off from them.
  required: [hide_writeups, block_messages]
  properties:
    hide_writeups:
      $ref: "common.yaml#/Flag"
      description: 1 if their writeups are left out of the caller's `list_new_writeups`.
    block_messages:
      $ref: "common.yaml#/Flag"
      description: 1 if the caller ignores them, which stops their messages and hides their chatter.
      example: 1
Interactions:
  type: object
  required: [blocked_users]
  properties:
    blocked_users:
      type: array
      description: The users and usergroups for whom either switch is on, by rising id.
      items: {$ref: "#/Interaction"}
InteractionState:
  allOf:
    - $ref: "common.yaml#/Ok"
    - $ref: "#/Interaction"
InteractionSwitches:
  type: object
  description: A switch that is left out counts as off.
  properties:
    hide_writeups:
      $ref: "common.yaml#/FlagInput"
      description: If true, their writeups are left out of the caller's `list_new_writeups`.
    block_messages:
      $ref: "common.yaml#/FlagInput"
      description: >-
        If true, their messages are stopped and their chatter is hidden, as by `start_ignoring`.
  example: {hide_writeups: true, block_messages: false}
NewInteraction:
  allOf:
    - $ref: "#/InteractionSwitches"
  description: Needs `username` or `node_id`. A switch that is false or left out stays as it is.
  properties:
    username:
      type: string
      description: The name of a usergroup, or else of a user, in any case.
    node_id:
      $ref: "common.yaml#/OptionalIdInput"
      description: >-
        The id of the user or usergroup. It is read only if `username` is empty or left out.
      example: 952215
  example: {username: Klaproth, hide_writeups: true}
