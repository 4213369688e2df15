ConversationList:
  type: object
  required: [type, conversations, requests]
  properties:
    type: {type: string, enum: [conversations]}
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
    id: {$ref: "common.yaml#/Id"}
    status: {type: string, enum: [pending, accepted]}
    with: {$ref: "common.yaml#/Person"}
    last_message_at:
      type: string
      description: UTC with microseconds, written without a zone.
      nullable: true
      example: "2026-03-02T09:15:00.123456"
    preview: {type: string, description: The last message's first line., nullable: true, example: Lunch?}
    unread: {type: integer, description: Their messages since you last marked it read., example: 1}
ConversationAnswer:
  type: object
  required: [type, id, status]
  properties:
    type: {type: string, enum: [conversation]}
    id: {$ref: "common.yaml#/Id"}
    status: {type: string, enum: [accepted, declined]}
Message:
  type: object
  required: [id, body_markdown, sent_at, from, mine]
  properties:
    id: {$ref: "common.yaml#/Id"}
    body_markdown: {type: string, example: Lunch?}
    sent_at:
      type: string
      description: UTC with microseconds, written without a zone.
      pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}$'
      example: "2026-03-02T09:15:00.123456"
    from: {$ref: "common.yaml#/Person"}
    mine: {type: boolean, example: true}
SentMessage:
  allOf:
    - $ref: "#/Message"
    - required: [type, conversation_id]
      properties:
        type: {type: string, enum: [message]}
        id:
          type: string
          format: uuid
          description: Null if the message was dropped, because you had declined the conversation.
          nullable: true
          example: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
        conversation_id: {$ref: "common.yaml#/Id"}
Thread:
  allOf:
    - $ref: "common.yaml#/Paging"
    - required: [conversation_id, messages]
      properties:
        type: {type: string, enum: [messages]}
        conversation_id: {$ref: "common.yaml#/Id"}
        messages: {type: array, items: {$ref: "#/Message"}}
NewMessage:
  type: object
  required: [body]
  properties:
    body: {type: string, description: "Markdown, trimmed.", pattern: '\S', maxLength: 10000, example: Lunch?}
