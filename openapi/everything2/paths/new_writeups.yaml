list:
  get:
    tags: [new_writeups]
    operationId: list_new_writeups
    summary: List the newest writeups
    description: >-
      Only editors see those that are hidden or junk, and junk only without the preference
      `nw_nojunk`. Authors whose writeups the caller hides are left out.
    security: [{}, {cookie: []}]
    parameters:
      - name: limit
        in: query
        description: How many, at most 40. Less than 1 counts as 15, and guests always get 15.
        schema: {type: integer, default: 15}
        x-adjust: {min: 1, max: 40, below: 15, invalid: 15}
    responses:
      "200":
        description: The writeups, newest first.
        content:
          application/json:
            schema: {type: array, items: {$ref: "../schemas/new_writeups.yaml#/NewWriteup"}}
            example:
              - node_id: 2200022
                title: Harbour at five (poetry)
                writeuptype: poetry
                author: {node_id: 2200005, title: pip, type: user}
                parent: {node_id: 2200021, title: Harbour at five, type: e2node}
                is_log: false
                is_junk: false
                notnew: false
                hasvoted: false
              - node_id: 2200020
                title: Oatcakes (recipe)
                writeuptype: recipe
                author: {node_id: 2200002, title: odile, type: user}
                parent: {node_id: 2200019, title: Oatcakes, type: e2node}
                is_log: false
                is_junk: false
                notnew: false
                hasvoted: false
        links:
          Get: {operationId: get_writeup, parameters: &first {id: "$response.body#/0/node_id"}}
          Vote: {operationId: cast_vote, parameters: *first}
          Cool: {operationId: award_cool, parameters: *first}
          Hide: {operationId: hide_writeup, parameters: *first}
          Bookmark:
            operationId: toggle_bookmark
            parameters: &parent {id: "$response.body#/0/parent/node_id"}
          EditorCool: {operationId: toggle_editor_cool, parameters: *parent}
          Note: {operationId: create_node_note, parameters: *parent}

hide:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [new_writeups]
    operationId: hide_writeup
    summary: Hide a writeup from New Writeups
    description: >-
      It stays in its e2node. Only `show_writeup` lifts the hide, which lasts even if the writeup
      returns to the drafts and is published again.
    x-aliases: ["GET /hidewriteups/{id}/action/hide"]
    x-scope: editor
    x-example-login: odile
    x-refusals: &editors
      role: {status: 401}
      not_found: {status: 401}
    responses:
      "200":
        description: It is hidden.
        content:
          application/json:
            schema: {$ref: "../schemas/new_writeups.yaml#/WriteupVisibility"}
            example: {node_id: 2200011, notnew: true}
        links:
          Show: {operationId: show_writeup, parameters: {id: $request.path.id}}
      "401": &refused
        description: The caller is no editor, or there is no such writeup. No body.

show:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [new_writeups]
    operationId: show_writeup
    summary: Show a writeup in New Writeups
    description: >-
      Lifts an editor's hide or the author's own. It takes its place by the time of its publication.
    x-aliases: ["GET /hidewriteups/{id}/action/show"]
    x-scope: editor
    x-example-login: odile
    x-refusals: *editors
    responses:
      "200":
        description: It is shown.
        content:
          application/json:
            schema: {$ref: "../schemas/new_writeups.yaml#/WriteupVisibility"}
            example: {node_id: 2200011, notnew: false}
      "401": *refused
