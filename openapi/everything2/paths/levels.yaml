levels:
  get:
    tags: [levels]
    operationId: list_levels
    summary: List levels
    description: >-
      What each level takes and gives, for at most 100 at a time. A reversed range is empty. No user
      reaches the negative levels.
    security: [{}, {cookie: []}]
    parameters:
      - name: first_level
        in: query
        description: The lowest level to list. It may be negative.
        schema: {type: integer, default: 0}
        x-adjust: {min: -1000000000, max: 1000000000, invalid: 0}
        example: 3
      - name: second_level
        in: query
        description: The highest level to list, which is included.
        schema: {type: integer, default: 12}
        x-adjust: {min: -1000000000, max: 1000000000, invalid: 12}
        example: 4
    responses:
      "200":
        description: The levels, or a refusal of more than 100.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/levels.yaml#/LevelList"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              levels:
                - level: 3
                  title: Scribe
                  xp: 600
                  writeups: 15
                  votes: 50
                  cools: 0
                  is_user_level: 0
                - level: 4
                  title: Wordsmith
                  xp: 1000
                  writeups: 20
                  votes: 50
                  cools: 1
                  is_user_level: 0
              first_level: 3
              second_level: 4
              user_level: 12
