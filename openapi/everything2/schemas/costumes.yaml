CostumeOrder:
  type: object
  required: [costume]
  properties:
    costume:
      type: string
      description: >-
        The name to appear under. It loses `[`, `]`, `<`, `>` and `&` and is trimmed. Then it must
        have 1 to 40 characters, and be no user's name.
      example: Ghost of the ferry

CostumeBought:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [newCostume, newGP]
  properties:
    newCostume:
      type: string
      description: As it is stored, and as `get_other_users` shows it in `displayName`.
      example: Ghost of the ferry
    newGP: {$ref: "giftshop.yaml#/Gp", description: The caller's GP after paying., example: 610}
  x-example: {message: You are now dressed as Ghost of the ferry.}

CostumeWearer:
  type: object
  required: [username]
  properties:
    username:
      type: string
      description: The wearer's own name, in any case, and not that of the costume.
      pattern: '\S'
      example: pip

CostumeRemoved:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [username, oldCostume]
  properties:
    username: {type: string, description: The wearer's name in its stored spelling., example: pip}
    oldCostume: {type: string, description: What they were dressed as., example: Sea serpent}
  x-example: {message: pip is no longer in costume.}
