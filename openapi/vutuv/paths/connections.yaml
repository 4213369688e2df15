connections:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [connections]
    operationId: list_connections
    summary: List a member's connections
    description: All accepted ones, the latest first.
    x-scope: social:read
    responses:
      "200":
        description: The people.
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/PeopleList"}
            x-example:
              type: connections
              url: http://127.0.0.1:8000/ada/connections
              title: Connections of Ada Quill
              description: Connections of Ada Quill
              people: [{name: Bo Lindqvist, slug: bo_l, work_info: Designer @ Larkspur}]
      "404": {$ref: "../responses.yaml#/NotFound"}

request:
  parameters:
    - $ref: "../parameters.yaml#/OtherSlug"
  post:
    tags: [connections]
    operationId: request_connection
    summary: Ask to connect
    description: >-
      If the member has asked you too, you are connected at once. After they decline, you must wait
      14 days.
    x-scope: social:write
    responses:
      "200":
        description: They had asked you, so you are connected.
        content:
          application/json:
            schema: {$ref: "../schemas/connections.yaml#/Connection"}
            x-example: {status: accepted}
        links:
          Disconnect: {operationId: delete_connection, parameters: {id: "$response.body#/id"}}
      "201":
        description: The request waits for their answer.
        content:
          application/json:
            schema: {$ref: "../schemas/connections.yaml#/Connection"}
            x-example: {requested_by_me: true}
        links:
          Withdraw: {operationId: delete_connection, parameters: {id: "$response.body#/id"}}
      "403": {$ref: "../responses.yaml#/Blocked"}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409":
        description: >-
          `already_connected`, `already_requested` or `cooldown`.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Conflict, status: 409, reason: already_requested}
      "422":
        description: The member is you.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Cannot connect with yourself, status: 422, errors: {slug: [can't be your own]}}

connection:
  parameters:
    - $ref: "../parameters.yaml#/ConnectionId"
  delete:
    tags: [connections]
    operationId: delete_connection
    summary: Disconnect or withdraw
    description: >-
      Either member may delete it in any state, which also ends a cooldown. The follows stay.
    x-scope: social:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}

accept:
  parameters:
    - $ref: "../parameters.yaml#/ConnectionRequestId"
  post:
    tags: [connections]
    operationId: accept_connection
    summary: Accept a connection request
    description: >-
      For the recipient of a pending request. From then on the two of you follow each other.
    x-scope: social:write
    responses:
      "200":
        description: The accepted connection.
        content:
          application/json:
            schema: {$ref: "../schemas/connections.yaml#/Connection"}
            x-example:
              id: 0000de30-0000-7000-8000-000000000303
              status: accepted
              user: {name: Dana Reyes, slug: dana-reyes}
        links:
          Disconnect: {operationId: delete_connection, parameters: {id: "$response.body#/id"}}
      "404": {$ref: "../responses.yaml#/NotFound"}

decline:
  parameters:
    - $ref: "../parameters.yaml#/ConnectionRequestId"
  post:
    tags: [connections]
    operationId: decline_connection
    summary: Decline a connection request
    description: >-
      For the recipient of a pending request. They cannot ask again for 14 days; you can at once.
    x-scope: social:write
    responses:
      "200":
        description: The declined connection.
        content:
          application/json:
            schema: {$ref: "../schemas/connections.yaml#/Connection"}
            x-example:
              id: 0000de30-0000-7000-8000-000000000303
              status: declined
              user: {name: Dana Reyes, slug: dana-reyes}
      "404": {$ref: "../responses.yaml#/NotFound"}
