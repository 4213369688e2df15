document:
  parameters:
    - name: id
      in: path
      required: true
      description: The `node_id` of a document. `find_node` finds it from a title.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200008
  put:
    tags: [documents]
    operationId: save_document
    summary: Save a document's text
    description: For its author and editors. Read it with `get_node`.
    x-example-login: odile
    x-refusals:
      not_found: {status: 200, error: Document not found}
      role: {status: 200, error: Permission denied}
      guest: {status: 401}
      doctext: {status: 200, missing: Missing doctext}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/documents.yaml#/DocumentText"}
    responses:
      "200":
        description: >-
          The document, or `Document not found`, `Permission denied` or `Missing doctext`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/documents.yaml#/DocumentSaved"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          Get: {operationId: get_node, parameters: {id: $request.path.id}}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
