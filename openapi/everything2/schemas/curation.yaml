FirmlinkRequest:
  type: object
  required: [to_node]
  properties:
    to_node: {type: string, description: A title., minLength: 1, example: Keemun}
    note_text: {type: string, maxLength: 1000, example: see also}
FirmlinkList:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [firmlinks]
  properties:
    firmlinks: {type: array, items: {$ref: "e2nodes.yaml#/Firmlink"}}
FirmlinkCreated:
  allOf:
    - $ref: "#/FirmlinkList"
  required: [target]
  properties:
    target: {$ref: "common.yaml#/Pair"}
RepairRequest:
  type: object
  properties:
    no_reorder: {$ref: "common.yaml#/FlagInput"}
OrderLockRequest:
  type: object
  properties:
    unlock: {$ref: "common.yaml#/FlagInput"}
OrderState:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [orderlock_user]
  properties:
    orderlock_user: {type: integer, format: int64, description: "Who locked the order, or 0.", example: 0}
RenameRequest:
  type: object
  required: [new_title]
  properties:
    new_title: {$ref: "common.yaml#/TitleInput"}
Renamed:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [new_title, new_url]
  properties:
    new_title: {type: string, example: Lapsang souchong}
    new_url: {type: string, example: /title/Lapsang%20souchong}
RenameFailure:
  allOf:
    - $ref: "common.yaml#/Failure"
  properties:
    existing_id: {$ref: "common.yaml#/Id"}
    existing_url: {type: string, description: With `existing_id` when the title is taken.}
LockRequest:
  type: object
  properties:
    action: {type: string, description: "`lock` or `unlock`.", example: lock}
    reason: {type: string, description: Needed to lock., maxLength: 1000, example: Complete as it is}
LockState:
  allOf:
    - $ref: "common.yaml#/Ok"
  description: A reading has `lock` while locked; a change has `message`, and `user_id` if it locked.
  required: [locked]
  properties:
    locked: {$ref: "common.yaml#/Flag"}
    lock: {$ref: "#/Lock"}
    message: {type: string}
    user_id: {type: integer, format: int64}
  example: {success: 1, locked: 1, lock: {reason: Complete as it is, user_id: 2200001}}
Lock:
  type: object
  required: [reason, user_id]
  properties:
    reason: {type: string}
    user_id: {$ref: "common.yaml#/Id"}
ReorderRequest:
  type: object
  properties:
    writeup_ids: {$ref: "common.yaml#/IdList"}
    reset_to_default: {$ref: "common.yaml#/FlagInput"}
    lock_order: {$ref: "common.yaml#/FlagInput"}
SoftlinkRemoval:
  type: object
  properties:
    delete_ids: {$ref: "common.yaml#/IdList"}
SoftlinkList:
  allOf:
    - $ref: "common.yaml#/Ok"
  description: "`message` and `deleted_count` come after a deletion."
  required: [softlinks]
  properties:
    softlinks: {type: array, items: {$ref: "#/SoftlinkCount"}}
    message: {type: string}
    deleted_count: {type: integer}
SoftlinkCount:
  allOf:
    - $ref: "common.yaml#/Pair"
  required: [hits]
  properties:
    hits: {$ref: "common.yaml#/Count"}
