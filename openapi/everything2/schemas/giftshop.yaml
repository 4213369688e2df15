GiftShopStatus:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [gp, level, votesLeft, coolsLeft, tokens, easterEggs, starCost, canBuyChing,
    chingCooldownMinutes, topicSuspended, gpOptOut]
  properties:
    gp: {$ref: "#/Gp"}
    level: {type: integer, example: 7}
    votesLeft: {$ref: "common.yaml#/Count"}
    coolsLeft: {$ref: "common.yaml#/Count"}
    tokens: {$ref: "common.yaml#/Count"}
    easterEggs: {$ref: "common.yaml#/Count"}
    starCost: {type: integer, example: 45}
    canBuyChing: {type: boolean, description: Says only that no cooldown is running., example: true}
    chingCooldownMinutes: {type: integer, description: Rounded down., example: 0}
    topicSuspended: {type: boolean}
    gpOptOut: {type: boolean}
Gp: {type: integer, format: int64, example: 105}
Recipient: {type: string, description: A user's name., pattern: "\\S", example: marlow}

StarGift:
  type: object
  required: [recipient, reason]
  properties:
    recipient: {$ref: "#/Recipient"}
    reason: {type: string, pattern: "\\S", example: For the piece on tides}
    color: {type: string, description: Gold if it is blank or left out., maxLength: 240, example: Gold}
Gift:
  type: object
  required: [recipient]
  properties:
    recipient: {$ref: "#/Recipient"}
    anonymous: {$ref: "common.yaml#/FlagInput"}
VoteGift:
  allOf:
    - $ref: "#/Gift"
  required: [amount]
  properties:
    amount:
      x-read-as: integer
      oneOf:
        - {type: integer, minimum: 1, maximum: 25}
        - {type: string, pattern: "^([1-9]|1[0-9]|2[0-5])$"}
      example: 5
VoteOrder:
  type: object
  required: [amount]
  properties:
    amount: {$ref: "common.yaml#/PositiveIdInput"}
  example: {amount: 5}
EggOrder:
  type: object
  properties:
    amount:
      description: 1 if left out.
      x-read-as: integer
      oneOf:
        - {type: integer, minimum: 1, maximum: 5}
        - {type: string, pattern: "^[1-5]$"}
      example: 2
TopicRequest:
  type: object
  required: [topic]
  properties:
    topic:
      type: string
      description: HTML, of which only presentational tags are kept.
      pattern: "\\S"
      example: The kettle is <em>on</em>

StarGiven:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [newGP]
  properties:
    newGP: {$ref: "#/Gp"}
VotesGiven:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [votesLeft]
  properties:
    votesLeft: {$ref: "common.yaml#/Count"}
CoolGiven:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [coolsLeft]
  properties:
    coolsLeft: {$ref: "common.yaml#/Count"}
EggGiven:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [easterEggs]
  properties:
    easterEggs: {$ref: "common.yaml#/Count"}
VotesBought:
  allOf: [$ref: "#/StarGiven", $ref: "#/VotesGiven"]
CoolBought:
  allOf: [$ref: "#/StarGiven", $ref: "#/CoolGiven"]
EggsBought:
  allOf: [$ref: "#/StarGiven", $ref: "#/EggGiven"]
TokenBought:
  allOf:
    - $ref: "#/StarGiven"
  required: [tokens]
  properties:
    tokens: {$ref: "common.yaml#/Count"}
TopicSet:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [tokens, newTopic]
  properties:
    tokens: {$ref: "common.yaml#/Count"}
    newTopic: {type: string, example: The kettle is <em>on</em>}
