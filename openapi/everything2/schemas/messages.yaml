Message:
  type: object
  description: A private message, an outbox copy or a line of chatter.
  required: [message_id, timestamp, author_user, for_user, msgtext, archive]
  properties:
    message_id: {type: integer, format: int64}
    timestamp: {$ref: "common.yaml#/Time"}
    author_user: {$ref: "common.yaml#/NodeRef"}
    for_user: {$ref: "common.yaml#/NodeRef"}
    for_usergroup: {$ref: "common.yaml#/NodeRef"}
    msgtext: {type: string, description: "As it was typed, so escape it."}
    archive: {$ref: "common.yaml#/Flag"}
  example:
    message_id: 41
    timestamp: "2026-03-02T09:15:00Z"
    author_user: {node_id: 2200002, title: odile, type: user}
    for_user: {node_id: 2200001, title: marlow, type: user}
    for_usergroup: {node_id: 2200003, title: tea drinkers, type: usergroup}
    msgtext: The kettle is on.
    archive: 0
Messages: {type: array, items: {$ref: "#/Message"}}
MessageCount:
  type: object
  required: [count, box, archived, archive]
  properties:
    count: {$ref: "common.yaml#/Count"}
    box: {type: string, enum: [inbox, outbox]}
    archived: {$ref: "common.yaml#/Flag"}
    archive: {$ref: "common.yaml#/Flag"}
MessageId:
  type: object
  required: [id]
  properties:
    id: {type: integer, format: int64, example: 41}
NewMessage:
  type: object
  description: Needs `for_id` or `for`. The id wins.
  required: [message]
  properties:
    for: {type: string, description: "The name of a usergroup, or else of a user."}
    for_id: {$ref: "common.yaml#/OptionalIdInput"}
    message: {type: string, minLength: 1, maxLength: 512}
    send_as: {$ref: "common.yaml#/OptionalIdInput"}
  example: {for: Virgil, message: The kettle is on.}
MessageDelivery:
  type: object
  description: What became of a message. Only the keys that apply are sent.
  properties:
    successes: {type: integer, description: How many inboxes got it.}
    ignores: {type: integer, description: "How many ignore the sender, if nobody got it."}
    errors: {$ref: "#/DeliveryErrors"}
    errortext: {type: array, description: Why it went nowhere., items: {type: string}}
    poll_messages: {$ref: "#/PollMessages"}
  example: {successes: 1}
DeliveryErrors:
  description: The number 1 beside `errortext`, or a line for each member who ignores the sender.
  oneOf:
    - {type: integer}
    - {type: array, items: {type: string}}
PollMessages:
  type: integer
  description: Sent when the caller's inbox or outbox may have changed.
  minimum: 1
  maximum: 1
MassMessage:
  type: object
  required: [recipients, message]
  properties:
    recipients:
      type: array
      description: Names of users, or else of usergroups. Blanks and repeats are skipped.
      minItems: 1
      maxItems: 20
      items: {type: string}
      example: [Virgil]
    message:
      type: string
      description: Cut to 243 characters.
      pattern: "\\S"
      example: The quest ends on Friday.
MassDelivery:
  type: object
  required: [success, sent_to, errors, message]
  properties:
    success: {type: integer, description: 1 if anyone was reached., minimum: 0, maximum: 1, example: 1}
    sent_to: {type: array, items: {type: string, example: Virgil}}
    errors: {type: array, items: {type: string, example: marlow is ignoring you}}
    message: {type: string, example: The quest ends on Friday.}
