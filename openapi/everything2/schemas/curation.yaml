FirmlinkRequest:
  type: object
  required: [to_node]
  properties:
    to_node:
      type: string
      description: The title of a document, e2node or user, tried in that order. It is no id.
      minLength: 1
      example: Slack water
    note_text:
      type: string
      description: A few words to show beside the link. Empty counts as none.
      maxLength: 1000
      example: see also
FirmlinkList:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [firmlinks]
  properties:
    firmlinks:
      type: array
      description: All that the e2node has now, oldest first.
      items: {$ref: "e2nodes.yaml#/Firmlink"}
FirmlinkCreated:
  allOf:
    - $ref: "#/FirmlinkList"
  required: [target]
  properties:
    target:
      $ref: "common.yaml#/Pair"
      description: The node that the new link points to. `delete_firmlink` takes its id.
      example: {node_id: 2200013, title: Slack water}
RepairRequest:
  type: object
  properties:
    no_reorder:
      $ref: "common.yaml#/FlagInput"
      description: If true, the writeups are retitled but keep their order. False if left out.
OrderLockRequest:
  type: object
  properties:
    unlock:
      $ref: "common.yaml#/FlagInput"
      description: >-
        If true, lifts the lock. False or left out, it locks the order in the caller's name.
      example: false
OrderState:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [orderlock_user]
  properties:
    orderlock_user:
      type: integer
      format: int64
      description: The id of the editor who locked the order, or 0 if it is not locked.
      example: 2200002
RenameRequest:
  type: object
  required: [new_title]
  properties:
    new_title:
      $ref: "common.yaml#/TitleInput"
      description: >-
        It loses `[`, `]`, `<`, `>`, `|` and spare white space. No other e2node may have it.
      example: Lapsang souchong tea
Renamed:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [new_title, new_url]
  properties:
    new_title:
      type: string
      description: The title as it is stored, after cleaning.
      example: Lapsang souchong tea
    new_url:
      type: string
      description: The path that Everything2's site gives the page. Triptych does not serve it.
      example: /title/Lapsang%20souchong%20tea
RenameFailure:
  allOf:
    - $ref: "common.yaml#/Failure"
  properties:
    existing_id:
      $ref: "common.yaml#/Id"
      description: The e2node that has the title already. Absent from other refusals.
      example: 2200013
    existing_url:
      type: string
      description: The path of that e2node's page on Everything2's site. Sent with `existing_id`.
LockRequest:
  type: object
  properties:
    action:
      type: string
      description: "`lock` or `unlock`. Empty or left out, the lock is only reported."
      example: lock
    reason:
      type: string
      description: >-
        Why no more writeups are wanted. Needed to lock, and shown to every reader of the e2node.
      maxLength: 1000
      example: Complete as it is
LockState:
  allOf:
    - $ref: "common.yaml#/Ok"
  description: A reading has `lock` while locked; a change has `message`, and `user_id` if it locked.
  required: [locked]
  properties:
    locked: {$ref: "common.yaml#/Flag", description: 1 if no writeup can be added to the e2node.}
    lock: {$ref: "#/Lock"}
    message:
      type: string
      description: What was done, for people to read. Its wording may change. Only after a change.
      example: Node locked
    user_id:
      type: integer
      format: int64
      description: The caller's id. Only in the answer to locking.
      example: 2200002
Lock:
  type: object
  description: Who locked an e2node, and why. Absent if it is not locked, and after a change.
  required: [reason, user_id]
  properties:
    reason:
      type: string
      description: What the editor gave as the cause of locking it.
      example: Complete as it is
    user_id: {$ref: "common.yaml#/Id", description: The editor who locked it., example: 2200002}
ReorderRequest:
  type: object
  properties:
    writeup_ids:
      $ref: "common.yaml#/IdList"
      description: >-
        Every writeup of the e2node, each once, in the new order. Needed unless another key does
        something.
      example: [2200012, 2200011]
    reset_to_default:
      $ref: "common.yaml#/FlagInput"
      description: If true, sorts by publication, oldest first, and `writeup_ids` is ignored.
    lock_order:
      $ref: "common.yaml#/FlagInput"
      description: True locks the order and false unlocks it. Left out, the lock stays as it is.
      example: true
  example: {writeup_ids: [2200012, 2200011], lock_order: true}
SoftlinkRemoval:
  type: object
  properties:
    delete_ids:
      $ref: "common.yaml#/IdList"
      description: >-
        The ids of the nodes that the links point to. Unknown ones are skipped, and an empty list is
        refused.
      example: [2200009]
SoftlinkList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [softlinks]
  properties:
    softlinks:
      type: array
      description: All that the e2node has now, most hits first.
      items: {$ref: "#/SoftlinkCount"}
    message:
      type: string
      description: What was done, for people to read. Its wording may change. Only after a deletion.
      example: Deleted 1 softlink(s)
    deleted_count:
      type: integer
      description: How many of the ids named a link. Only after a deletion.
      example: 1
SoftlinkCount:
  allOf:
    - $ref: "common.yaml#/Pair"
  description: A node that readers went on to from an e2node.
  required: [hits]
  properties:
    hits:
      $ref: "common.yaml#/Count"
      description: How often readers went on to it. Only a seed sets this.
      example: 14
