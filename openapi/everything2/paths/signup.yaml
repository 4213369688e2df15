signup:
  post:
    tags: [signup]
    operationId: sign_up
    summary: Sign up
    description: |
      Takes the name at once and mails a link to a page that activates the account. Until then
      logging in is refused. One address may make 20 accounts an hour. Any path below this one
      is a 404 with `{"error": "Not found"}`.

      | `error` in a 200 | Cause |
      |---|---|
      | `invalid_username` | `check_username` calls it `invalid_format` |
      | `username_taken` | `check_username` calls it taken |
      | `invalid_password` | It is empty |
      | `invalid_email` | It is no plain address: quotes, comments, brackets and a second `@` are refused |
      | `ip_blacklisted`, `email_spam` | The operator bars the caller's address or the mail domain |
      | `email_locked` | A locked account has the address |
      | `infected` | The request carries a locked account's cookie |
    security: [{}, {cookie: []}]
    x-refusals:
      body: {status: 400, error: invalid_json}
      password: {status: 200, error: invalid_password}
      email: {status: 200, error: invalid_email}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/signup.yaml#/SignupRequest"}
    responses:
      "200":
        description: The account exists, or one of the errors above.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/signup.yaml#/SignedUp"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
      "400":
        description: The body is missing or is not understood.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: invalid_json, message: The body is not valid JSON}
      "403":
        description: The operator has not opened signup.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: signup_closed, message: Signup is closed here}
