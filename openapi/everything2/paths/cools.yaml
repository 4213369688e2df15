cool:
  parameters:
    - $ref: "../parameters.yaml#/OthersWriteupId"
  post:
    tags: [cools]
    operationId: award_cool
    summary: Give a writeup a C!
    description: >-
      Costs one of the caller's C!s. The author gains 20 experience, and a message from Cool Man
      Eddie unless they have the preference `no_coolnotification`.
    x-refusals:
      guest: {status: 200, error: You must be logged in to award C!s}
    responses:
      "200":
        description: >-
          The C!s that remain, or a refusal such as `You have no C!s remaining`, `Writeup not found`,
          `You cannot C! your own writeup` or `You have already C!'d this writeup`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/cools.yaml#/CoolAwarded"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          TakeBack: {operationId: take_back_cool, parameters: {id: $request.path.id}}

editor_cool:
  parameters:
    - name: id
      in: path
      required: true
      description: The id of the node to cool or uncool, usually an e2node.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200010
  post:
    tags: [cools]
    operationId: toggle_editor_cool
    summary: Give a node the editor cool, or lift it
    description: >-
      A node has at most one, and any editor may lift it. Writeups, drafts and nodelets are barred
      unless a node parameter says otherwise.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: {status: 200, error: Editor access required}
    responses:
      "200":
        description: >-
          The state now, or `Editor access required`, `Node not found` or `Cannot cool this node`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/cools.yaml#/EditorCoolState"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
            example:
              success: 1
              message: Editor cool added
              action: cooled
              edcooled: 1
              edcooled_by: {node_id: 2200002, title: odile}
        links:
          Endorsements:
            operationId: list_endorsements
            parameters: {editor_id: "$response.body#/edcooled_by/node_id"}

archive:
  get:
    tags: [cools]
    operationId: list_cools
    summary: Browse the archive of C!s
    description: One row for each C!.
    security: [{}, {cookie: []}]
    parameters:
      - name: cooluser
        in: query
        description: >-
          Only the C!s of the user with this name, given or received as `useraction` says.
          Everyone's if left out.
        schema: {type: string, default: ""}
      - name: useraction
        in: query
        description: >-
          `written` selects the C!s on that user's writeups, and anything else those that they gave.
        schema: {type: string, default: cooled}
      - name: orderby
        in: query
        description: >-
          `tstamp DESC` or `tstamp ASC`. With `cooluser` also `title ASC`, `title DESC`,
          `reputation DESC, title ASC`, `reputation ASC, title ASC` or `cooled DESC, title ASC`.
          Anything else counts as the first.
        schema: {type: string, default: tstamp DESC}
      - &limit
        name: limit
        in: query
        description: The size of a page. Anything outside 1 to 100 counts as 50.
        schema: {type: integer, default: 50}
        x-adjust: {min: 1, max: 100, below: 50, above: 50, invalid: 50}
      - $ref: "../parameters.yaml#/Offset"
    responses:
      "200":
        description: >-
          One page, or `This sort option requires a username` or `User '<name>' not found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/cools.yaml#/CoolArchive"
                - $ref: "../schemas/cools.yaml#/CoolArchiveFailure"
            example:
              success: 1
              writeups:
                - writeup_id: 2200020
                  parent_node_id: 2200019
                  parent_title: Oatcakes
                  author_name: odile
                  cooled_by_name: root
                  writeup_type: recipe
                  reputation: 1
                  cooled_count: 1
                  tstamp: "2026-03-02 09:15:00"
                - writeup_id: 2200018
                  parent_node_id: 2200017
                  parent_title: Semicolon
                  author_name: odile
                  cooled_by_name: marlow
                  writeup_type: essay
                  reputation: 1
                  cooled_count: 1
                  tstamp: "2026-03-02 09:15:00"
              has_more: 0
              offset: 0
              limit: 50
        links:
          First: {operationId: get_writeup, parameters: {id: "$response.body#/writeups/0/writeup_id"}}

editor_cools:
  get:
    tags: [cools]
    operationId: list_editor_cools
    summary: List the nodes that editors have cooled
    description: Latest first.
    security: [{}, {cookie: []}]
    parameters:
      - *limit
      - $ref: "../parameters.yaml#/Offset"
    responses:
      "200":
        description: One page.
        content:
          application/json:
            schema: {$ref: "../schemas/cools.yaml#/PageOfCool"}
            example:
              success: 1
              coolnodes: [{node_id: 2200021, title: Harbour at five, cooled_by_name: odile}]
              pagination: {limit: 50, offset: 0, total: 1}
        links:
          First: {operationId: get_node, parameters: {id: "$response.body#/coolnodes/0/node_id"}}

endorsements:
  get:
    tags: [cools]
    operationId: list_endorsements
    summary: List the nodes that one editor has cooled
    description: Sorted by title. Any user may be asked for.
    security: [{}, {cookie: []}]
    x-refusals:
      editor_id: {status: 200, error: invalid_editor_id}
    parameters:
      - name: editor_id
        in: path
        required: true
        description: The `node_id` of any user, such as `edcooled_by` gives.
        schema: {type: integer, format: int64, minimum: 1}
        example: 2200002
    responses:
      "200":
        description: The nodes, or `invalid_editor_id` or `editor_not_found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/cools.yaml#/Endorsements"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              editor_id: 2200002
              editor_name: odile
              count: 1
              nodes: [{node_id: 2200021, title: Harbour at five, type: e2node, writeup_count: 1}]
