BadRequest:
  description: The body is not well-formed JSON.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example:
        type: about:blank
        title: Bad Request
        status: 400
        detail: The body is not valid JSON
Unauthorized:
  description: The control token is missing or wrong.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example:
        type: about:blank
        title: Unauthorized
        status: 401
        detail: The token is missing or not valid
NotFound:
  description: Something that the request names does not exist.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example:
        type: about:blank
        title: Not Found
        status: 404
        detail: There is no site mei
TooLarge:
  description: The body is over the size limit.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example:
        type: about:blank
        title: Content Too Large
        status: 413
        detail: The body is larger than 4194304 bytes
UnknownCoding:
  description: The body has a `Content-Encoding` other than `gzip` and `deflate`.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example:
        type: about:blank
        title: Unsupported Media Type
        status: 415
        detail: The body's Content-Encoding must be gzip, deflate or identity
Invalid:
  description: A value is not allowed. Nothing was changed.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example:
        type: about:blank
        title: Unprocessable Content
        status: 422
        detail: "opentil.sites[0].username: is taken"
        errors: [{path: "opentil.sites[0].username", pointer: /opentil/sites/0/username, detail: is taken}]
Unavailable:
  description: The service cannot reach its storage.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example:
        type: about:blank
        title: Service Unavailable
        status: 503
        detail: The service is unavailable
