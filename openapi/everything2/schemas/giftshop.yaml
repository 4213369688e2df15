GiftShopStatus:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [gp, level, votesLeft, coolsLeft, tokens, easterEggs, starCost, canBuyChing,
    chingCooldownMinutes, topicSuspended, gpOptOut]
  properties:
    gp:
      $ref: "#/Gp"
      description: The caller's balance of GP, the currency that the shop takes.
      example: 640
    level:
      type: integer
      description: The caller's level, from 0 to 100, which decides what the shop offers.
      example: 12
    votesLeft:
      $ref: "common.yaml#/Count"
      description: >-
        The votes that the caller can still cast today (UTC). 0 while suspended from voting.
      example: 50
    coolsLeft:
      $ref: "common.yaml#/Count"
      description: The C!s that the caller can still give today (UTC). 0 while suspended from that.
    tokens:
      $ref: "common.yaml#/Count"
      description: How many the caller holds. Setting the topic takes one.
      example: 2
    easterEggs:
      $ref: "common.yaml#/Count"
      description: How many the caller holds, to give away or to spend on commands such as `/hug`.
      example: 4
    starCost:
      type: integer
      description: What a star costs at the caller's level, in GP.
      example: 25
    canBuyChing:
      type: boolean
      description: >-
        Whether the caller has bought no C! in the last 24 hours. It says nothing of level or GP.
      example: true
    chingCooldownMinutes:
      type: integer
      description: >-
        The minutes until the caller may buy another C!, rounded down. 0 if there is no wait.
      example: 0
    topicSuspended:
      type: boolean
      description: Whether the caller is barred from setting the topic.
    gpOptOut:
      type: boolean
      description: Whether the caller has set the preference `GPoptout`, and so can buy nothing.
Gp: {type: integer, format: int64, example: 105}
Recipient: {type: string, description: A user's name., pattern: "\\S", example: marlow}

StarGift:
  type: object
  required: [recipient, reason]
  properties:
    recipient:
      $ref: "#/Recipient"
      description: The name of a user other than the caller, in any case.
      example: tamsin
    reason:
      type: string
      description: What the star is for. The message to the recipient quotes it.
      pattern: '\S'
      example: For the piece on the bowline
    color:
      type: string
      description: >-
        Any word, which goes before "Star" in that message. `Gold` if it is blank or left out.
      maxLength: 240
      example: Gold
Gift:
  type: object
  required: [recipient]
  properties:
    recipient:
      $ref: "#/Recipient"
      description: The name of a user other than the caller, in any case.
      example: tamsin
    anonymous:
      $ref: "common.yaml#/FlagInput"
      description: If true, the message to the recipient does not name the giver. False if left out.
VoteGift:
  allOf:
    - $ref: "#/Gift"
  required: [amount]
  properties:
    amount:
      description: How many of the caller's votes for today to hand over, from 1 to 25.
      x-read-as: integer
      oneOf:
        - {type: integer, minimum: 1, maximum: 25}
        - {type: string, pattern: "^([1-9]|1[0-9]|2[0-5])$"}
      example: 5
VoteOrder:
  type: object
  required: [amount]
  properties:
    amount:
      $ref: "common.yaml#/PositiveIdInput"
      description: How many votes to buy, at 1 GP each.
      example: 5
EggOrder:
  type: object
  properties:
    amount:
      description: How many eggs to buy, from 1 to 5. One if left out.
      x-read-as: integer
      oneOf: [{type: integer, minimum: 1, maximum: 5}, {type: string, pattern: "^[1-5]$"}]
      example: 2
TopicRequest:
  type: object
  required: [topic]
  properties:
    topic:
      type: string
      description: >-
        HTML, of which only presentational tags are kept. It may not begin with `no information`.
      pattern: '\S'
      example: The kettle is <em>on</em>

StarGiven:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [newGP]
  properties:
    newGP: {$ref: "#/Gp", description: The caller's GP after paying., example: 615}
VotesGiven:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [votesLeft]
  properties:
    votesLeft:
      $ref: "common.yaml#/Count"
      description: The votes that the caller can now cast today (UTC).
      example: 55
CoolGiven:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [coolsLeft]
  properties:
    coolsLeft:
      $ref: "common.yaml#/Count"
      description: The C!s that the caller can now give today (UTC).
      example: 4
EggGiven:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [easterEggs]
  properties:
    easterEggs:
      $ref: "common.yaml#/Count"
      description: How many the caller holds now.
      example: 6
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
    tokens:
      $ref: "common.yaml#/Count"
      description: How many the caller holds now. Setting the topic takes one.
TopicSet:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [tokens, newTopic]
  properties:
    tokens:
      $ref: "common.yaml#/Count"
      description: How many the caller has left. An editor spends none.
      example: 1
    newTopic:
      type: string
      description: The HTML as it is stored, trimmed and without unsafe tags.
      example: The kettle is <em>on</em>
