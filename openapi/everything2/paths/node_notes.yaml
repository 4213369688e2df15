notes:
  parameters:
    - $ref: "../parameters.yaml#/PositiveId"
  get:
    tags: [node_notes]
    operationId: list_node_notes
    summary: List a node's notes
    description: >-
      A writeup's list includes the notes of its e2node, and an e2node's those of its writeups. They
      are ordered by node, then by time.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: &editors {status: 401}
      id: &bad_id {status: 400, error: Invalid node_id}
    responses:
      "200":
        description: The notes.
        content:
          application/json:
            schema: {$ref: "../schemas/node_notes.yaml#/NodeNotes"}
      "400":
        description: The id is no positive number.
        content: &invalid
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Invalid node_id}
      "401": &no_editor
        description: The caller is a guest or no editor. No body.
      "404": &missing
        description: There is no such node.
        content: &not_found
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}

create:
  parameters:
    - $ref: "../parameters.yaml#/PositiveId"
  post:
    tags: [node_notes]
    operationId: create_node_note
    summary: Add a note to a node
    description: Editors who subscribe to node notes are notified.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: *editors
      id: *bad_id
      notetext:
        status: 400
        error: Note text cannot be empty
        missing: Missing notetext in request body
      body: {status: 400, error: Missing notetext in request body}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/node_notes.yaml#/NewNodeNote"}
    responses:
      "200":
        description: The notes, with the new one.
        content:
          application/json:
            schema: {$ref: "../schemas/node_notes.yaml#/NodeNotes"}
            example: &create_node_note
              node_id: 2200010
              node_title: Lapsang souchong
              node_type: e2node
              count: 2
              notes:
                - nodenote_id: 1
                  nodenote_nodeid: 2200010
                  notetext: The second writeup could say more
                  noter_user: 2200002
                  noter_username: odile
                  timestamp: "2026-03-02 09:15:00"
                - nodenote_id: 2
                  nodenote_nodeid: 2200010
                  notetext: Needs a source for the date
                  noter_user: 2200002
                  noter_username: odile
                  timestamp: "2026-03-02 09:15:00"
        links:
          Delete:
            operationId: delete_node_note
            parameters: {id: $request.path.id, note_id: "$response.body#/notes/0/nodenote_id"}
      "400":
        description: >-
          `Invalid node_id`, `Missing notetext in request body` or `Note text cannot be empty`.
        content: *invalid
      "401": *no_editor
      "404": *missing

delete:
  parameters:
    - $ref: "../parameters.yaml#/PositiveId"
    - name: note_id
      in: path
      required: true
      description: The `nodenote_id` of any note in the node's list.
      schema: {type: integer, format: int64, minimum: 1}
      example: 1
  delete:
    tags: [node_notes]
    operationId: delete_node_note
    summary: Delete a note
    description: Editors may delete their own, and admins any.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: *editors
      id: *bad_id
      note_id: {status: 400, error: Invalid note_id}
    responses:
      "200":
        description: The notes that remain.
        content:
          application/json:
            schema: {$ref: "../schemas/node_notes.yaml#/NodeNotes"}
            example:
              <<: *create_node_note
              count: 0
              notes: []
      "400":
        description: "`Invalid node_id` or `Invalid note_id`."
        content: *invalid
      "401": *no_editor
      "403":
        description: The note is someone else's, or the system's.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: You can only delete your own notes}
      "404":
        description: "`Node not found`, `Note not found` or `Note not associated with this node`."
        content: *not_found
