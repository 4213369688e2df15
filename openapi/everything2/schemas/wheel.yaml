PrizeType: {type: string, enum: [gp, easter_egg, token, cool, refund, nothing]}
Spin:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [prizeType, user, vars]
  properties:
    message: {type: string, description: May hold bracket links., example: You win 10 GP.}
    prizeType: {$ref: "#/PrizeType"}
    user: {$ref: "#/Spinner"}
    vars: {$ref: "#/Inventory"}
Spinner:
  type: object
  required: [GP, spinCount]
  properties:
    GP: {type: integer, format: int64, example: 155}
    spinCount: {$ref: "common.yaml#/Count"}
Inventory:
  type: object
  required: [cools, tokens, easter_eggs]
  properties:
    cools: {$ref: "common.yaml#/Count"}
    tokens: {$ref: "common.yaml#/Count"}
    easter_eggs: {$ref: "common.yaml#/Count"}
