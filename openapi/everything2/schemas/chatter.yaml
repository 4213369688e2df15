ChatterLines:
  type: array
  description: In a line, `for_user` is the broken reference.
  items: {$ref: "messages.yaml#/Message"}
  example:
    - message_id: 87
      timestamp: "2026-03-02T09:15:00Z"
      author_user: {node_id: 2200001, title: marlow, type: user}
      for_user: {node_id: 0, title: (unknown), type: (unknown)}
      msgtext: /me puts the kettle on
      archive: 0
NewChatter:
  type: object
  required: [message]
  properties:
    message:
      type: string
      description: Trimmed, and cut to 512 characters.
      minLength: 1
      example: /me puts the kettle on
ChatterPosted:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [chatter]
  properties:
    chatter: {$ref: "#/ChatterLines"}
    poll_messages: {$ref: "messages.yaml#/PollMessages"}
    warning: {type: string, description: Says that some recipients block the caller.}
ChatterCleared:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [deleted]
  properties:
    deleted: {$ref: "common.yaml#/Count"}
