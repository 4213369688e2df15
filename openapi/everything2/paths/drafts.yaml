drafts:
  get:
    tags: [drafts]
    operationId: list_drafts
    summary: List one's drafts
    description: Newest first, by the time of their creation.
    parameters:
      - name: limit
        in: query
        description: The size of a page. It is kept within 1 to 100.
        schema: {type: integer, default: 20}
        x-adjust: {min: 1, max: 100, invalid: 20}
      - $ref: "../parameters.yaml#/Offset"
    responses:
      "200":
        description: One page.
        content:
          application/json:
            schema: {$ref: "../schemas/drafts.yaml#/DraftList"}
        links:
          First: {operationId: get_draft, parameters: {id: "$response.body#/drafts/0/node_id"}}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
  post:
    tags: [drafts]
    operationId: create_draft
    summary: Start a draft
    description: It begins as `private`.
    x-refusals:
      body: &bad_body {status: 400, error: invalid_json}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/drafts.yaml#/NewDraft"}
    responses:
      "200":
        description: The draft, under the title that it got.
        content:
          application/json:
            schema: {$ref: "../schemas/drafts.yaml#/DraftCreated"}
            example: {success: 1, draft: {node_id: 2200039, title: Notes on tides, status: private}}
        links:
          Get: {operationId: get_draft, parameters: &created {id: "$response.body#/draft/node_id"}}
          Update: {operationId: update_draft, parameters: *created}
          Delete: {operationId: delete_draft, parameters: *created}
          ChooseParent: {operationId: choose_parent, parameters: *created}
          Autosave:
            operationId: autosave
            requestBody: {node_id: "$response.body#/draft/node_id"}
      "400":
        description: The body is not understood.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: invalid_json}
      "401": {$ref: "../responses.yaml#/Unauthorized"}

search:
  get:
    tags: [drafts]
    operationId: search_drafts
    summary: Search drafts
    description: >-
      Those whose title or text contains `q`, in any case, newest first. It searches the caller's
      own, unless `other_user` names another author.
    parameters:
      - name: q
        in: query
        description: What to find. It is trimmed, has no wildcards, and needs two characters.
        schema: {type: string, default: ""}
        example: tides
      - name: limit
        in: query
        description: How many matches, at most 50. Less than 1 counts as 20.
        schema: {type: integer, default: 20}
        x-adjust: {min: 1, max: 50, below: 20, invalid: 20}
      - name: other_user
        in: query
        description: >-
          The name of the author whose drafts to search, in any case. Only editors may read
          another's, so anyone else finds none, as for an unknown name. Blank means the caller.
        schema: {type: string, default: ""}
    responses:
      "200":
        description: The matches. A query that is too short has none.
        content:
          application/json:
            schema: {$ref: "../schemas/drafts.yaml#/DraftMatches"}
      "401": {$ref: "../responses.yaml#/Unauthorized"}

draft:
  parameters:
    - $ref: "../parameters.yaml#/DraftId"
  get:
    tags: [drafts]
    operationId: get_draft
    summary: Read a draft
    description: For its author and editors.
    x-refusals: &refusals
      guest: {status: 401}
      id: {status: 400, error: invalid_id}
      body: *bad_body
      not_found: {status: 404, error: not_found}
      role: {status: 403, error: permission_denied}
    responses:
      "200":
        description: The draft.
        content:
          application/json:
            schema: {$ref: "../schemas/drafts.yaml#/DraftFound"}
      "400": &invalid
        description: "`invalid_id`, or `invalid_json` for a body that is not understood."
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: invalid_id}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403": &denied
        description: The draft is someone else's.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: permission_denied}
      "404": &missing
        description: There is no such draft. One that is published is a writeup.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: not_found}
  put:
    tags: [drafts]
    operationId: update_draft
    summary: Change a draft
    description: >-
      For its author alone. Text that is replaced goes to the version history, and asking for
      `review` leaves a node note. A `removed` draft can be revised, but keeps that status. A body
      with none of the three keys is `invalid_json`.
    x-aliases: ["POST /drafts/{id}"]
    x-refusals: *refusals
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/drafts.yaml#/DraftChanges"}
    responses:
      "200":
        description: What was changed, and the text now.
        content:
          application/json:
            schema: {$ref: "../schemas/drafts.yaml#/DraftUpdated"}
        links:
          Versions: {operationId: list_autosaves, parameters: {id: $request.path.id}}
          History: {operationId: list_versions, parameters: {id: $request.path.id}}
      "400": *invalid
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403": *denied
      "404": *missing
  delete:
    tags: [drafts]
    operationId: delete_draft
    summary: Delete a draft
    description: For its author and editors. Its version history goes with it.
    x-refusals: *refusals
    responses:
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/drafts.yaml#/DraftDeleted"}
      "400": *invalid
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403": *denied
      "404": *missing
