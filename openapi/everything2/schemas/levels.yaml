LevelList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [levels, first_level, second_level, user_level]
  properties:
    levels:
      type: array
      description: Each one from `first_level` to `second_level`, both included.
      items: {$ref: "#/Level"}
    first_level:
      type: integer
      description: Where the list begins, as asked for or by default.
      example: 3
    second_level:
      type: integer
      description: Where the list ends, as asked for or by default.
      example: 4
    user_level:
      type: integer
      description: The level that the caller has reached. 0 for a guest.
      example: 12
Level:
  type: object
  description: What a level takes and what it gives. A user needs both its `xp` and its `writeups`.
  required: [level, title, xp, writeups, votes, cools, is_user_level]
  properties:
    level: {type: integer, description: Its number. Users begin at 0 and can reach 100., example: 3}
    title:
      type: string
      description: What its holders are called, which a user shows as `leveltitle`.
      example: Scribe
    xp:
      type: integer
      format: int64
      description: The least experience that it takes.
      example: 600
    writeups:
      type: integer
      format: int64
      description: The fewest published writeups that it takes.
      example: 15
    votes:
      $ref: "#/Allowance"
      description: How many its holders can cast a day. Level -1 has the word `NONE`.
      example: 50
    cools:
      $ref: "#/Allowance"
      description: How many C!s its holders can give a day. Level -1 has the word `NONE`.
      example: 0
    is_user_level: {$ref: "common.yaml#/Flag", description: 1 if it is the caller's own level.}
Allowance:
  description: How many a day. Level -1 has the word `NONE`.
  oneOf:
    - {type: integer}
    - {type: string, pattern: ^NONE$}
