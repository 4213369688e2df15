SanctifyStatus:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [canSanctify, reason, gp, level, sanctifyAmount, minLevel, gpOptOut]
  properties:
    canSanctify:
      type: boolean
      description: False if the caller has opted out of GP, or lacks the level or the GP.
      example: true
    reason:
      type: string
      description: The first of those that holds, for people to read. Empty if none does.
      example: ""
    gp: {$ref: "giftshop.yaml#/Gp", description: The caller's balance of GP., example: 640}
    level: {type: integer, description: "The caller's level, from 0 to 100.", example: 12}
    sanctifyAmount:
      type: integer
      description: The GP that pass from the giver to the recipient.
      example: 10
    minLevel: {type: integer, description: The level that all but editors need., example: 11}
    gpOptOut:
      type: boolean
      description: Whether the caller has set the preference `GPoptout`.
      example: false

Sanctification:
  allOf:
    - $ref: "giftshop.yaml#/Gift"
  properties:
    recipient:
      $ref: "giftshop.yaml#/Recipient"
      description: The name of a user, in any case. Only an admin may give their own.
      example: tamsin

Sanctified:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [newGP, recipientSanctity]
  properties:
    newGP: {$ref: "giftshop.yaml#/Gp", description: The caller's GP afterwards., example: 630}
    recipientSanctity:
      $ref: "common.yaml#/Count"
      description: The recipient's points, this one included.
      example: 1
  x-example: {message: tamsin has been sanctified.}
