NodeParameters:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [node, available_parameters, current_parameters]
  properties:
    node: {$ref: "common.yaml#/NodeRef"}
    available_parameters: {type: array, items: {$ref: "#/AvailableParameter"}}
    current_parameters: {type: array, items: {$ref: "#/CurrentParameter"}}
AvailableParameter:
  type: object
  required: [name, description, type]
  properties:
    name: {type: string, example: prevent_nuke}
    description: {type: string, example: The node cannot be deleted.}
    type: {type: string, enum: [string]}
CurrentParameter:
  type: object
  required: [name, value]
  properties:
    name: {type: string, example: prevent_nuke}
    value: {type: string, example: "1"}
ParameterName:
  type: object
  required: [node_id, param_name]
  properties:
    node_id: {$ref: "common.yaml#/IdInput"}
    param_name: {type: string, minLength: 1, example: prevent_nuke}
ParameterSetting:
  allOf:
    - $ref: "#/ParameterName"
  required: [param_value]
  properties:
    param_value: {$ref: "#/ParameterValue"}
ParameterValue:
  description: Stored as text. A switch is on unless it is empty or 0.
  oneOf:
    - {type: string, maxLength: 1000}
    - {type: integer, format: int64, minimum: -9007199254740991, maximum: 9007199254740991}
  example: "1"
ParameterDeleted:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [action, node_id, param_name]
  properties:
    action: {type: string, enum: [deleted]}
    node_id: {$ref: "common.yaml#/Id"}
    param_name: {type: string, example: prevent_nuke}
ParameterSet:
  allOf:
    - $ref: "#/ParameterDeleted"
  required: [param_value]
  properties:
    action: {type: string, enum: [set]}
    param_value: {type: string, example: "1"}
