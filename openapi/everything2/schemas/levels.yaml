LevelList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [levels, first_level, second_level, user_level]
  properties:
    levels: {type: array, items: {$ref: "#/Level"}}
    first_level: {type: integer, example: 4}
    second_level: {type: integer, example: 4}
    user_level: {type: integer, description: 0 for a guest., example: 7}
Level:
  type: object
  required: [level, title, xp, writeups, votes, cools, is_user_level]
  properties:
    level: {type: integer, example: 4}
    title: {type: string, example: Wordsmith}
    xp: {type: integer, format: int64, example: 1000}
    writeups: {type: integer, format: int64, example: 20}
    votes: {$ref: "#/Allowance"}
    cools: {$ref: "#/Allowance"}
    is_user_level: {$ref: "common.yaml#/Flag"}
  example: {level: 4, title: Wordsmith, xp: 1000, writeups: 20, votes: 50, cools: 1, is_user_level: 0}
Allowance:
  description: How many a day. Level -1 has the word `NONE`.
  oneOf:
    - {type: integer}
    - {type: string, pattern: ^NONE$}
