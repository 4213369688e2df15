Usergroup:
  allOf:
    - $ref: "nodes.yaml#/NodeBase"
  required: [type, doctext]
  properties:
    title: {type: string, example: tea drinkers}
    type: {type: string, enum: [usergroup]}
    doctext: {type: string, example: <p>We meet at four.</p>}
    group: {type: array, description: "The members in order, if any.", items: {$ref: "common.yaml#/NodeRef"}}
NewUsergroup:
  type: object
  required: [title]
  properties:
    title: {$ref: "common.yaml#/TitleInput"}
    doctext: {type: string}
  example: {title: tea drinkers, doctext: <p>We meet at four.</p>}
Member:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A member of a group. `is_current` marks the caller.
  required: [is_owner, is_current, flags]
  properties:
    is_owner: {$ref: "common.yaml#/Flag"}
    is_current: {$ref: "common.yaml#/Flag"}
    flags: {type: string, description: "`@` for an admin, `$` an editor, `+` a chanop.", example: $}
Members: {type: array, items: {$ref: "#/Member"}}
Roster:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A group and its members.
  required: [group]
  properties:
    title: {type: string, example: tea drinkers}
    type: {type: string, example: usergroup}
    group: {$ref: "#/Members"}
GroupMessage:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [message]
  properties:
    message: {type: string, example: You have left tea drinkers}
GroupReordered:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [group]
  properties:
    group: {$ref: "#/Members"}
GroupCandidates:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [results]
  properties:
    results: {type: array, items: {$ref: "common.yaml#/NodeRef"}}
GroupDescription:
  type: object
  required: [doctext]
  properties:
    doctext: {type: string, example: <p>We meet at five.</p>}
GroupDescribed:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [doctext]
  properties:
    doctext: {type: string, example: <p>We meet at five.</p>}
NewOwner:
  type: object
  required: [new_owner_id]
  properties:
    new_owner_id: {$ref: "common.yaml#/IdInput"}
OwnershipTransferred:
  allOf:
    - $ref: "#/GroupReordered"
  required: [message]
  properties:
    message: {type: string, example: Ownership transferred to marlow}
WeblogLabel:
  type: object
  required: [ify_display]
  properties:
    ify_display: {type: string, minLength: 1, maxLength: 240, example: Steepify}
WeblogLabelled:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [message, ify_display]
  properties:
    message: {type: string, example: Weblog display set to 'Steepify' for tea drinkers}
    ify_display: {type: string, example: Steepify}
