create:
  post:
    tags: [writeups]
    operationId: create_writeup
    summary: Create a writeup
    description: >-
      Files it last under the e2node with this `title`, which must exist already; if it does not, or
      the type is unknown, the answer is a 400. A locked e2node or a `writeup` suspension gives a
      403. `notnew` keeps it out of New Writeups, and is off unless sent.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/writeups.yaml#/WriteupRequest"}
    responses:
      "200":
        description: The writeup, as its author sees it.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/Writeup"}
        links:
          Get: {operationId: get_writeup, parameters: &id {id: "$response.body#/node_id"}}
          Update: {operationId: update_writeup, parameters: *id}
          Clone: {operationId: clone_writeup, parameters: *id}
          Delete: {operationId: delete_writeup, parameters: *id}
          Parent: {operationId: get_e2node, parameters: {id: "$response.body#/parent/node_id"}}
      "401": {$ref: "../responses.yaml#/Unauthorized"}

writeup:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  get:
    tags: [writeups]
    operationId: get_writeup
    summary: Get a writeup
    description: >-
      `parent` is missing if its e2node was deleted.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The writeup, as the caller may see it.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/Writeup"}
      "404": {$ref: "../responses.yaml#/NotFound"}

types:
  get:
    tags: [writeups]
    operationId: list_writeup_types
    summary: List the writeup types
    description: Sorted by title. Publishing a draft takes one of these ids.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: All of them.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/WriteupTypes"}

update:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [writeups]
    operationId: update_writeup
    summary: Change a writeup's text
    description: >-
      `update_node`, for writeups only.
    x-refusals: &guests
      guest: {status: 403}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/nodes.yaml#/NodeChanges"}
    responses:
      "200":
        description: The writeup as it is now.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/Writeup"}
      "404": {$ref: "../responses.yaml#/NotFound"}

delete:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [writeups]
    operationId: delete_writeup
    summary: Delete a writeup
    description: >-
      `delete_node`, for writeups only.
    x-example-login: root
    x-aliases: ["GET /writeups/{id}/action/delete"]
    x-refusals: *guests
    responses:
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/NodeDeleted"}
      "404": {$ref: "../responses.yaml#/NotFound"}

clone:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [writeups]
    operationId: clone_writeup
    summary: Copy a writeup
    description: >-
      `clone_node`, for writeups only.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: {status: 403, error: Only administrators can clone nodes}
      title: {status: 400, error: Title cannot be empty, missing: Missing title for cloned node}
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
      "400": {$ref: "../responses.yaml#/BadCloneTitle"}
      "403": {$ref: "../responses.yaml#/CloneForbidden"}
      "404": {$ref: "../responses.yaml#/NothingToClone"}
      "409": {$ref: "../responses.yaml#/DuplicateTitle"}

by_title:
  parameters:
    - $ref: "../parameters.yaml#/WriteupType"
    - $ref: "../parameters.yaml#/WriteupTitle"
  get:
    tags: [writeups]
    operationId: find_writeup
    summary: Find a writeup by title
    description: >-
      `find_node`, for writeups only. Any other `type` is a 404.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The writeup.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/Writeup"}
      "404": {$ref: "../responses.yaml#/NotFound"}
