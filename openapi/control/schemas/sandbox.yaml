ClockChange:
  type: object
  description: Exactly one of the two keys.
  additionalProperties: false
  minProperties: 1
  maxProperties: 1
  properties:
    advance_seconds: {type: number, minimum: 0, maximum: 3200000000}
    now: {type: string, format: date-time, description: A time from 1971 to 2999.}
  example: {advance_seconds: 3600}
Clock:
  type: object
  required: [now]
  properties:
    now: {type: string, format: date-time, example: "2026-03-02T10:15:00Z"}
Fault:
  type: object
  additionalProperties: false
  required: [api]
  properties:
    api: {type: string, enum: [opentil, everything2, vutuv]}
    operation:
      type: string
      description: An `operationId` of that API. Without it every operation matches.
      example: create_entry
    status:
      type: integer
      description: Without it a call with a `delay_ms` only waits, and any other fails with 503.
      minimum: 400
      maximum: 599
      example: 503
    times: {type: integer, description: How many calls; 1 if absent., minimum: 1, maximum: 1000000, example: 2}
    delay_ms: {type: integer, description: How long each waits first., minimum: 0, maximum: 600000, example: 0}
Mailbox:
  type: object
  required: [messages]
  properties:
    messages: {type: array, items: {$ref: "#/Mail"}}
Mail:
  type: object
  required: [to, subject, text]
  properties:
    to: {type: string, example: odile@example.com}
    subject: {type: string, example: Activate your Everything2 account}
    text: {type: string, example: "Hello odile, …"}
