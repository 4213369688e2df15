request:
  post:
    tags: [password_resets]
    operationId: request_password_reset
    summary: Ask to reset a password
    description: |
      Mails the account a link to a page that asks for the new password again. Nothing changes until
      that is done, within 20 minutes. Then the account's other sessions end, and the browser is
      logged in unless the account is locked. Any change of the password or the mail address voids
      the link.

      An account that is not yet activated gets an activation link for the new password, which
      expires with its first. A bot, or an account without a usable address, gets no mail, and the
      answer is the same.

      An account gets five of these an hour, and one address may ask 20 times an hour. A sandbox's
      journal does not keep the body.
    security: [{}, {cookie: []}]
    x-secret-body: true
    x-refusals:
      who: {status: 200, missing: Enter a username or email address}
      password:
        status: 200
        missing: Enter a new password
        too_long: A password may have 1024 characters
      passwordConfirm: {status: 200, missing: Passwords don't match}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/password_resets.yaml#/PasswordResetRequest"}
    responses:
      "200":
        description: >-
          The request is taken, or `Passwords don't match`, `Unknown user or email address`, or a
          sentence if `who` or `password` is missing or the password is too short or too long.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/common.yaml#/OkMessage"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Open the link that was mailed to the account}
