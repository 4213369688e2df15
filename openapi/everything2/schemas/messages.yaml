Message:
  type: object
  description: A private message, an outbox copy or a line of chatter.
  required: [message_id, timestamp, author_user, for_user, msgtext, archive]
  properties:
    message_id:
      type: integer
      format: int64
      description: >-
        Each copy of a message has its own, and later ones are higher. Chatter is numbered apart
        from messages.
      example: 8
    timestamp: {$ref: "common.yaml#/Time", description: "When it was sent, in UTC."}
    author_user:
      $ref: "common.yaml#/NodeRef"
      description: The user or bot who sent it.
      example: {node_id: 2200005, title: pip, type: user}
    for_user:
      $ref: "common.yaml#/NodeRef"
      description: >-
        Whose inbox it is in. In an outbox and in chatter it has the id 0 and the title `(unknown)`.
    for_usergroup:
      $ref: "common.yaml#/NodeRef"
      description: >-
        The group that it was sent to. Absent from direct messages, outbox copies and chatter.
      example: {node_id: 2200007, title: kettle club, type: usergroup}
    msgtext:
      type: string
      description: As it was typed, so escape it. An outbox copy reads `you said "…" to [<title>]`.
      example: How do I get a draft looked at?
    archive: {$ref: "common.yaml#/Flag", description: 1 if its reader has moved it to the archive.}
Messages: {type: array, items: {$ref: "#/Message"}}
MessageCount:
  type: object
  required: [count, box, archived, archive]
  properties:
    count:
      $ref: "common.yaml#/Count"
      description: How many messages match the filters, on all pages together.
    box: {type: string, description: Which of the two was counted., enum: [inbox, outbox]}
    archived:
      $ref: "common.yaml#/Flag"
      description: 1 if the archive was counted, and 0 if the active messages were.
    archive: {$ref: "common.yaml#/Flag", description: Always the same as `archived`.}
MessageId:
  type: object
  required: [id]
  properties:
    id:
      type: integer
      format: int64
      description: The `message_id` of the copy that was acted on.
      example: 2
NewMessage:
  type: object
  description: Needs `for_id` or `for`. The id wins.
  required: [message]
  properties:
    for:
      type: string
      description: >-
        The name of a usergroup, or else of a user, in any case. `_` may stand for a space.
    for_id:
      $ref: "common.yaml#/OptionalIdInput"
      description: The id of the user or usergroup. Null or 0 leaves the choice to `for`.
      example: 2200002
    message:
      type: string
      description: The text to deliver, which is stored as it is typed.
      minLength: 1
      maxLength: 512
    send_as:
      $ref: "common.yaml#/OptionalIdInput"
      description: >-
        The id of a bot whose inbox the caller holds, to write in its name. Null, 0 or left out
        means the caller.
      example: 839239
  example: {for: odile, message: The kettle is on.}
MessageDelivery:
  type: object
  description: What became of a message. Only the keys that apply are sent.
  properties:
    successes:
      type: integer
      description: >-
        How many inboxes got it. Absent beside `errortext`, and if the one recipient ignores the
        sender.
    ignores:
      type: integer
      description: >-
        How many ignore the sender, if nobody got it. It is 0 if some did and others ignore the
        sender, and otherwise absent.
    errors:
      $ref: "#/DeliveryErrors"
      description: >-
        The number 1 beside `errortext`. If some of a group got it, a list with a line for each
        member who ignores the sender. Otherwise absent.
    errortext:
      type: array
      description: >-
        Why it went nowhere, such as that the sender is not in the group. Absent otherwise.
      items: {type: string}
    poll_messages:
      $ref: "#/PollMessages"
      description: Present after a message to a group, so that a client reads its boxes again.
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
      example: [tamsin, pip]
    message:
      type: string
      description: The text for all of them. It is cut to 243 characters.
      pattern: '\S'
      example: The quest ends on Friday.
MassDelivery:
  type: object
  description: Who got a message to several recipients, and who did not.
  required: [success, sent_to, errors, message]
  properties:
    success:
      type: integer
      description: 1 if anyone was reached. With 0, `errors` says why nobody was.
      minimum: 0
      maximum: 1
      example: 1
    sent_to:
      type: array
      description: The stored names of the users and groups that got it.
      items: {type: string, example: Virgil}
      example: [tamsin, pip]
    errors:
      type: array
      description: A sentence for each recipient who did not get it.
      items: {type: string, example: marlow is ignoring you}
    message:
      type: string
      description: "The text that went out, after cutting and without `(massmail): `."
      example: The quest ends on Friday.
