code:
  post:
    tags: [device]
    operationId: create_device_code
    summary: Start the device flow
    description: Show the `user_code`, open `verification_uri`, then poll for the token.
    security: []
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/device.yaml#/DeviceCodeRequest"}
    responses:
      "200":
        description: The two codes, good for 15 minutes.
        headers:
          Cache-Control: {$ref: "../headers.yaml#/NoStore"}
        content:
          application/json:
            schema: {$ref: "../schemas/device.yaml#/DeviceCode"}
        links:
          Poll:
            operationId: poll_device_token
            requestBody: {device_code: "$response.body#/device_code"}

token:
  post:
    tags: [device]
    operationId: poll_device_token
    summary: Poll for the token
    description: Gives the token once, after approval. Polling a live code is not rate limited.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/device.yaml#/DeviceTokenRequest"}
    responses:
      "200":
        description: The owner approved.
        headers:
          Cache-Control: {$ref: "../headers.yaml#/NoStore"}
        content:
          application/json:
            schema: {$ref: "../schemas/device.yaml#/DeviceToken"}
      "400":
        description: >-
          Keep polling on `authorization_pending`, and more slowly on `slow_down` (under 4 seconds
          since the last poll). Stop on `expired_token` and on `invalid_grant` (unknown, denied or
          already redeemed). Broken JSON is `bad_request`.
        content:
          application/json:
            schema: {$ref: "../schemas/errors.yaml#/ErrorEnvelope"}
            example:
              error: {type: invalid_request_error, code: authorization_pending, message: The code has not been approved yet}
