ApiName: {type: string, enum: [opentil, everything2, vutuv]}
ClockChange:
  type: object
  description: One of `advance_seconds` and `now`, or `frozen`, or a move together with `frozen`.
  additionalProperties: false
  minProperties: 1
  maxProperties: 2
  properties:
    advance_seconds:
      type: number
      description: How far to move forward from the clock's present time. It may have a fraction.
      minimum: 0
      maximum: 3200000000
    now: {type: string, format: date-time, description: "A time from 1971 to 2999 to move to, forward or back."}
    frozen:
      type: boolean
      description: True stops the clock, and false lets it tick on. Without it the clock stays as it is.
  example: {advance_seconds: 3600}
Clock:
  type: object
  required: [now, frozen]
  properties:
    now: {type: string, format: date-time, description: "The sandbox's time in UTC, in whole seconds.", example: "2026-03-02T10:15:00Z"}
    frozen: {type: boolean, description: Whether it stands still until it is moved., example: false}
Mailbox:
  type: object
  required: [messages]
  properties:
    messages: {type: array, description: "Every mail since the last reset, oldest first.", items: {$ref: "#/Mail"}}
Mail:
  type: object
  required: [to, subject, text]
  properties:
    to: {type: string, description: "The one recipient's address, without a name.", example: odile@example.com}
    subject: {type: string, description: One line of plain text that is not MIME-encoded., example: Activate your Everything2 account}
    text: {type: string, description: "The body as plain text, with any link written out in full.", example: "Hello odile, …"}
