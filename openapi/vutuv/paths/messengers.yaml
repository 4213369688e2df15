messengers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_messengers
    summary: List a member's messengers
    description: All of them, in the order they were added. None is private.
    x-scope: profile:read
    responses:
      "200":
        description: The messengers.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/MessengerList"}
      "404": {$ref: "../responses.yaml#/NotFound"}

my_messengers:
  post:
    tags: [sections]
    operationId: create_messenger
    summary: Add a messenger
    description: Adds a way to chat with you to your profile, where everybody sees it.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/messengers.yaml#/NewMessenger"}
    responses:
      "201":
        description: The new messenger.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/MessengerEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/messengers/019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              title: Signal · Ada Quill
              entry:
                id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
                provider: Signal
                kind: phone
                contact: +49 341 654321
                url: "https://signal.me/#p/+49341654321"
        links:
          Update: {operationId: update_messenger, parameters: {id: "$response.body#/entry/id"}}
          Delete: {operationId: delete_messenger, parameters: {id: "$response.body#/entry/id"}}

my_messenger:
  parameters:
    - $ref: "../parameters.yaml#/MessengerId"
  patch:
    tags: [sections]
    operationId: update_messenger
    summary: Change a messenger
    description: Changes the fields that are sent. The rules apply to the merged result.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/messengers.yaml#/MessengerChanges"}
    responses:
      "200":
        description: The changed messenger.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/MessengerEntry"}
            x-example:
              entry: {contact: "@quill:chat.example", url: "https://matrix.to/#/@quill:chat.example"}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [sections]
    operationId: delete_messenger
    summary: Delete a messenger
    description: Removes it from your profile.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}
