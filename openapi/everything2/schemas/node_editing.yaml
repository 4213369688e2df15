SystemNode:
  type: object
  description: A nodelet, nodetype or superdoc.
  required: [node_id, title, nodeType, author_user, maintainedby_user, createtime, editableFields]
  properties:
    node_id:
      type: integer
      format: int64
      description: Those of built-in nodes are the same in every installation.
      example: 262
    title: {type: string, description: Unique among the nodes of its type., example: Epicenter}
    nodeType: {type: string, description: "`nodelet`, `nodetype` or `superdoc`.", example: nodelet}
    author_user:
      $ref: "common.yaml#/OptionalPair"
      description: The user or usergroup that owns it. Null if they were deleted.
      example: {node_id: 114, title: gods}
    maintainedby_user:
      $ref: "common.yaml#/OptionalPair"
      description: The user who looks after it, or null if nobody does.
    createtime:
      $ref: "common.yaml#/SqlTime"
      description: When the node was made, in UTC as `YYYY-MM-DD hh:mm:ss`.
      example: "1999-11-13 00:00:00"
    editableFields:
      type: array
      description: The keys that `edit_system_node` takes.
      items: {type: string}
      example: [title, maintainedby_user]
SystemNodeChanges:
  type: object
  description: Needs at least one of the two.
  properties:
    title:
      $ref: "common.yaml#/TitleInput"
      description: A new name, which no other node of its type may have. Unchanged if left out.
      example: Epicentre
    maintainedby_user:
      $ref: "common.yaml#/OptionalIdInput"
      description: >-
        The id of the user who is to look after it. Null or 0 means nobody. Unchanged if left out.
      example: 2200003
NodeEdited:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [node_id, title, nodeType, updatedFields]
  properties:
    node_id: {$ref: "common.yaml#/Id", description: The id from the request's path., example: 262}
    title: {type: string, description: The node's name after the edit., example: Epicentre}
    nodeType:
      type: string
      description: The kind of node, as `type` names it elsewhere.
      example: nodelet
    updatedFields:
      type: array
      description: The names of the fields that were set, whether or not they differed.
      items: {type: string}
      example: [title, maintainedby_user]
SystemNodeEdited:
  allOf:
    - $ref: "#/NodeEdited"
  required: [maintainedby_user]
  properties:
    maintainedby_user:
      $ref: "common.yaml#/OptionalPair"
      description: The user who looks after it now, or null if nobody does.
      example: {node_id: 2200003, title: root}
NodeFields:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [node_id, title, nodeType, fields]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The id from the request's path.
      example: 2200008
    title: {type: string, description: The same as `fields.title.value`., example: House rules}
    nodeType:
      type: string
      description: The kind of node, as `type` names it elsewhere.
      example: document
    fields:
      type: object
      description: >-
        What `set_node_fields` can change, by name. `doctext` is absent from e2nodes and rooms.
      additionalProperties: {$ref: "#/NodeField"}
      example: {title: {value: House rules, type: varchar(240), inputType: text, maxLength: 240}}
NodeField:
  type: object
  description: A stored field, with hints for building a form.
  required: [value, type, inputType, maxLength]
  properties:
    value: {type: string, description: "What is stored now, without escaping or screening."}
    type: {type: string, description: "The SQL type of its column, `varchar(240)` or `text`."}
    inputType:
      type: string
      description: The form control that suits it. Triptych's fields are `text` and `textarea`.
      enum: [text, textarea, number, datetime]
    maxLength:
      type: integer
      nullable: true
      description: The most characters that it takes, or null if there is no limit.
NodeFieldChanges:
  type: object
  required: [fields]
  properties:
    fields: {$ref: "#/EditableFields"}
EditableFields:
  type: object
  description: The new values. Any other name is skipped, and at least one must take effect.
  properties:
    title:
      type: string
      description: >-
        A new name of up to 240 characters, under the rules of the node's type. The title that the
        node has is always taken back, whatever its form or length. A writeup's or a draft's may be
        as long as `create_draft` allows.
      pattern: '\S'
      example: Rules of the house
    doctext:
      type: string
      description: >-
        The whole new text, as HTML with bracket links. It is skipped for an e2node or a room.
      example: <p>Be kind.</p>
