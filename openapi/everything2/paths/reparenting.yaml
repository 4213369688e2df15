preview:
  get:
    tags: [reparenting]
    operationId: preview_reparenting
    summary: Look up writeups and e2nodes to move between
    description: >-
      In each parameter digits alone are an id, and any other text a title. For a writeup without a
      parent, `suggested_parent` is the e2node that its title names.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: &editors {status: 200, error: Access denied. Editors and admins only.}
    parameters:
      - name: old_e2node_id
        in: query
        description: The id or the title of the e2node to move from.
        schema: {type: string}
      - name: old_writeup_id
        in: query
        description: The id or the whole title of a writeup to move. Its parent fills `old_e2node`.
        schema: {type: string}
        example: "2200012"
      - name: new_e2node_id
        in: query
        description: The id or the title of the e2node to move to.
        schema: {type: string}
        example: Why do kettles sing?
    responses:
      "200":
        description: What was found; `errors` names what was not.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/reparenting.yaml#/ReparentPreview"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              data:
                old_e2node:
                  node_id: 2200010
                  title: Lapsang souchong
                  writeups:
                    - node_id: 2200011
                      title: Lapsang souchong (thing)
                      parent_e2node: 2200010
                      author_id: 2200001
                      author_title: marlow
                      writeuptype: thing
                      createtime: "2026-03-02 09:15:00"
                    - node_id: 2200012
                      title: Lapsang souchong (opinion)
                      parent_e2node: 2200010
                      author_id: 2200004
                      author_title: tamsin
                      writeuptype: opinion
                      createtime: "2026-03-02 09:15:00"
                  is_nodeshell: 0
                old_writeup:
                  node_id: 2200012
                  title: Lapsang souchong (opinion)
                  parent_e2node: 2200010
                  author_id: 2200004
                  author_title: tamsin
                  writeuptype: opinion
                  createtime: "2026-03-02 09:15:00"
                new_e2node:
                  node_id: 2200009
                  title: Why do kettles sing?
                  writeups: []
                  is_nodeshell: 1
                suggested_parent: null
                errors: []

reparent:
  post:
    tags: [reparenting]
    operationId: reparent_writeups
    summary: Move writeups to another e2node
    description: >-
      Each keeps its type, votes and C!s, is retitled and goes last. Its author, unless that is the
      caller, gets a message from the caller, which the preference `no_editnotification` stops.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: *editors
      body: {status: 200, error: Invalid JSON in request body}
      new_e2node_id: {status: 200, error: new_e2node_id is required}
      writeup_ids: {status: 200, error: writeup_ids array is required and must not be empty}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/reparenting.yaml#/ReparentRequest"}
    responses:
      "200":
        description: >-
          One result for each id, or a refusal for a missing field or `Invalid destination e2node`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/reparenting.yaml#/Reparented"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              moved_count: 1
              results:
                - success: 1
                  writeup_id: 2200012
                  old_title: Lapsang souchong (opinion)
                  new_title: Why do kettles sing? (opinion)
                  old_parent_node_id: 2200010
                  new_parent_node_id: 2200009
                  author_id: 2200004
                  author_title: tamsin
                  already_in_nodegroup: 0
                  writeuptype: opinion
              new_e2node:
                node_id: 2200009
                title: Why do kettles sing?
                writeups:
                  - node_id: 2200012
                    title: Why do kettles sing? (opinion)
                    parent_e2node: 2200009
                    author_id: 2200004
                    author_title: tamsin
                    writeuptype: opinion
                    createtime: "2026-03-02 09:15:00"
                is_nodeshell: 0
