AutosaveRequest:
  type: object
  required: [node_id, doctext]
  properties:
    node_id: {$ref: "common.yaml#/PositiveIdInput"}
    doctext: {type: string, example: <p>Dried slowly over pinewood.</p>}
Autosaved:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [saved, save_type]
  properties:
    saved: {type: integer, description: 0 if the text was the same., minimum: 0, maximum: 1, example: 1}
    save_type: {type: string, enum: [auto]}
    autosave_id:
      type: integer
      format: int64
      description: The version that holds the old text, unless that was empty.
      example: 41
    message: {type: string, description: "`no_changes`, if nothing was saved."}
SavedVersion:
  type: object
  required: [autosave_id, createtime, save_type]
  properties:
    autosave_id: {type: integer, format: int64, example: 41}
    createtime: {$ref: "common.yaml#/SqlTime"}
    save_type:
      type: string
      description: "`manual` if a draft's update or a restore replaced this text."
      enum: [auto, manual]
Autosave:
  allOf:
    - $ref: "#/SavedVersion"
  required: [doctext]
  properties:
    doctext: {type: string, example: <p>Smoky.</p>}
AutosaveList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [node_id, autosaves]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    autosaves: {type: array, items: {$ref: "#/Autosave"}}
VersionOutline:
  allOf:
    - $ref: "#/SavedVersion"
  required: [content_length, preview]
  properties:
    content_length: {type: integer, description: In bytes of UTF-8., example: 13}
    preview: {type: string, description: The first 100 characters., example: <p>Smoky.</p>}
VersionHistory:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [node_id, versions]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    versions: {type: array, items: {$ref: "#/VersionOutline"}}
AutosaveRestored:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [restored_from, node_id]
  properties:
    restored_from: {type: integer, format: int64, example: 41}
    node_id: {$ref: "common.yaml#/Id"}
AutosaveDeleted:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [deleted]
  properties:
    deleted: {type: integer, format: int64, example: 41}
