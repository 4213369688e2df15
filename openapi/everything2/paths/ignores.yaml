ignores:
  get:
    tags: [ignores]
    operationId: list_ignores
    summary: List whose messages are ignored
    description: By rising id.
    responses:
      "200":
        description: The ignored nodes.
        content:
          application/json:
            schema: {$ref: "../schemas/ignores.yaml#/IgnoredNodes"}
            example: [{node_id: 2200033, title: hawker, type: user}]
      "401": &guest {$ref: "../responses.yaml#/Unauthorized"}

create:
  post:
    tags: [ignores]
    operationId: start_ignoring
    summary: Ignore a user or a group
    description: >-
      Stops a user's messages and hides their chatter, or stops the messages sent to a group. What
      has arrived stays. It may be repeated. An unknown name or id is a 400.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/ignores.yaml#/IgnoreRequest"}
    responses:
      "200":
        description: The ignored node.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/NodeRef"}
            example: {node_id: 952215, title: Klaproth, type: user}
        links:
          Get: {operationId: get_ignore, parameters: &id {id: "$response.body#/node_id"}}
          Stop: {operationId: stop_ignoring, parameters: *id}
      "401": *guest

ignore:
  parameters: &node
    - $ref: "../parameters.yaml#/IgnoredId"
  get:
    tags: [ignores]
    operationId: get_ignore
    summary: Check whether a node is ignored
    description: The status gives the answer.
    responses:
      "200":
        description: It is ignored.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/NodeRef"}
            example: {node_id: 2200033, title: hawker, type: user}
      "401": *guest
      "404": {description: It is not ignored. No body.}

delete:
  parameters: *node
  post:
    tags: [ignores]
    operationId: stop_ignoring
    summary: Stop ignoring a node
    description: Succeeds also if it was not ignored.
    x-aliases:
      - GET /messageignores/{id}/delete
      - DELETE /messageignores/{id}/delete
      - GET /messageignores/{id}/action/delete
      - POST /messageignores/{id}/action/delete
      - DELETE /messageignores/{id}/action/delete
    responses:
      "200":
        description: The node's id, alone in an array.
        content:
          application/json:
            schema: {$ref: "../schemas/ignores.yaml#/UnignoredIds"}
            example: [2200033]
      "401": *guest
      "404": {$ref: "../responses.yaml#/NotFound"}

interactions:
  get:
    tags: [ignores]
    operationId: list_interactions
    summary: List hidden and blocked users
    description: >-
      A member has two switches for each user and usergroup. `hide_writeups` keeps an author out of
      the new writeups, and `block_messages` is the same as ignoring them.
    responses:
      "200":
        description: Those with a switch on.
        content:
          application/json:
            schema: {$ref: "../schemas/ignores.yaml#/Interactions"}
            example:
              blocked_users:
                - {node_id: 2200033, title: hawker, type: user, hide_writeups: 0, block_messages: 1}
      "401": *guest

add_interaction:
  post:
    tags: [ignores]
    operationId: add_interaction
    summary: Hide or block a user
    description: Only ever turns switches on.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/ignores.yaml#/NewInteraction"}
    responses:
      "200":
        description: The switches as they were sent, or `User not found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/ignores.yaml#/InteractionState"
                - $ref: "../schemas/common.yaml#/Failure"
            example: &add_interaction
              success: 1
              node_id: 952215
              title: Klaproth
              type: user
              hide_writeups: 1
              block_messages: 0
        links:
          Get: {operationId: get_interaction, parameters: *id}
          Update: {operationId: update_interaction, parameters: *id}
          Delete: {operationId: delete_interaction, parameters: *id}
      "401": *guest

interaction:
  parameters: *node
  get:
    tags: [ignores]
    operationId: get_interaction
    summary: Get the switches for a user
    description: There is an entry while either switch is on.
    responses:
      "200":
        description: "The switches, or `Not found` if both are off."
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/ignores.yaml#/InteractionState"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              node_id: 2200033
              title: hawker
              type: user
              hide_writeups: 0
              block_messages: 1
      "401": *guest

update_interaction:
  parameters: *node
  post:
    tags: [ignores]
    operationId: update_interaction
    summary: Set the switches for a user
    description: Sets both.
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/ignores.yaml#/InteractionSwitches"}
    responses:
      "200":
        description: "The switches, or `User not found`."
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/ignores.yaml#/InteractionState"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              <<: *add_interaction
              node_id: 2200033
              title: hawker
      "401": *guest

delete_interaction:
  parameters: *node
  delete:
    tags: [ignores]
    operationId: delete_interaction
    summary: Turn both switches off
    description: Succeeds for any id.
    responses:
      "200":
        description: Both are off.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/OkMessage"}
            example: {success: 1, message: User interaction removed}
      "401": *guest
