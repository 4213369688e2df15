document:
  parameters:
    - $ref: "../parameters.yaml#/NodeId"
  put:
    tags: [documents]
    operationId: save_document
    summary: Save a document's text
    description: For its author and editors. Read it with `get_node`.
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
