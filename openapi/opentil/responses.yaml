BadRequest:
  description: The body is not well-formed JSON.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: invalid_request_error
          code: bad_request
          message: The body is not valid JSON
Unauthorized:
  description: The token is missing, unknown or revoked.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: authentication_error
          code: unauthorized
          message: The token is missing or not valid
InsufficientScope:
  description: The token lacks the scope that the message names.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: authorization_error
          code: insufficient_scope
          message: This needs the write:entries scope
NotFound:
  description: There is no such thing on this site.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: not_found_error
          code: not_found
          message: Entry not found
TooLarge:
  description: The body is over the size limit.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: invalid_request_error
          code: payload_too_large
          message: The body is larger than 4194304 bytes
UnknownCoding:
  description: The body has a `Content-Encoding` other than `gzip` and `deflate`.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: invalid_request_error
          code: unsupported_content_encoding
          message: The body's Content-Encoding must be gzip, deflate or identity
ValidationFailed:
  description: A value is not allowed. Nothing was changed.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: validation_error
          code: validation_failed
          message: Validation failed
          details: [{field: content, message: Content can't be blank}]
RateLimited:
  description: The hourly rate limit is reached. Wait until `X-RateLimit-Reset`.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: rate_limit_error
          code: rate_limited
          message: Rate limit exceeded
Unavailable:
  description: The service cannot reach its storage. Try again later.
  content:
    application/json:
      schema: {$ref: "schemas/errors.yaml#/ErrorEnvelope"}
      example:
        error:
          type: api_error
          code: service_unavailable
          message: The service is unavailable
