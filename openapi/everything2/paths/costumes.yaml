buy:
  post:
    tags: [costumes]
    operationId: buy_costume
    summary: Buy a costume
    description: >-
      Only from 25 October to 2 November (UTC), so move a sandbox's clock there to try it. It costs
      30 GP each time, and an admin nothing, and replaces any earlier costume. A member who has
      opted out of GP needs the 30 too, but keeps them.
    x-example-clock: "2026-10-26T09:15:00Z"
    x-refusals:
      guest: &guests {status: 200, error: Login required}
      costume: {status: 200, missing: A costume needs a name}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/costumes.yaml#/CostumeOrder"}
    responses:
      "200":
        description: >-
          The caller wears it, or `Login required`, or a sentence if it is out of season, the name
          is empty, too long or a user's, or the caller has too few GP.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/costumes.yaml#/CostumeBought"
                - $ref: "../schemas/common.yaml#/Failure"

remove:
  post:
    tags: [costumes]
    operationId: remove_costume
    summary: Take a user's costume away
    description: In any season, and without a refund. Klaproth tells the wearer.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      guest: *guests
      role: {status: 200, error: Permission denied}
      username: {status: 200, missing: Username is required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/costumes.yaml#/CostumeWearer"}
    responses:
      "200":
        description: >-
          It is gone, or `Login required`, `Permission denied`, `Username is required`, `User
          '<name>' not found`, or a sentence if they have none.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/costumes.yaml#/CostumeRemoved"
                - $ref: "../schemas/common.yaml#/Failure"
