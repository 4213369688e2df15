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
            example:
              node_id: 2200039
              title: Neap tides
              author: {node_id: 923653, title: Content Editors, type: usergroup}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: e2node
              createdby: {node_id: 2200001, title: marlow, type: user}
              orderlock_user: 0
              locked: 0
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
            example: &get_e2node
              node_id: 2200010
              title: Lapsang souchong
              author: {node_id: 923653, title: Content Editors, type: usergroup}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: e2node
              createdby: {node_id: 2200001, title: marlow, type: user}
              group:
                - node_id: 2200011
                  title: Lapsang souchong (thing)
                  author: {node_id: 2200001, title: marlow, type: user}
                  createtime: "2026-03-02T09:15:00Z"
                  creattime: "2026-03-02T09:15:00Z"
                  type: writeup
                  doctext: >-
                    <p>A black tea from Fujian, dried over burning pine. It smells like a tarred
                    rope, which I mean as praise. Brew it for four minutes and drink it at [slack
                    water].</p>
                  writeuptype: thing
                  parent: {node_id: 2200010, title: Lapsang souchong, type: e2node}
                  reputation: 1
                  upvotes: 2
                  downvotes: 1
                  notnew: 0
                  bookmarked: 0
                - node_id: 2200012
                  title: Lapsang souchong (opinion)
                  author: {node_id: 2200004, title: tamsin, type: user}
                  createtime: "2026-03-02T09:15:00Z"
                  creattime: "2026-03-02T09:15:00Z"
                  type: writeup
                  doctext: <p>If I wanted to drink a bonfire I would have stayed in the garden.</p>
                  writeuptype: opinion
                  parent: {node_id: 2200010, title: Lapsang souchong, type: e2node}
                  vote: 1
                  reputation: 1
                  upvotes: 1
                  downvotes: 0
                  bookmarked: 0
              softlinks:
                - {node_id: 2200019, title: Oatcakes, type: e2node, hits: 14}
                - {node_id: 2200009, title: "Why do kettles sing?", type: e2node, hits: 6}
              firmlinks:
                - {node_id: 2200019, title: Oatcakes, type: e2node, note_text: goes well with}
              orderlock_user: 0
              locked: 0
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
            example:
              node_id: 2200010
              title: Lapsang souchong
              author: {node_id: 923653, title: Content Editors, type: usergroup}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: e2node
              createdby: {node_id: 2200001, title: marlow, type: user}
              group:
                - node_id: 2200011
                  title: Lapsang souchong (thing)
                  author: {node_id: 2200001, title: marlow, type: user}
                  createtime: "2026-03-02T09:15:00Z"
                  creattime: "2026-03-02T09:15:00Z"
                  type: writeup
                  doctext: >-
                    <p>A black tea from Fujian, dried over burning pine. It smells like a tarred
                    rope, which I mean as praise. Brew it for four minutes and drink it at [slack
                    water].</p>
                  writeuptype: thing
                  parent: {node_id: 2200010, title: Lapsang souchong, type: e2node}
                  vote: 1
                  reputation: 1
                  upvotes: 2
                  downvotes: 1
                  bookmarked: 0
                  edcooled: 0
                  insured: 0
                - node_id: 2200012
                  title: Lapsang souchong (opinion)
                  author: {node_id: 2200004, title: tamsin, type: user}
                  createtime: "2026-03-02T09:15:00Z"
                  creattime: "2026-03-02T09:15:00Z"
                  type: writeup
                  doctext: <p>If I wanted to drink a bonfire I would have stayed in the garden.</p>
                  writeuptype: opinion
                  parent: {node_id: 2200010, title: Lapsang souchong, type: e2node}
                  bookmarked: 0
                  edcooled: 0
                  insured: 0
              softlinks:
                - {node_id: 2200019, title: Oatcakes, type: e2node, hits: 14}
                - {node_id: 2200009, title: "Why do kettles sing?", type: e2node, hits: 6}
              firmlinks:
                - {node_id: 2200019, title: Oatcakes, type: e2node, note_text: goes well with}
              orderlock_user: 0
              locked: 0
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
            example: {deleted: 2200010}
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
              original_node_id: 2200010
              original_title: Lapsang souchong
              cloned_node_id: 2200039
              cloned_title: Spare copy
              cloned_node:
                node_id: 2200039
                title: Spare copy
                author: {node_id: 923653, title: Content Editors, type: usergroup}
                createtime: "2026-03-02T09:15:00Z"
                creattime: "2026-03-02T09:15:00Z"
                type: e2node
                createdby: {node_id: 2200003, title: root, type: user}
                orderlock_user: 0
                locked: 0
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
            example: *get_e2node
      "404": {$ref: "../responses.yaml#/NotFound"}
