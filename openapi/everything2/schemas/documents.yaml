DocumentText:
  type: object
  required: [doctext]
  properties:
    doctext: {type: string, example: <p>Be kind.</p>}
DocumentSaved:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [document]
  properties:
    document: {$ref: "#/SavedDocument"}
SavedDocument:
  type: object
  required: [node_id, title, doctext]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: House rules}
    doctext: {type: string, example: <p>Be kind.</p>}
