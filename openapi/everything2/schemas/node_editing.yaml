SystemNode:
  type: object
  required: [node_id, title, nodeType, author_user, maintainedby_user, createtime, editableFields]
  properties:
    node_id: {type: integer, format: int64, example: 262}
    title: {type: string, example: Epicenter}
    nodeType: {type: string, example: nodelet}
    author_user: {$ref: "common.yaml#/OptionalPair"}
    maintainedby_user: {$ref: "common.yaml#/OptionalPair"}
    createtime: {$ref: "common.yaml#/SqlTime"}
    editableFields: {type: array, items: {type: string}, example: [title, maintainedby_user]}
SystemNodeChanges:
  type: object
  properties:
    title: {$ref: "common.yaml#/TitleInput"}
    maintainedby_user: {$ref: "common.yaml#/OptionalIdInput"}
NodeEdited:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [node_id, title, nodeType, updatedFields]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: House rules}
    nodeType: {type: string, example: document}
    updatedFields: {type: array, items: {type: string}, example: [title]}
SystemNodeEdited:
  allOf:
    - $ref: "#/NodeEdited"
  required: [maintainedby_user]
  properties:
    maintainedby_user: {$ref: "common.yaml#/OptionalPair"}
NodeFields:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [node_id, title, nodeType, fields]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: House rules}
    nodeType: {type: string, example: document}
    fields:
      type: object
      additionalProperties: {$ref: "#/NodeField"}
      example:
        title: {value: House rules, type: varchar(240), inputType: text, maxLength: 240}
NodeField:
  type: object
  required: [value, type, inputType, maxLength]
  properties:
    value: {type: string}
    type: {type: string, description: The column's type.}
    inputType: {type: string, enum: [text, textarea, number, datetime]}
    maxLength: {type: integer, nullable: true}
NodeFieldChanges:
  type: object
  required: [fields]
  properties:
    fields: {$ref: "#/EditableFields"}
EditableFields:
  type: object
  description: Any other name is skipped, as is `doctext` on a type without one.
  properties:
    title: {$ref: "common.yaml#/TitleInput"}
    doctext: {type: string, example: <p>Be kind.</p>}
