ChatterLines:
  type: array
  description: In a line, `for_user` is the broken reference.
  items: {$ref: "messages.yaml#/Message"}
  example:
    - message_id: 1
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
      description: >-
        A line to say, or a command that begins with `/`. It is trimmed, and cut to 512 characters.
      minLength: 1
      example: /me puts the kettle on
ChatterPosted:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [chatter]
  properties:
    chatter:
      $ref: "#/ChatterLines"
      description: >-
        The newest line of the last five minutes in the caller's room, whoever said it. Empty if
        there is none.
    poll_messages:
      $ref: "messages.yaml#/PollMessages"
      description: >-
        Present if the command sent a private message, so that a client reads its boxes again.
    warning:
      type: string
      description: Says how many recipients of a `/msg` block the caller. Absent if none do.
    info:
      type: string
      description: >-
        After a macro with `/say` lines, its name and how many of them succeeded, for people to
        read. Absent otherwise.
ChatterCleared:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [deleted]
  properties:
    deleted:
      $ref: "common.yaml#/Count"
      description: How many lines were removed, from all rooms together.
      example: 0
