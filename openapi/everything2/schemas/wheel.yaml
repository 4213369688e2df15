PrizeType:
  type: string
  description: What the wheel gave. `refund` returns the stake, and `cool` is one or more C!s.
  enum: [gp, easter_egg, token, cool, refund, nothing]
Spin:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [prizeType, user, vars]
  properties:
    message:
      type: string
      description: >-
        Announces the prize and its amount, for people to read. It may hold bracket links.
      example: You win 10 GP.
    prizeType: {$ref: "#/PrizeType"}
    user: {$ref: "#/Spinner"}
    vars: {$ref: "#/Inventory"}
Spinner:
  type: object
  description: The caller after the spin.
  required: [GP, spinCount]
  properties:
    GP:
      type: integer
      format: int64
      description: Their balance, with the stake paid and any prize added.
      example: 645
    spinCount:
      $ref: "common.yaml#/Count"
      description: How often they have ever spun the wheel, this time included.
      example: 1
Inventory:
  type: object
  description: What else the caller holds, with any prize added.
  required: [cools, tokens, easter_eggs]
  properties:
    cools: {$ref: "common.yaml#/Count", description: The C!s that they can still give today (UTC).}
    tokens:
      $ref: "common.yaml#/Count"
      description: How many they hold. Setting the topic takes one.
      example: 2
    easter_eggs:
      $ref: "common.yaml#/Count"
      description: How many they hold, to give away or to spend on commands such as `/hug`.
      example: 4
