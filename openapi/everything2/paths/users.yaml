user:
  parameters:
    - $ref: "../parameters.yaml#/UserId"
  get:
    tags: [users]
    operationId: get_user
    summary: Get a user
    description: The public page. It never holds the real name or the address.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The user.
        content:
          application/json:
            schema: {$ref: "../schemas/users.yaml#/User"}
            example: &get_user
              node_id: 2200001
              title: marlow
              author: {node_id: 2200001, title: marlow, type: user}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: user
              doctext: <p>I mend boats and write about whatever floats past.</p>
              experience: 7800
              GP: 640
              level: 12
              leveltitle: Laureate
              numcools: 1
              numwriteups: 62
              is_online: 1
              lasttime: "2026-03-02T09:15:00Z"
              motto: Measure twice, caulk once
              specialties: Tides, knots, tea
              bookmarks: [{node_id: 2200015, title: Bowline, type: e2node}]
              groups:
                - {node_id: 2200007, title: kettle club, type: usergroup}
                - {node_id: 2200037, title: night watch, type: usergroup}
        links:
          Update: {operationId: update_user, parameters: &id {id: "$response.body#/node_id"}}
          Clone: {operationId: clone_user, parameters: *id}
          Writeups:
            operationId: list_user_writeups
            parameters: {username: "$response.body#/title"}
      "404": {$ref: "../responses.yaml#/NotFound"}

by_name:
  get:
    tags: [users]
    operationId: lookup_user
    summary: Get a user's id
    description: Finds the id and the stored spelling of a name.
    security: [{}, {cookie: []}]
    x-refusals:
      username: {status: 200, error: Missing username parameter}
    parameters:
      - name: username
        in: query
        description: The name, in any case. It is trimmed.
        schema: {type: string, pattern: "\\S"}
        required: true
        example: marlow
    responses:
      "200":
        description: The user, or `Missing username parameter` or `User '<name>' not found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/users.yaml#/UserFound"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          Get: {operationId: get_user, parameters: {id: "$response.body#/user_id"}}

edit:
  post:
    tags: [users]
    operationId: edit_profile
    summary: Edit a profile
    description: >-
      One's own, or anybody's for an admin. A new password ends the user's other sessions, and
      whoever changes their own gets a fresh cookie.
    x-refusals:
      guest: {status: 200, error: You must be logged in to edit your profile}
      node_id: {status: 200, error: Invalid user node, missing: Missing node_id parameter}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/users.yaml#/ProfileChanges"}
    responses:
      "200":
        description: >-
          What was saved, or `You must be logged in to edit your profile`, `Missing node_id
          parameter`, `Invalid user node` or `You can only edit your own profile`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/users.yaml#/ProfileChanged"
                - $ref: "../schemas/common.yaml#/BooleanFailure"

sanctity:
  get:
    tags: [users]
    operationId: get_sanctity
    summary: Get a user's sanctity
    description: A tally of the gifts of votes and C!s, and the sanctifications, that they received.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: {status: 403, error: Admin access required}
      username: {status: 400, error: Username parameter required}
    parameters:
      - name: username
        in: query
        description: The name in any case. An underscore may stand for a space.
        schema: {type: string, minLength: 1}
        required: true
        example: marlow
    responses:
      "200":
        description: The tally.
        content:
          application/json:
            schema: {$ref: "../schemas/users.yaml#/Sanctity"}
      "400":
        description: No name was sent.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: Username parameter required}
      "403":
        description: The caller is a guest or no admin.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: Admin access required}
      "404":
        description: There is no such user.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: User 'nobody' not found}

available:
  get:
    tags: [users]
    operationId: check_username
    summary: Check whether a name is free
    description: >-
      A name is taken if a user, usergroup, document or node type has it, also with spaces and
      underscores swapped.
    security: [{}, {cookie: []}]
    parameters:
      - name: username
        in: path
        required: true
        description: A name that someone would like to sign up under. Its case does not matter.
        schema: {type: string, minLength: 1}
        example: wren
    responses:
      "200":
        description: Whether one could sign up under it.
        content:
          application/json:
            schema: {$ref: "../schemas/users.yaml#/Availability"}

update:
  parameters:
    - $ref: "../parameters.yaml#/UserId"
  post:
    tags: [users]
    operationId: update_user
    summary: Change a user's text
    description: >-
      `update_node`, for users only.
    x-refusals: &guests
      guest: {status: 403}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/nodes.yaml#/NodeChanges"}
    responses:
      "200":
        description: The user as it is now.
        content:
          application/json:
            schema: {$ref: "../schemas/users.yaml#/User"}
            example:
              <<: *get_user
              doctext: <p>Best read with a cup of tea.</p>
      "404": {$ref: "../responses.yaml#/NotFound"}

delete:
  parameters:
    - name: id
      in: path
      required: true
      description: The user's `node_id`. `lookup_user` finds it from a name.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200033
  post:
    tags: [users]
    operationId: delete_user
    summary: Delete a user
    description: >-
      `delete_node`, for users only.
    x-example-login: root
    x-aliases: ["GET /users/{id}/action/delete"]
    x-refusals: *guests
    responses:
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/NodeDeleted"}
            example: {deleted: 2200033}
      "404": {$ref: "../responses.yaml#/NotFound"}

clone:
  parameters:
    - $ref: "../parameters.yaml#/UserId"
  post:
    tags: [users]
    operationId: clone_user
    summary: Copy a user
    description: >-
      `clone_node`, for users only.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: {status: 403, error: Only administrators can clone nodes}
      title:
        status: 400
        error: Title cannot be empty
        missing: Missing title for cloned node
        too_long: Title must be 240 characters or less
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/nodes.yaml#/CloneRequest"}
    responses:
      "200":
        description: The copy.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/NodeCloned"}
            example:
              message: Node cloned successfully
              original_node_id: 2200001
              original_title: marlow
              cloned_node_id: 2200039
              cloned_title: Spare copy
              cloned_node:
                node_id: 2200039
                title: Spare copy
                author: {node_id: 2200039, title: Spare copy, type: user}
                createtime: "2026-03-02T09:15:00Z"
                creattime: "2026-03-02T09:15:00Z"
                type: user
                doctext: <p>I mend boats and write about whatever floats past.</p>
                experience: 0
                GP: 0
                level: 0
                leveltitle: Initiate
                numcools: 0
                is_online: 0
                motto: Measure twice, caulk once
                specialties: Tides, knots, tea
      "400": {$ref: "../responses.yaml#/BadCloneTitle"}
      "403": {$ref: "../responses.yaml#/CloneForbidden"}
      "404": {$ref: "../responses.yaml#/NothingToClone"}
      "409": {$ref: "../responses.yaml#/DuplicateTitle"}

by_title:
  parameters:
    - $ref: "../parameters.yaml#/UserType"
    - $ref: "../parameters.yaml#/UserTitle"
  get:
    tags: [users]
    operationId: find_user
    summary: Find a user by title
    description: >-
      `find_node`, for users only. Any other `type` is a 404.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The user.
        content:
          application/json:
            schema: {$ref: "../schemas/users.yaml#/User"}
            example: *get_user
      "404": {$ref: "../responses.yaml#/NotFound"}
