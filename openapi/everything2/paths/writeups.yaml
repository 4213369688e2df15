create:
  post:
    tags: [writeups]
    operationId: create_writeup
    summary: Create a writeup
    description: >-
      Files it last under the e2node with this `title`, which must exist already; if it does not, or
      the type is unknown, the answer is a 400. A locked e2node or a `writeup` suspension gives a
      403. `notnew` keeps it out of New Writeups, and is off unless sent.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/writeups.yaml#/WriteupRequest"}
    responses:
      "200":
        description: The writeup, as its author sees it.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/Writeup"}
            example:
              node_id: 2200039
              title: Why do kettles sing? (idea)
              author: {node_id: 2200001, title: marlow, type: user}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: writeup
              doctext: <p>Steam whistles through the spout.</p>
              writeuptype: idea
              parent: {node_id: 2200009, title: "Why do kettles sing?", type: e2node}
              reputation: 0
              upvotes: 0
              downvotes: 0
              notnew: 0
              bookmarked: 0
        links:
          Get: {operationId: get_writeup, parameters: &id {id: "$response.body#/node_id"}}
          Update: {operationId: update_writeup, parameters: *id}
          Clone: {operationId: clone_writeup, parameters: *id}
          Delete: {operationId: delete_writeup, parameters: *id}
          Parent: {operationId: get_e2node, parameters: {id: "$response.body#/parent/node_id"}}
      "401": {$ref: "../responses.yaml#/Unauthorized"}

writeup:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  get:
    tags: [writeups]
    operationId: get_writeup
    summary: Get a writeup
    description: >-
      `parent` is missing if its e2node was deleted.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The writeup, as the caller may see it.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/Writeup"}
            example: &get_writeup
              node_id: 2200011
              title: Lapsang souchong (thing)
              author: {node_id: 2200001, title: marlow, type: user}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: writeup
              doctext: >-
                <p>A black tea from Fujian, dried over burning pine. It smells like a tarred rope,
                which I mean as praise. Brew it for four minutes and drink it at [slack water].</p>
              writeuptype: thing
              parent: {node_id: 2200010, title: Lapsang souchong, type: e2node}
              softlinks:
                - {node_id: 2200019, title: Oatcakes, type: e2node, hits: 14}
                - {node_id: 2200009, title: "Why do kettles sing?", type: e2node, hits: 6}
              reputation: 1
              upvotes: 2
              downvotes: 1
              notnew: 0
              bookmarked: 0
      "404": {$ref: "../responses.yaml#/NotFound"}

types:
  get:
    tags: [writeups]
    operationId: list_writeup_types
    summary: List the writeup types
    description: Sorted by title. Publishing a draft takes one of these ids.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: All of them.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/WriteupTypes"}

update:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [writeups]
    operationId: update_writeup
    summary: Change a writeup's text
    description: >-
      `update_node`, for writeups only.
    x-refusals: &guests
      guest: {status: 403}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/nodes.yaml#/NodeChanges"}
    responses:
      "200":
        description: The writeup as it is now.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/Writeup"}
            example:
              <<: *get_writeup
              doctext: <p>Best read with a cup of tea.</p>
      "404": {$ref: "../responses.yaml#/NotFound"}

delete:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [writeups]
    operationId: delete_writeup
    summary: Delete a writeup
    description: >-
      `delete_node`, for writeups only.
    x-example-login: root
    x-aliases: ["GET /writeups/{id}/action/delete"]
    x-refusals: *guests
    responses:
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/NodeDeleted"}
            example: {deleted: 2200011}
      "404": {$ref: "../responses.yaml#/NotFound"}

clone:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [writeups]
    operationId: clone_writeup
    summary: Copy a writeup
    description: >-
      `clone_node`, for writeups only.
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
              original_node_id: 2200011
              original_title: Lapsang souchong (thing)
              cloned_node_id: 2200039
              cloned_title: Spare copy
              cloned_node:
                node_id: 2200039
                title: Spare copy
                author: {node_id: 2200003, title: root, type: user}
                createtime: "2026-03-02T09:15:00Z"
                creattime: "2026-03-02T09:15:00Z"
                type: writeup
                doctext: >-
                  <p>A black tea from Fujian, dried over burning pine. It smells like a tarred rope,
                  which I mean as praise. Brew it for four minutes and drink it at [slack
                  water].</p>
                writeuptype: thing
                parent: {node_id: 2200010, title: Lapsang souchong, type: e2node}
                softlinks:
                  - {node_id: 2200019, title: Oatcakes, type: e2node, hits: 14}
                  - {node_id: 2200009, title: "Why do kettles sing?", type: e2node, hits: 6}
                reputation: 0
                upvotes: 0
                downvotes: 0
                notnew: 0
                bookmarked: 0
                edcooled: 0
                insured: 0
      "400": {$ref: "../responses.yaml#/BadCloneTitle"}
      "403": {$ref: "../responses.yaml#/CloneForbidden"}
      "404": {$ref: "../responses.yaml#/NothingToClone"}
      "409": {$ref: "../responses.yaml#/DuplicateTitle"}

by_title:
  parameters:
    - $ref: "../parameters.yaml#/WriteupType"
    - $ref: "../parameters.yaml#/WriteupTitle"
  get:
    tags: [writeups]
    operationId: find_writeup
    summary: Find a writeup by title
    description: >-
      `find_node`, for writeups only. Any other `type` is a 404.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The writeup.
        content:
          application/json:
            schema: {$ref: "../schemas/writeups.yaml#/Writeup"}
            example: *get_writeup
      "404": {$ref: "../responses.yaml#/NotFound"}
