authorize:
  post:
    tags: [vutuv]
    operationId: authorize_app
    summary: Consent to an app's request
    description: Does what the member would do on `/oauth/authorize`.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/vutuv_apps.yaml#/Consent"}
    responses:
      "200":
        description: The code that the app's redirect URI would have been sent.
        content:
          application/json:
            schema: {$ref: "../schemas/vutuv_apps.yaml#/AuthorizationCode"}
      "404": {$ref: "../responses.yaml#/NotFound"}
