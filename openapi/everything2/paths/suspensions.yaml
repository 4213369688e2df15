user:
  get:
    tags: [suspensions]
    operationId: list_suspensions
    summary: List a user's suspensions
    description: A chanop who is no editor sees and manages only `chat`, `room` and `topic`.
    x-scope: editor or chanop
    x-example-login: odile
    x-refusals:
      role: &denied {status: 403, error: Access denied}
    parameters:
      - name: username
        in: path
        required: true
        description: Whose suspensions to list, in any case. `_` may stand for a space.
        schema: {type: string, minLength: 1}
        example: hawker
    responses:
      "200":
        description: The state of each type.
        content:
          application/json:
            schema: {$ref: "../schemas/suspensions.yaml#/UserSuspensions"}
            example:
              username: hawker
              user_id: 2200033
              suspensions:
                - type: chat
                  type_id: 1877740
                  description: May not post chatter.
                  suspended: 1
                  suspended_by: null
                  started: "2026-03-02 09:15:00"
                - type: room
                  type_id: 2051262
                  description: May not create rooms.
                  suspended: 0
                  suspended_by: null
                  started: null
              available_types:
                - {node_id: 1877740, title: chat, description: May not post chatter.}
                - {node_id: 2051262, title: room, description: May not create rooms.}
        links:
          Suspend:
            operationId: suspend_user
            requestBody:
              username: "$response.body#/username"
              sustype_id: "$response.body#/available_types/0/node_id"
      "403": &forbidden
        description: The caller is neither editor nor chanop, or the type is beyond a chanop.
        content:
          application/json:
            schema: &error {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Access denied, message: Access denied}
      "404": &missing
        description: There is no such user, or no such type.
        content:
          application/json: {schema: *error, example: {error: User not found, message: User not found}}

suspend:
  post:
    tags: [suspensions]
    operationId: suspend_user
    summary: Suspend a user
    description: The suspension has no end, and the user is not told.
    x-scope: editor or chanop
    x-example-login: odile
    x-refusals: &refusals
      role: *denied
      body: &incomplete {status: 400, error: Missing parameters}
      username: *incomplete
      sustype_id: *incomplete
    # No one request can succeed both here and in `unsuspend_user`, so each has its own example.
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: "../schemas/suspensions.yaml#/SuspensionRequest"
            example: {username: pip, sustype_id: 1877740}
    responses:
      "200":
        description: The user is suspended.
        content:
          application/json:
            schema: &done {$ref: "../schemas/common.yaml#/OkMessage"}
            example: {success: 1, message: "Suspension imposed: pip suspended from chat"}
        links:
          Lift: {operationId: unsuspend_user, requestBody: $request.body}
      "400":
        description: A field is missing, or the suspension is in force already.
        content:
          application/json:
            schema: *error
            example: {error: Already suspended, message: Already suspended}
      "403": *forbidden
      "404": *missing

unsuspend:
  post:
    tags: [suspensions]
    operationId: unsuspend_user
    summary: Lift a suspension
    description: Also one that would have ended by itself.
    x-scope: editor or chanop
    x-example-login: odile
    x-refusals: *refusals
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: "../schemas/suspensions.yaml#/SuspensionRequest"
            example: {username: hawker, sustype_id: 1877740}
    responses:
      "200":
        description: The suspension is over.
        content:
          application/json:
            schema: *done
            example: {success: 1, message: "Suspension repealed: hawker unsuspended from chat"}
      "400":
        description: A field is missing, or there is no such suspension.
        content:
          application/json: {schema: *error, example: {error: Not suspended, message: Not suspended}}
      "403": *forbidden
      "404": *missing
