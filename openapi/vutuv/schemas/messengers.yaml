MessengerProvider:
  type: string
  description: The service that carries the messages. Case matters, as in `WhatsApp`.
  enum: [Matrix, Signal, WhatsApp, Telegram, Threema, Session]
PublicMessenger:
  type: object
  required: [provider, kind, contact, url]
  properties:
    provider: {$ref: "#/MessengerProvider"}
    kind:
      type: string
      description: What `contact` is. Only Signal and WhatsApp have `phone`, and only Signal `link`.
      enum: [username, phone, link]
    contact:
      type: string
      description: The stored form of what requests call `value`.
      example: "@ada:chat.example"
    url:
      type: string
      description: Opens a chat. Empty for Session, and for a username on Signal or WhatsApp.
      example: "https://matrix.to/#/@ada:chat.example"
Messenger:
  allOf: [$ref: "sections.yaml#/Identified", $ref: "#/PublicMessenger"]
  x-example: {id: 0000de30-0000-7000-8000-000000000291}
MessengerChanges:
  type: object
  description: >-
    Both fields are trimmed. You can list each contact once for a provider, and a second time fails
    on `user_id`.
  properties:
    provider: {$ref: "#/MessengerProvider"}
    value:
      type: string
      description: |
        How to reach you there.
        - `Signal`, `WhatsApp`: a phone number, read as German without a country code. With a letter
          in it, a username of 2 to 64 ASCII letters, digits, `.`, `_` and `-`; a leading `@` is dropped
        - `Signal`: also a link, `https://signal.me/#…`
        - `Telegram`: 5 to 32 ASCII letters, digits and `_`; a leading `@` is dropped
        - `Threema`: 8 ASCII letters and digits, stored in upper case without blanks
        - `Matrix`: `@user:host.tld`; a missing `@` is added
        - `Session`: `05` and 64 hex digits, stored in lower case without blanks
      pattern: '\S'
      maxLength: 255
  example: {provider: Matrix, value: "@quill:chat.example"}
NewMessenger:
  allOf: [$ref: "#/MessengerChanges"]
  required: [provider, value]
  example: {provider: Signal, value: "+49 341 654321"}
