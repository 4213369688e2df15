RateLimitLimit:
  description: Requests allowed in the current hour.
  schema: {type: integer, example: 5000}
RateLimitRemaining:
  description: Requests left in the current hour.
  schema: {type: integer, example: 4999}
RateLimitReset:
  description: When the hour ends, in Unix seconds.
  schema: {type: integer, format: int64, example: 1772449200}
