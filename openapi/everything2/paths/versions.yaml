tests:
  get:
    tags: [versions]
    operationId: echo_version
    summary: Try version negotiation
    description: >-
      The only operation with several versions: 2 and 3. Version 1 is gone.
    security: [{}, {cookie: []}]
    x-versions: [2, 3]
    responses:
      "200":
        description: The version that answered.
        content:
          application/json:
            schema: {$ref: "../schemas/versions.yaml#/VersionEcho"}
      "410":
        description: "`Accept` asks for version 1. No body."
