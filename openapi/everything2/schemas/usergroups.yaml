Usergroup:
  allOf:
    - $ref: "nodes.yaml#/NodeBase"
  description: A group of users and other groups.
  required: [type, doctext]
  properties:
    title:
      type: string
      description: >-
        The group's name, to which messages can be addressed. Unique among groups, in any case.
      example: kettle club
    type:
      type: string
      description: Tells a usergroup from the other kinds of node.
      enum: [usergroup]
    doctext:
      type: string
      description: >-
        What the group is for, as HTML with bracket links. It comes as it was sent, so screen it
        before you show it.
      example: <p>For those who write best with a cup at hand.</p>
    group:
      type: array
      description: >-
        Its direct members in order, which may be users or other groups. Absent if there are none.
      items: {$ref: "common.yaml#/NodeRef"}
      example:
        - {node_id: 2200001, title: marlow, type: user}
        - {node_id: 2200002, title: odile, type: user}
        - {node_id: 2200004, title: tamsin, type: user}
NewUsergroup:
  type: object
  required: [title]
  properties:
    title:
      $ref: "common.yaml#/TitleInput"
      description: The group's name, stored as it is sent. No other group may have it, in any case.
    doctext:
      type: string
      description: What the group is for, as HTML with bracket links. Empty if left out.
  example: {title: tea drinkers, doctext: <p>We meet at four.</p>}
Member:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A user or usergroup that is directly in a group.
  required: [is_owner, is_current, flags]
  properties:
    is_owner: {$ref: "common.yaml#/Flag", description: 1 if this member owns the group., example: 1}
    is_current:
      $ref: "common.yaml#/Flag"
      description: 1 if this member is the caller.
      example: 1
    flags:
      type: string
      description: >-
        Signs of office, joined. `@` is an admin, `$` an editor and `+` a chanop. Empty for anyone
        else.
      example: ""
Members: {type: array, items: {$ref: "#/Member"}}
Roster:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A group and its members.
  required: [group]
  properties:
    title: {type: string, description: "The group's name, as it is stored.", example: night watch}
    type: {type: string, description: Always `usergroup`., example: usergroup}
    group: {$ref: "#/Members", description: "Its direct members after the change, in order."}
GroupMessage:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [message]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: You have left kettle club
GroupReordered:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [group]
  properties:
    group: {$ref: "#/Members", description: "Its direct members after the change, in order."}
GroupCandidates:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [results]
  properties:
    results:
      type: array
      description: Up to 20 users and usergroups that match and are not direct members, by title.
      items: {$ref: "common.yaml#/NodeRef"}
      example: [{node_id: 2200005, title: pip, type: user}]
GroupDescription:
  type: object
  required: [doctext]
  properties:
    doctext:
      type: string
      description: What the group is for, as HTML with bracket links. It replaces the whole text.
      example: <p>We meet at five.</p>
GroupDescribed:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [doctext]
  properties:
    doctext:
      type: string
      description: >-
        The saved description, as HTML with bracket links. It comes as it was sent, so screen it
        before you show it.
      example: <p>We meet at five.</p>
NewOwner:
  type: object
  required: [new_owner_id]
  properties:
    new_owner_id:
      $ref: "common.yaml#/IdInput"
      description: A user who is a direct member of the group. The old owner stays a member.
      example: 2200002
OwnershipTransferred:
  allOf:
    - $ref: "#/GroupReordered"
  required: [message]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Ownership transferred to odile
WeblogLabel:
  type: object
  required: [ify_display]
  properties:
    ify_display:
      type: string
      description: The words on the button with which members post a node to the group's weblog.
      minLength: 1
      maxLength: 240
      example: Steepify
WeblogLabelled:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [message, ify_display]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Weblog display set to 'Steepify' for kettle club
    ify_display:
      type: string
      description: The button's label as it is saved. `list_weblog_groups` shows it to members.
      example: Steepify
