spin:
  post:
    tags: [wheel]
    operationId: spin_wheel
    summary: Spin the Wheel of Surprise
    description: |
      A spin costs 5 GP, and nothing on 31 October (UTC).

      | `prizeType` | Prize | Chance |
      |---|---|---|
      | `nothing` | | 39.55% |
      | `gp` | 1 to 500 GP | 26.1% |
      | `refund` | The cost | 22.5% |
      | `easter_egg` | 1 or 3 eggs | 10.35% |
      | `token` | 1 token | 1% |
      | `cool` | 1 or 5 C!s | 0.5% |
    x-refusals:
      guest: {status: 403, error: You must be logged in to spin the wheel.}
    responses:
      "200":
        description: The prize, and what the caller has now.
        content:
          application/json:
            schema: {$ref: "../schemas/wheel.yaml#/Spin"}
      "403":
        description: The caller is a guest, has opted out of GP, or has too few.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: You must be logged in to spin the wheel.}
