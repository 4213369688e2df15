BadRequest:
  description: The request cannot be read.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Bad request, status: 400, detail: The body is not valid JSON}
BadCursor:
  description: The cursor was changed, has expired, or belongs to another list.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Bad cursor, status: 400, detail: Start again without a cursor.}
Unauthorized:
  description: The token is missing, invalid, expired or revoked, or its member or app is locked out.
  x-common: false
  headers:
    WWW-Authenticate:
      description: The bearer challenge.
      schema: {type: string, example: 'Bearer realm="vutuv API", error="invalid_token"'}
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Unauthorized, status: 401, detail: The token has expired.}
MissingScope:
  description: The token lacks the scope in `required_scope`.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Missing scope, status: 403, required_scope: "posts:write"}
Blocked:
  description: One of the two members has blocked the other, or the token lacks the scope.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Blocked, status: 403, detail: There is a block between the two accounts.}
NotFound:
  description: It does not exist, or you may not see it. The two look the same.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Not found, status: 404, detail: "It does not exist, or you may not see it."}
Restricted:
  description: "`restricted`: the post is not public."
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Restricted post, status: 409, reason: restricted}
TooLarge:
  description: The body is over the size limit.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: File too large, status: 413}
UnknownCoding:
  description: The body has a `Content-Encoding` other than `gzip` and `deflate`.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Unsupported media type, status: 415}
ValidationFailed:
  description: A value is not allowed. `errors` lists every failing field, and nothing was changed.
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Validation failed, status: 422, errors: {organization: [can't be blank]}}
RateLimited:
  description: The token's hourly rate limit is reached.
  x-common: false
  headers:
    Retry-After:
      description: Seconds to wait.
      schema: {type: integer, example: 3600}
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Rate limit exceeded, status: 429}
Unavailable:
  description: The service cannot reach its storage. Try again later.
  x-common: false
  content:
    application/problem+json:
      schema: {$ref: "schemas/errors.yaml#/Problem"}
      example: {title: Service unavailable, status: 503}
NoPage:
  description: >-
    There is no such page, or it is not public. It is HTML where the path is not vutuv's, as with
    one that begins with `/@`.
  x-common: false
  content:
    text/plain:
      schema: {type: string, example: Not Found}
    text/html:
      schema: {type: string, example: "<!doctype html>…"}
PageUnavailable:
  description: The service cannot reach its storage.
  x-common: false
  content:
    text/plain:
      schema: {type: string, example: Service Unavailable}
