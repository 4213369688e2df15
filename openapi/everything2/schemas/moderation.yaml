RemovalRequest:
  type: object
  properties:
    reason: {type: string, maxLength: 1000, example: Belongs in a daylog}
WriteupActedOn:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [node_id]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
Insurance:
  allOf:
    - $ref: "#/WriteupActedOn"
  required: [action]
  properties:
    action: {type: string, enum: [insured, uninsured]}
    insured_by: {$ref: "common.yaml#/Pair"}
VoteRemoved:
  allOf:
    - $ref: "#/WriteupActedOn"
  required: [vote_removed]
  properties:
    vote_removed: {type: integer, description: The vote's weight., example: 1}
AccountLocked:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [user, locked_by]
  properties:
    user: {$ref: "common.yaml#/Pair"}
    locked_by: {$ref: "common.yaml#/Pair"}
AccountUnlocked:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [user, previously_locked_by]
  properties:
    user: {$ref: "common.yaml#/Pair"}
    previously_locked_by: {$ref: "common.yaml#/OptionalPair"}
