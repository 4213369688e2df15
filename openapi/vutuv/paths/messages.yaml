conversations:
  get:
    tags: [messages]
    operationId: list_conversations
    summary: List your conversations
    description: >-
      All of them, the one with the latest message first. A request of yours that was declined still
      reads `pending`.
    x-scope: messages:read
    responses:
      "200":
        description: Conversations and requests.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/ConversationList"}
            x-example:
              conversations:
                - status: accepted
                  with: {name: Bo Lindqvist, slug: bo_l}
                  preview: Half past twelve. I'll bring the sketches.
                  unread: 2
              requests:
                - id: 0000de30-0000-7000-8000-000000000503
                  with: {name: Emil Varga, slug: emil}
                  preview: Is the workshop for beginners too?
        links:
          Thread: {operationId: list_messages, parameters: {id: "$response.body#/conversations/0/id"}}
          Send: {operationId: send_message, parameters: {id: "$response.body#/conversations/0/id"}}
          Accept: {operationId: accept_conversation, parameters: {id: "$response.body#/requests/0/id"}}
          Decline: {operationId: decline_conversation, parameters: {id: "$response.body#/requests/0/id"}}

thread:
  parameters:
    - $ref: "../parameters.yaml#/ConversationId"
  get:
    tags: [messages]
    operationId: list_messages
    summary: List a conversation's messages
    description: The newest first. Reading them does not mark them read.
    x-scope: messages:read
    parameters:
      - name: limit
        in: query
        description: Items on a page, from 1 to 100. Any other value means the default.
        schema: {type: integer, default: 30}
        x-adjust: {min: 1, max: 100, below: 30, above: 30, invalid: 30}
      - $ref: "../parameters.yaml#/Cursor"
    responses:
      "200":
        description: One page of the thread.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/Thread"}
            x-example:
              messages:
                - body_markdown: Half past twelve. I'll bring the sketches.
                  from: {name: Bo Lindqvist, slug: bo_l}
                  mine: false
                - id: 019cadd3-5b40-7c1e-9a52-89bde9f15e1d
                  body_markdown: Yes! The noodle place?
                  sent_at: "2026-03-02T06:15:00.000000"
      "400": {$ref: "../responses.yaml#/BadCursor"}
      "404": {$ref: "../responses.yaml#/NotFound"}
  post:
    tags: [messages]
    operationId: send_message
    summary: Send a message in a conversation
    description: >-
      Replying to a request accepts it. In one that you have declined, a valid message is dropped.
    x-scope: messages:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/messages.yaml#/NewMessage"}
    responses:
      "201":
        description: The message.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/SentMessage"}
        links:
          Thread: {operationId: list_messages, parameters: {id: "$response.body#/conversation_id"}}
      "403": &unavailable
        description: The member cannot receive your messages, or the token lacks the scope.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Unavailable, status: 403, detail: This member cannot receive your messages.}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409": &pending
        description: >-
          `pending_limit`: your request holds its one message already.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Request pending, status: 409, reason: pending_limit}

by_member:
  parameters:
    - $ref: "../parameters.yaml#/OtherSlug"
  post:
    tags: [messages]
    operationId: message_user
    summary: Send a message to a member
    description: >-
      Finds or opens your conversation. The message lands directly if they follow you; otherwise it
      opens a request, which holds one message until they accept. You may open ten requests in a
      clock hour.
    x-scope: messages:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/messages.yaml#/NewMessage"}
    responses:
      "201":
        description: The message.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/SentMessage"}
            x-example: {conversation_id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7}
        links:
          Thread: {operationId: list_messages, parameters: {id: "$response.body#/conversation_id"}}
          Send: {operationId: send_message, parameters: {id: "$response.body#/conversation_id"}}
          Read: {operationId: mark_conversation_read, parameters: {id: "$response.body#/conversation_id"}}
      "403": *unavailable
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409": *pending
      "429":
        description: You have opened too many requests this hour, or reached the rate limit.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Too many new requests, status: 429}

accept:
  parameters:
    - $ref: "../parameters.yaml#/MessageRequestId"
  post:
    tags: [messages]
    operationId: accept_conversation
    summary: Accept a message request
    description: For the recipient of a pending request. From then on you both write freely.
    x-scope: messages:write
    responses:
      "200":
        description: The accepted conversation.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/ConversationAnswer"}
        links:
          Send: {operationId: send_message, parameters: {id: "$response.body#/id"}}
      "404": {$ref: "../responses.yaml#/NotFound"}

decline:
  parameters:
    - $ref: "../parameters.yaml#/MessageRequestId"
  post:
    tags: [messages]
    operationId: decline_conversation
    summary: Decline a message request
    description: >-
      For the recipient of a pending request. It leaves your lists, and the sender cannot tell.
    x-scope: messages:write
    responses:
      "200":
        description: The declined conversation.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/ConversationAnswer"}
            x-example: {status: declined}
      "404": {$ref: "../responses.yaml#/NotFound"}

read:
  parameters:
    - $ref: "../parameters.yaml#/ConversationId"
  post:
    tags: [messages]
    operationId: mark_conversation_read
    summary: Mark a conversation read
    description: Sets its `unread` to 0. Nothing else does.
    x-scope: messages:write
    responses:
      "204": {description: It is marked.}
      "404": {$ref: "../responses.yaml#/NotFound"}
