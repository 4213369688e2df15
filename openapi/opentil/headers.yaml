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
