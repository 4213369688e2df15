event:
  post:
    operationId: receive_event
    summary: An event for a subscribed app
    description: What your URL receives. Redirects are not followed.
    security: []
    parameters:
      - name: X-Vutuv-Event
        in: header
        required: true
        description: Repeats the body's `event`, so that you can route a delivery before parsing it.
        schema: {type: string}
      - name: X-Vutuv-Delivery
        in: header
        required: true
        description: The same on every try, so that you can drop repeats.
        schema: {type: string, format: uuid}
      - name: X-Vutuv-Signature
        in: header
        required: true
        description: "`sha256=` and the hex HMAC-SHA256 of the raw body, keyed with the whole secret."
        schema: {type: string}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/webhooks.yaml#/WebhookEvent"}
    responses:
      "200": {description: Any `2xx` within 10 seconds counts as delivered.}
      "400": {description: Anything else is tried again. 30 failures in a row disable the subscription.}
