NodeParameters:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [node, available_parameters, current_parameters]
  properties:
    node:
      $ref: "common.yaml#/NodeRef"
      description: The one that was asked for.
      example: {node_id: 2200007, title: kettle club, type: usergroup}
    available_parameters:
      type: array
      description: Those that its type allows, set or not, by name.
      items: {$ref: "#/AvailableParameter"}
    current_parameters:
      type: array
      description: Those that are set on this node itself, by name. Any on its type are not listed.
      items: {$ref: "#/CurrentParameter"}
AvailableParameter:
  type: object
  description: A parameter that may be set.
  required: [name, description, type]
  properties:
    name:
      type: string
      description: What `set_node_parameter` takes as `param_name`.
      example: allow_message_archive
    description:
      type: string
      description: What setting it does, in a sentence.
      example: Asks clients to offer an archive of the group's messages.
    type: {type: string, description: Every value is stored and returned as text., enum: [string]}
CurrentParameter:
  type: object
  description: A parameter that is set.
  required: [name, value]
  properties:
    name:
      type: string
      description: One of the names in `available_parameters`.
      example: usergroup_owner
    value:
      type: string
      description: Always text. A switch is on unless it is empty or `0`.
      example: "2200001"
ParameterName:
  type: object
  required: [node_id, param_name]
  properties:
    node_id:
      $ref: "common.yaml#/IdInput"
      description: >-
        The node that holds the parameter. A nodetype's id stands for all nodes of that type.
      example: 2200010
    param_name:
      type: string
      description: One of the `available_parameters` that `get_node_parameters` lists for the node.
      minLength: 1
      example: prevent_nuke
ParameterSetting:
  allOf:
    - $ref: "#/ParameterName"
  required: [param_value]
  properties:
    param_value:
      $ref: "#/ParameterValue"
      description: Stored as text. A switch is on unless it is empty or `0`.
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
    action:
      type: string
      description: Tells this answer from that of `set_node_parameter`.
      enum: [deleted]
    node_id: {$ref: "common.yaml#/Id", description: The node that was changed., example: 2200010}
    param_name:
      type: string
      description: The parameter that the request named.
      example: prevent_nuke
ParameterSet:
  allOf:
    - $ref: "#/ParameterDeleted"
  required: [param_value]
  properties:
    action:
      type: string
      description: Tells this answer from that of `delete_node_parameter`.
      enum: [set]
    param_value:
      type: string
      description: What was sent, as text even if it was a number.
      example: "1"
