status:
  get:
    tags: [sanctification]
    operationId: get_sanctify_status
    summary: See whether one may sanctify
    description: What would make `sanctify_user` refuse the caller, whoever the recipient is.
    x-refusals:
      guest: &guests {status: 200, error: You must be logged in.}
    responses:
      "200":
        description: The caller's standing, or that they must be logged in.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/sanctification.yaml#/SanctifyStatus"
                - $ref: "../schemas/common.yaml#/Failure"

give:
  post:
    tags: [sanctification]
    operationId: sanctify_user
    summary: Sanctify a user
    description: >-
      From level 11, or for an editor. It costs 10 GP, which the recipient gains with a point of
      sanctity, and Cool Man Eddie tells them. Only an admin may name themselves. A caller who has
      opted out of GP is refused, and such a recipient gains only the sanctity.
    x-refusals:
      guest: *guests
      recipient: {status: 200, missing: You must specify a recipient.}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sanctification.yaml#/Sanctification"}
    responses:
      "200":
        description: >-
          It is done, or `User '<name>' not found.`, or a sentence that says what else stops it.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/sanctification.yaml#/Sanctified"
                - $ref: "../schemas/common.yaml#/Failure"
