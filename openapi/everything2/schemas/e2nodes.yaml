E2node:
  allOf:
    - $ref: "nodes.yaml#/NodeBase"
  description: A title and the writeups filed under it. An empty list is left out.
  required: [type, createdby, orderlock_user, locked]
  properties:
    type: {type: string, description: Tells an e2node from the other kinds of node., enum: [e2node]}
    createdby:
      $ref: "common.yaml#/NodeRef"
      description: The user who made it. Its `author` is always the group Content Editors.
    group:
      type: array
      description: >-
        Its writeups, oldest first unless an editor has reordered them. Absent from a nodeshell.
      items: {$ref: "writeups.yaml#/Writeup"}
    softlinks:
      type: array
      description: Where its readers went next, most hits first. Absent if there are none.
      items: {$ref: "#/Softlink"}
    firmlinks:
      type: array
      description: Where editors point its readers, oldest link first. Absent if there are none.
      items: {$ref: "#/Firmlink"}
    orderlock_user:
      type: integer
      format: int64
      description: The id of the editor who locked the writeups' order, or 0 if it is not locked.
      example: 0
    locked: {$ref: "common.yaml#/Flag", description: 1 if no writeup can be added to it.}
    lock_reason: {type: string, description: Why an editor locked it. Only while it is locked.}
    lock_user_id:
      type: integer
      format: int64
      description: The editor who locked it. Only while it is locked.
    lock_user_title: {type: string, description: That editor's name. Only while it is locked.}
Softlink:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A node that readers went on to, and how often.
  required: [hits]
  properties:
    hits:
      $ref: "common.yaml#/Count"
      description: How often readers went on to it. Only a seed sets this.
      example: 14
Firmlink:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A node that an editor points readers to.
  properties:
    note_text:
      type: string
      description: The editor's words to show beside the link. Absent if there are none.
      example: goes well with
NewE2node:
  type: object
  required: [title]
  properties:
    title:
      $ref: "common.yaml#/TitleInput"
      description: The topic, stored as it is sent. No other e2node may have it, in any case.
      example: Neap tides
