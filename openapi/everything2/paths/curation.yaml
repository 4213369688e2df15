firmlinks:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  post:
    tags: [curation]
    operationId: create_firmlink
    summary: Add a firmlink
    description: >-
      Points readers to the document, e2node or user with this title, tried in that order.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: &editors {status: 200, error: Editor access required}
      to_node: {status: 200, missing: Target node name required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/curation.yaml#/FirmlinkRequest"}
    responses:
      "200":
        description: >-
          The firmlinks now, or `Target node name required`, `Target node '<name>' not found`,
          `Cannot firmlink a node to itself` or `Firmlink already exists to <title>`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/FirmlinkCreated"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              message: Firmlink created to Slack water
              firmlinks:
                - {node_id: 2200019, title: Oatcakes, type: e2node, note_text: goes well with}
                - {node_id: 2200013, title: Slack water, type: e2node, note_text: see also}
              target: {node_id: 2200013, title: Slack water}
        links:
          Remove:
            operationId: delete_firmlink
            parameters: {id: $request.path.id, target_id: "$response.body#/target/node_id"}

firmlink:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
    - name: target_id
      in: path
      required: true
      description: The id of the node that the link points to.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200019
  delete:
    tags: [curation]
    operationId: delete_firmlink
    summary: Remove a firmlink
    description: The target itself stays.
    x-scope: editor
    x-example-login: odile
    x-refusals: &gate
      role: *editors
    responses:
      "200":
        description: >-
          The firmlinks now, or `Target node not found` or `Firmlink does not exist to <title>`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/FirmlinkList"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Firmlink removed from Oatcakes, firmlinks: []}

repair:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  post:
    tags: [curation]
    operationId: repair_e2node
    summary: Repair an e2node
    description: >-
      Retitles its writeups after it. Unless `no_reorder` is sent or the order is locked, it also
      sorts them: ledes first, Webster 1913 last, and otherwise by publication.
    x-scope: editor
    x-example-login: odile
    x-refusals: *gate
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/curation.yaml#/RepairRequest"}
    responses:
      "200":
        description: The message says whether it was sorted.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/common.yaml#/OkMessage"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Node repaired and reordered successfully}

orderlock:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  post:
    tags: [curation]
    operationId: set_order_lock
    summary: Lock or unlock the writeups' order
    description: A locked order is kept by `repair_e2node`.
    x-scope: editor
    x-example-login: odile
    x-refusals: *gate
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/curation.yaml#/OrderLockRequest"}
    responses:
      "200":
        description: The order lock now.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/OrderState"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Writeup order locked, orderlock_user: 2200002}

title:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  post:
    tags: [curation]
    operationId: rename_e2node
    summary: Rename an e2node
    description: Cleans the title, and renames the writeups too.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: *editors
      new_title: {status: 200, missing: New title required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/curation.yaml#/RenameRequest"}
    responses:
      "200":
        description: >-
          The new title, or `New title required`, `New title is same as current title` or `An e2node
          with that title already exists`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/Renamed"
                - $ref: "../schemas/curation.yaml#/RenameFailure"
            example:
              success: 1
              message: Renamed to Lapsang souchong tea
              new_title: Lapsang souchong tea
              new_url: /title/Lapsang%20souchong%20tea

lock:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  get:
    tags: [curation]
    operationId: get_e2node_lock
    summary: See whether an e2node is locked
    description: Nobody can add a writeup to a locked e2node.
    x-scope: editor
    x-example-login: odile
    x-refusals: *gate
    responses:
      "200":
        description: The lock, if there is one.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/LockState"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, locked: 0}
  post:
    tags: [curation]
    operationId: set_e2node_lock
    summary: Lock or unlock an e2node
    description: >-
      A locked e2node takes no new writeup from anybody, whether created, published or copied.
      Editors can still move writeups into it. Without `action` it answers as `get_e2node_lock`.
    x-scope: editor
    x-example-login: odile
    x-refusals: *gate
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/curation.yaml#/LockRequest"}
    responses:
      "200":
        description: >-
          The lock now, or `Lock reason required`, `Node is already locked` or `Invalid action. Use
          "lock" or "unlock"`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/LockState"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, locked: 1, message: Node locked, user_id: 2200002}

reorder:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  post:
    tags: [curation]
    operationId: reorder_writeups
    summary: Reorder the writeups
    description: >-
      `writeup_ids` lists each of them once. `reset_to_default` sorts by publication instead.
      `lock_order` sets or lifts the order lock, and may come alone.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: *editors
      writeup_ids: {status: 200, error: writeup_ids array required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/curation.yaml#/ReorderRequest"}
    responses:
      "200":
        description: >-
          The order lock now, or `writeup_ids array required`, `Writeup <id> does not belong to this
          e2node` or `writeup_ids must contain all writeups in the e2node`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/OrderState"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              message: Order locked. Writeup order updated successfully
              orderlock_user: 2200002

softlinks:
  parameters:
    - $ref: "../parameters.yaml#/E2nodeId"
  get:
    tags: [curation]
    operationId: list_softlinks
    summary: List the softlinks
    description: Most hits first. No operation makes one; a seed file does.
    x-scope: editor
    x-example-login: odile
    x-refusals: *gate
    responses:
      "200":
        description: The softlinks.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/SoftlinkList"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              softlinks:
                - {node_id: 2200019, title: Oatcakes, hits: 14}
                - {node_id: 2200009, title: "Why do kettles sing?", hits: 6}
  post:
    tags: [curation]
    operationId: delete_softlinks
    summary: Delete softlinks
    description: >-
      `delete_ids` holds the targets' ids. Without it the answer is that of `list_softlinks`.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: *editors
      delete_ids: {status: 200, error: delete_ids array required}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/curation.yaml#/SoftlinkRemoval"}
    responses:
      "200":
        description: The softlinks that are left, or `delete_ids array required`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/curation.yaml#/SoftlinkList"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              softlinks: [{node_id: 2200019, title: Oatcakes, hits: 14}]
              message: Deleted 1 softlink(s)
              deleted_count: 1
