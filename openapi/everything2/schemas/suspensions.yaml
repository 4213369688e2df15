UserSuspensions:
  type: object
  required: [username, user_id, suspensions, available_types]
  properties:
    username: {type: string, example: marlow}
    user_id: {$ref: "common.yaml#/Id"}
    suspensions: {type: array, description: One for each available type., items: {$ref: "#/SuspensionState"}}
    available_types: {type: array, items: {$ref: "#/SuspensionType"}}
SuspensionType:
  type: object
  required: [node_id, title, description]
  properties:
    node_id: &type_id {type: integer, format: int64, example: 1877740}
    title: &title {type: string, example: chat}
    description: &description {type: string, example: May not post chatter.}
SuspensionState:
  type: object
  required: [type, type_id, description, suspended, suspended_by, started]
  properties:
    type: *title
    type_id: *type_id
    description: *description
    suspended: {$ref: "common.yaml#/Flag"}
    suspended_by: {type: string, nullable: true, example: null}
    started:
      allOf:
        - $ref: "common.yaml#/SqlTime"
      nullable: true
      example: null
SuspensionRequest:
  type: object
  required: [username, sustype_id]
  properties:
    username: {type: string, minLength: 1}
    sustype_id: {$ref: "common.yaml#/PositiveIdInput"}
  example: {username: Klaproth, sustype_id: 1877740}
