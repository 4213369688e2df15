ConversationList:
  type: object
  required: [type, conversations, requests]
  properties:
    type:
      type: string
      description: Tells this kind of document from the others.
      enum: [conversations]
    conversations:
      type: array
      description: Accepted conversations, and the requests that you sent.
      items: {$ref: "#/Conversation"}
    requests:
      type: array
      description: The requests that wait for your answer.
      items: {$ref: "#/Conversation"}
Conversation:
  type: object
  required: [id, status, with, last_message_at, preview, unread]
  properties:
    id:
      $ref: "common.yaml#/Id"
      description: The same for both members. Paths under `/conversations` take it.
      example: 0000de30-0000-7000-8000-000000000501
    status:
      type: string
      description: >-
        `pending` while it is a request. One of yours that was declined stays `pending`.
      enum: [pending, accepted]
    with: {$ref: "common.yaml#/Person", description: The other member.}
    last_message_at:
      type: string
      description: >-
        When either of you last wrote, in UTC with microseconds and without a zone. Never null on
        this server.
      nullable: true
      example: "2026-03-02T09:15:00.123456"
    preview:
      type: string
      description: The last message's first line, cut to 200 characters. Never null on this server.
      nullable: true
      example: "Lunch?"
    unread:
      type: integer
      description: How many messages they have sent since you last marked it read.
      example: 1
ConversationAnswer:
  type: object
  required: [type, id, status]
  properties:
    type:
      type: string
      description: Tells this kind of document from the others.
      enum: [conversation]
    id:
      $ref: "common.yaml#/Id"
      description: The conversation that the request opened.
      example: 0000de30-0000-7000-8000-000000000503
    status: {type: string, description: The answer that you gave., enum: [accepted, declined]}
Message:
  type: object
  required: [id, body_markdown, sent_at, from, mine]
  properties:
    id:
      $ref: "common.yaml#/Id"
      description: Unique among all messages, so it serves to drop repeats. No operation takes it.
    body_markdown:
      type: string
      description: The text as it was sent, trimmed and not rendered.
      example: "Lunch?"
    sent_at:
      type: string
      description: UTC with microseconds, written without a zone.
      pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}$'
      example: "2026-03-02T09:15:00.123456"
    from: {$ref: "common.yaml#/Person", description: "Whoever wrote it: you or the other member."}
    mine: {type: boolean, description: True if you wrote it., example: true}
SentMessage:
  allOf:
    - $ref: "#/Message"
    - required: [type, conversation_id]
      properties:
        type: {type: string, description: Tells this kind of document from the others., enum: [message]}
        id:
          type: string
          format: uuid
          description: Null if the message was dropped, because you had declined the conversation.
          nullable: true
          example: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
        conversation_id:
          $ref: "common.yaml#/Id"
          description: The conversation that it went into, which may be new.
          example: 0000de30-0000-7000-8000-000000000501
Thread:
  allOf:
    - $ref: "common.yaml#/Paging"
    - required: [conversation_id, messages]
      properties:
        type:
          type: string
          description: Tells this kind of document from the others.
          enum: [messages]
        conversation_id:
          $ref: "common.yaml#/Id"
          description: The `id` from the path.
          example: 0000de30-0000-7000-8000-000000000501
        messages:
          type: array
          description: Those of both members, newest first.
          items: {$ref: "#/Message"}
NewMessage:
  type: object
  required: [body]
  properties:
    body:
      type: string
      description: The text in Markdown. It is trimmed, and must not be blank.
      pattern: '\S'
      maxLength: 10000
      example: "Lunch?"
