DocumentText:
  type: object
  required: [doctext]
  properties:
    doctext:
      type: string
      description: The whole new text, as HTML with bracket links. It may be empty.
      example: <p>Be kind.</p>
DocumentSaved:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [document]
  properties:
    document: {$ref: "#/SavedDocument"}
SavedDocument:
  type: object
  description: The document as it is now.
  required: [node_id, title, doctext]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The id from the request's path.
      example: 2200008
    title:
      type: string
      description: The document's name, which saving leaves as it is.
      example: House rules
    doctext:
      type: string
      description: >-
        The saved text, as HTML with bracket links. It comes as it was sent, so screen it before you
        show it.
      example: <p>Be kind.</p>
