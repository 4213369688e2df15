save:
  post:
    tags: [autosaves]
    operationId: autosave
    summary: Save a node's text
    description: >-
      For any node with text, by its author or an editor. The text that it replaces goes to the
      caller's history of that node, which keeps the last 20 versions.
    x-refusals:
      node_id: {status: 400, error: invalid_node_id}
      doctext: {status: 400, error: invalid_doctext}
      body: {status: 400, error: invalid_json}
      guest: &guests {status: 401}
      role: &not_yours {status: 403, error: permission_denied, message: This is not yours}
      not_found: {status: 404, error: node_not_found, message: No node with text has this id}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/autosaves.yaml#/AutosaveRequest"}
    responses:
      "200":
        description: Whether anything was saved.
        content:
          application/json:
            schema: {$ref: "../schemas/autosaves.yaml#/Autosaved"}
        links:
          Restore:
            operationId: restore_autosave
            parameters: &saved {id: "$response.body#/autosave_id"}
          Delete: {operationId: delete_autosave, parameters: *saved}
      "400":
        description: "`invalid_json`, `invalid_node_id` or `invalid_doctext`."
        content: &bad_node
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: invalid_node_id, message: node_id is invalid}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
        description: The caller may not edit the node.
        content: &denied
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: permission_denied, message: This is not yours}
      "404":
        description: There is no such node, or it has no text.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: node_not_found, message: No node with text has this id}

autosave:
  get:
    tags: [autosaves]
    operationId: list_autosaves
    summary: List one's saved versions of a node
    description: >-
      With their text, newest first. `id` is the node's. The list is empty for an unknown node, and
      for as long as the caller may not read it, as with another's draft for a former editor.
    x-refusals:
      id: &bad_node_id {status: 400, error: invalid_node_id}
    parameters:
      - $ref: "../parameters.yaml#/SavedNodeId"
    responses:
      "200":
        description: The versions.
        content:
          application/json:
            schema: {$ref: "../schemas/autosaves.yaml#/AutosaveList"}
        links:
          Restore:
            operationId: restore_autosave
            parameters: &listed {id: "$response.body#/autosaves/0/autosave_id"}
          Delete: {operationId: delete_autosave, parameters: *listed}
      "400": &invalid_node
        description: The id is no positive number.
        content: *bad_node
      "401": {$ref: "../responses.yaml#/Unauthorized"}
  delete:
    tags: [autosaves]
    operationId: delete_autosave
    summary: Delete a saved version
    description: >-
      For admins, and for whoever saved it while they may read the node. `id` is the version's
      `autosave_id`.
    x-refusals: &of_version
      id: {status: 400, error: invalid_id}
      guest: *guests
      role: *not_yours
      not_found: {status: 404, error: not_found, message: There is no such version}
    parameters:
      - $ref: "../parameters.yaml#/VersionId"
    responses:
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/autosaves.yaml#/AutosaveDeleted"}
      "400": &invalid
        description: The id is no positive number.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: invalid_id, message: id is invalid}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
        description: Someone else saved it, or the caller may not read the node.
        content: *denied
      "404": &missing
        description: There is no such version.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: not_found, message: There is no such version}

history:
  parameters:
    - $ref: "../parameters.yaml#/SavedNodeId"
  get:
    tags: [autosaves]
    operationId: list_versions
    summary: Outline a node's version history
    description: For the node's author alone. Newest first, with only the start of each text.
    x-refusals:
      id: *bad_node_id
      guest: *guests
      role:
        status: 403
        error: permission_denied
        message: You can only view history for your own drafts
    responses:
      "200":
        description: The versions.
        content:
          application/json:
            schema: {$ref: "../schemas/autosaves.yaml#/VersionHistory"}
      "400": *invalid_node
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
        description: The node is someone else's, or does not exist.
        content: *denied

restore:
  parameters:
    - $ref: "../parameters.yaml#/VersionId"
  post:
    tags: [autosaves]
    operationId: restore_autosave
    summary: Restore a saved version
    description: >-
      `id` is the version's `autosave_id`. The text that it replaces goes to the history, and the
      restored version stays there. A history of 20 loses the oldest of its other versions.
    x-refusals: *of_version
    responses:
      "200":
        description: The node has that text again.
        content:
          application/json:
            schema: {$ref: "../schemas/autosaves.yaml#/AutosaveRestored"}
        links:
          Get: {operationId: get_node, parameters: {id: "$response.body#/node_id"}}
      "400": *invalid
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
        description: Someone else saved it, or the caller may no longer edit the node.
        content: *denied
      "404": *missing
