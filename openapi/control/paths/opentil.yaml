device:
  post:
    tags: [opentil]
    operationId: approve_device
    summary: Approve a device code
    description: Does what the site's owner would do on `/device`.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/opentil.yaml#/DeviceApproval"}
    responses:
      "204": {description: The next poll gets the token.}
      "404": {$ref: "../responses.yaml#/NotFound"}
