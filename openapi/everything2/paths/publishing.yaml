parent:
  parameters:
    - $ref: "../parameters.yaml#/OwnDraftId"
  post:
    tags: [publishing]
    operationId: choose_parent
    summary: Find or create the e2node for a draft
    description: >-
      For the draft's author. The draft does not remember the choice: pass the e2node's id on to
      `publish_draft`.
    x-refusals: &refusals
      guest: &guests {status: 401}
      body: &bad_body {status: 400, error: invalid_json}
      not_found: &no_draft {status: 404, error: not_found}
      role: {status: 403, error: permission_denied}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/publishing.yaml#/ParentChoice"}
    responses:
      "200":
        description: The e2node.
        content:
          application/json:
            schema: {$ref: "../schemas/publishing.yaml#/ParentChosen"}
            example:
              success: 1
              message: Found the e2node Spring tides
              e2node: {node_id: 2200034, title: Spring tides, created: false}
        links:
          Publish:
            operationId: publish_draft
            parameters: {id: $request.path.id}
            requestBody: {parent_e2node: "$response.body#/e2node/node_id", wrtype_writeuptype: 250}
      "400":
        description: >-
          `invalid_id`, `invalid_json`, `invalid_e2node`, `invalid_title` or `missing_e2node`.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: missing_e2node, message: Name an e2node by id or title}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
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

publish:
  parameters:
    - $ref: "../parameters.yaml#/OwnDraftId"
  post:
    tags: [publishing]
    operationId: publish_draft
    summary: Publish a draft
    description: >-
      For its author. The draft becomes a writeup with the same id, and goes last in the e2node,
      which gets a node note. One that was a writeup before has its hits, votes, C!s, insurance and
      time of publication again, and returns to its categories and bookmarks. If an editor hid it,
      it stays hidden. A `removed` draft is refused, since only `republish_draft` puts it back.
    x-refusals: *refusals
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/publishing.yaml#/Publication"}
    responses:
      "200": &published
        description: The writeup's id, or `node_locked`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/publishing.yaml#/Published"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
        links:
          Get: {operationId: get_writeup, parameters: &writeup {id: $request.path.id}}
          Vote: {operationId: cast_vote, parameters: *writeup}
          Cool: {operationId: award_cool, parameters: *writeup}
          Hide: {operationId: hide_writeup, parameters: *writeup}
          Remove: {operationId: remove_writeup, parameters: *writeup}
          Reputation: {operationId: get_reputation, parameters: {writeup_id: $request.path.id}}
      "400":
        description: >-
          `invalid_id`, `invalid_json`, `missing_parent`, `invalid_parent`, `missing_writeuptype` or
          `invalid_writeuptype`.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: invalid_parent, message: There is no such e2node}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
        description: >-
          The draft is someone else's, an editor removed it, or its author is suspended from
          publishing.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: permission_denied, message: You may not publish for now}
      "404": *missing

republish:
  parameters:
    - name: id
      in: path
      required: true
      description: The `node_id` of anyone's draft whose status is `removed`.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200035
  post:
    tags: [publishing]
    operationId: republish_draft
    summary: Put back a removed writeup
    description: >-
      It keeps its author and what `publish_draft` gives back to a former writeup, but counts as
      published when it was created. It stays out of New Writeups until an editor shows it.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      guest: *guests
      role: {status: 403, error: Only editors or admins can republish removed drafts}
      body: *bad_body
      not_found: *no_draft
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/publishing.yaml#/Republication"}
    responses:
      "200":
        <<: *published
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/publishing.yaml#/Published"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
            example:
              success: 1
              message: Draft republished successfully
              writeup_id: 2200035
              e2node_id: 2200039
      "400":
        description: >-
          `invalid_json`, `Only removed drafts can be republished`, `e2node_title is required`,
          `wrtype_writeuptype is required`, `Invalid writeuptype ID` or `Invalid e2node ID`.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: Only removed drafts can be republished}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
        description: The caller is no editor.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: Only editors or admins can republish removed drafts}
      "404": *missing

preview:
  post:
    tags: [publishing]
    operationId: preview_draft
    summary: Expand a text's links
    description: |
      Turns bracket links into anchors. The rest of the HTML comes back as it was sent, so screen it
      before you show it.

      | Text | Leads to |
      |---|---|
      | `[Tea]`, `[Tea\|a cup]` | `/title/Tea` |
      | `[ann[user]]` | `/user/ann` |
      | `[Tea[e2node]]` | `/node/e2node/Tea` |
      | `[https://example.com\|text]` | That address |
    x-writes: false
    x-max-bytes: 1048576
    x-refusals: {body: *bad_body}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/publishing.yaml#/PreviewRequest"}
    responses:
      "200":
        description: The text with anchors.
        content:
          application/json:
            schema: {$ref: "../schemas/publishing.yaml#/Preview"}
      "400":
        description: The body is not understood.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: invalid_json}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
