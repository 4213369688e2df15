rename:
  post:
    tags: [bulk_curation]
    operationId: rename_e2nodes
    summary: Rename several e2nodes
    description: >-
      In order, so a later item can take a title that an earlier one freed. Each renamed e2node is
      also repaired: its writeups are retitled and, unless their order is locked, sorted.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: &editors {status: 200, error: Permission denied}
      body: &invalid {status: 200, error: Invalid request body}
      renames: &list {<<: *invalid, too_many: A list may have 500 items}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/bulk_curation.yaml#/RenameBatch"}
    responses:
      "200":
        description: >-
          What became of each item, or `Permission denied`, `Invalid request body` or `A list may
          have 500 items`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/bulk_curation.yaml#/RenameReport"
                - $ref: "../schemas/common.yaml#/Failure"

delete:
  post:
    tags: [bulk_curation]
    operationId: delete_nodeshells
    summary: Delete several nodeshells
    description: >-
      Deletes those of the e2nodes that have no writeups and no firmlinks of their own.
      `resurrect_node` can bring them back.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: *editors
      body: *invalid
      nodeshells: *list
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/bulk_curation.yaml#/NodeshellBatch"}
    responses:
      "200":
        description: >-
          What became of each item, or `Permission denied`, `Invalid request body` or `A list may
          have 500 items`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/bulk_curation.yaml#/NodeshellReport"
                - $ref: "../schemas/common.yaml#/Failure"
