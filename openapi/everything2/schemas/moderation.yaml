RemovalRequest:
  type: object
  properties:
    reason:
      type: string
      description: >-
        Why it is taken down, for the e2node's notes. An editor must give one for another's writeup.
      maxLength: 1000
      example: Belongs in a daylog
WriteupActedOn:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [node_id]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The id of the writeup, which stays the same if it becomes a draft.
      example: 2200011
Insurance:
  allOf:
    - $ref: "#/WriteupActedOn"
  required: [action]
  properties:
    action:
      type: string
      description: Which way the call toggled the mark.
      enum: [insured, uninsured]
    insured_by:
      $ref: "common.yaml#/Pair"
      description: The caller. Absent if the mark was lifted.
      example: {node_id: 2200002, title: odile}
VoteRemoved:
  allOf:
    - $ref: "#/WriteupActedOn"
  required: [vote_removed]
  properties:
    vote_removed:
      type: integer
      description: The weight that the vote had, 1 for up or -1 for down.
      example: 1
AccountLocked:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [user, locked_by]
  properties:
    user:
      $ref: "common.yaml#/Pair"
      description: Whose account can no longer log in.
      example: {node_id: 2200005, title: pip}
    locked_by:
      $ref: "common.yaml#/Pair"
      description: The admin who made the call.
      example: {node_id: 2200003, title: root}
AccountUnlocked:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [user, previously_locked_by]
  properties:
    user:
      $ref: "common.yaml#/Pair"
      description: Whose account can log in again.
      example: {node_id: 2200033, title: hawker}
    previously_locked_by:
      $ref: "common.yaml#/OptionalPair"
      description: >-
        The admin who had locked it. Null if the operator or a seed had, or that admin was deleted.
