RateLimitLimit:
  description: Requests allowed in the current hour.
  required: true
  schema: {type: integer, example: 5000}
RateLimitRemaining:
  description: Requests left in the current hour.
  required: true
  schema: {type: integer, example: 4999}
RateLimitReset:
  description: When the hour ends, in Unix seconds.
  required: true
  schema: {type: integer, format: int64, example: 1772449200}
NoStore:
  description: The answer holds a secret, so no cache may keep it.
  required: true
  schema: {type: string, example: no-store}
