create:
  post:
    tags: [e2nodes]
    operationId: create_e2node
    summary: Create an e2node
    description: >-
      An empty node for writeups to be filed under. Content Editors own it, and `createdby` names
      the caller.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/e2nodes.yaml#/NewE2node"}
    responses:
      "200":
        description: The new e2node.
        content:
          application/json:
            schema: {$ref: "../schemas/e2nodes.yaml#/E2node"}
        links:
          Get: {operationId: get_e2node, parameters: &id {id: "$response.body#/node_id"}}
          Write:
            operationId: create_writeup
            requestBody: {title: "$response.body#/title", writeuptype: thing}
          Update: {operationId: update_e2node, parameters: *id}
          Clone: {operationId: clone_e2node, parameters: *id}
          Delete: {operationId: delete_e2node, parameters: *id}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "409": {$ref: "../responses.yaml#/DuplicateTitle"}

e2node:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  get:
    tags: [e2nodes]
    operationId: get_e2node
    summary: Get an e2node
    description: >-
      With its writeups as the caller may see them, oldest first unless an editor has reordered
      them.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The e2node.
        content:
          application/json:
            schema: {$ref: "../schemas/e2nodes.yaml#/E2node"}
      "404": {$ref: "../responses.yaml#/NotFound"}

update:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  post:
    tags: [e2nodes]
    operationId: update_e2node
    summary: Change an e2node's text
    description: >-
      `update_node`, for e2nodes only.
    x-example-login: odile
    x-refusals: &guests
      guest: {status: 403}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/nodes.yaml#/NodeChanges"}
    responses:
      "200":
        description: The e2node as it is now.
        content:
          application/json:
            schema: {$ref: "../schemas/e2nodes.yaml#/E2node"}
      "404": {$ref: "../responses.yaml#/NotFound"}

delete:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  post:
    tags: [e2nodes]
    operationId: delete_e2node
    summary: Delete an e2node
    description: >-
      `delete_node`, for e2nodes only.
    x-example-login: odile
    x-aliases: ["GET /e2nodes/{id}/action/delete"]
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
    - $ref: "../parameters.yaml#/E2nodeId"
  post:
    tags: [e2nodes]
    operationId: clone_e2node
    summary: Copy an e2node
    description: >-
      `clone_node`, for e2nodes only.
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
    - $ref: "../parameters.yaml#/E2nodeType"
    - $ref: "../parameters.yaml#/E2nodeTitle"
  get:
    tags: [e2nodes]
    operationId: find_e2node
    summary: Find an e2node by title
    description: >-
      `find_node`, for e2nodes only. Any other `type` is a 404.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The e2node.
        content:
          application/json:
            schema: {$ref: "../schemas/e2nodes.yaml#/E2node"}
      "404": {$ref: "../responses.yaml#/NotFound"}
