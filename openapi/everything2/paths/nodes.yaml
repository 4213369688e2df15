node:
  parameters:
    - $ref: "../parameters.yaml#/NodeId"
  get:
    tags: [nodes]
    operationId: get_node
    summary: Get a node
    description: >-
      The full display of a node of any type. A draft shows only to its author and to editors; all
      else is public.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The node.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/AnyNode"}
        links: &links
          Update: {operationId: update_node, parameters: &id {id: "$response.body#/node_id"}}
          Clone: {operationId: clone_node, parameters: *id}
          Delete: {operationId: delete_node, parameters: *id}
          Author: {operationId: get_node, parameters: {id: "$response.body#/author/node_id"}}
      "403": {$ref: "../responses.yaml#/Forbidden"}
      "404": {$ref: "../responses.yaml#/NotFound"}

by_title:
  parameters:
    - $ref: "../parameters.yaml#/NodeType"
    - $ref: "../parameters.yaml#/NodeTitle"
  get:
    tags: [nodes]
    operationId: find_node
    summary: Find a node by type and title
    description: >-
      Where several writeups or drafts share the title, the caller's own draft comes first, and
      otherwise the oldest. An unknown type is a 404.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The node.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/AnyNode"}
        links: *links
      "403": {$ref: "../responses.yaml#/Forbidden"}
      "404": {$ref: "../responses.yaml#/NotFound"}

update:
  parameters:
    - $ref: "../parameters.yaml#/NodeId"
  post:
    tags: [nodes]
    operationId: update_node
    summary: Change a node's text
    description: |
      Only `doctext` can change; other keys are ignored. Admins may change any of these.

      | Type | Who may |
      |---|---|
      | user | That user |
      | usergroup | Admins alone |
      | document, writeup | The author and editors |
      | any other | The author and editors, but nothing changes |
    x-example-login: odile
    x-refusals: &guests
      guest: {status: 403}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/nodes.yaml#/NodeChanges"}
    responses:
      "200":
        description: The node as it is now.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/AnyNode"}
            example:
              node_id: 2200008
              title: House rules
              author: {node_id: 2200002, title: odile, type: user}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: document
              doctext: <p>Best read with a cup of tea.</p>
      "404": {$ref: "../responses.yaml#/NotFound"}

delete:
  parameters:
    - $ref: "../parameters.yaml#/NodeId"
  post:
    tags: [nodes]
    operationId: delete_node
    summary: Delete a node
    description: >-
      Admins may delete any node, editors documents, e2nodes and drafts, and authors their drafts.
      Nobody may delete a built-in node or one with the parameter `prevent_nuke`. The node leaves
      every group and category, and references to it break. For 30 days `resurrect_node` can bring
      it back, and nothing else reads the copy.
    x-example-login: odile
    x-aliases: ["GET /nodes/{id}/action/delete"]
    x-refusals: *guests
    responses:
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/NodeDeleted"}
        links:
          Get: {operationId: get_node, parameters: {id: $request.path.id}}
      "404": {$ref: "../responses.yaml#/NotFound"}

clone:
  parameters:
    - $ref: "../parameters.yaml#/NodeId"
  post:
    tags: [nodes]
    operationId: clone_node
    summary: Copy a node
    description: |
      Makes a node of the same type and content under a new title, with the caller as its creator. A
      copied group has no members, a copied user no password, and a copied writeup or poll no votes.

      The title follows the rules of the type. To clean one is to drop `[`, `]`, `<`, `>`, `|` and
      spare white space.

      | Type | Title |
      |---|---|
      | user | One that `check_username` calls available |
      | room | Trimmed, of up to 80 characters, and neither `outside` nor `go outside` |
      | e2poll | Cleaned, of up to 64 characters |
      | category | Cleaned |
      | draft | Cleaned and numbered as by `create_draft` |
      | any other | Stored as it is sent |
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
              original_node_id: 2200008
              original_title: House rules
              cloned_node_id: 2200039
              cloned_title: Spare copy
              cloned_node:
                node_id: 2200039
                title: Spare copy
                author: {node_id: 2200003, title: root, type: user}
                createtime: "2026-03-02T09:15:00Z"
                creattime: "2026-03-02T09:15:00Z"
                type: document
                doctext: >-
                  <p>Write what you know, link what you mention, and say why when you vote down.</p>
        links:
          Get: {operationId: get_node, parameters: &copy {id: "$response.body#/cloned_node_id"}}
          Delete: {operationId: delete_node, parameters: *copy}
      "400": {$ref: "../responses.yaml#/BadCloneTitle"}
      "403": {$ref: "../responses.yaml#/CloneForbidden"}
      "404": {$ref: "../responses.yaml#/NothingToClone"}
      "409": {$ref: "../responses.yaml#/DuplicateTitle"}
