parameters:
  get:
    tags: [node_parameters]
    operationId: get_node_parameters
    summary: List a node's parameters
    description: Those that its type allows and those that are set, each sorted by name.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: &editors {status: 200, error: Access denied. Editors and admins only.}
      node_id: &no_node {status: 200, error: node_id is required}
    parameters:
      - name: node_id
        in: query
        description: >-
          The id of a node of any type. A nodetype's parameters hold for all nodes of that type.
        schema: {type: integer, format: int64, minimum: 1}
        required: true
        example: 2200007
    responses:
      "200":
        description: >-
          The parameters, or `node_id is required` or `No such node: <id>`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/node_parameters.yaml#/NodeParameters"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              node: {node_id: 2200007, title: kettle club, type: usergroup}
              available_parameters:
                - name: allow_message_archive
                  description: Asks clients to offer an archive of the group's messages.
                  type: string
                - name: disable_bookmark
                  description: The node cannot be bookmarked.
                  type: string
              current_parameters: [{name: usergroup_owner, value: "2200001"}]
        links:
          Set:
            operationId: set_node_parameter
            requestBody:
              node_id: "$response.body#/node/node_id"
              param_name: "$response.body#/available_parameters/0/name"

set:
  post:
    tags: [node_parameters]
    operationId: set_node_parameter
    summary: Set a parameter
    description: >-
      Only admins may write to a user or usergroup. A parameter on a node type holds for all of its
      nodes. `level_override` takes a level and `usergroup_owner` a user's id.
    x-scope: editor
    x-example-login: odile
    x-refusals: &refusals
      role: *editors
      body: {status: 200, error: Invalid JSON in request body}
      node_id: *no_node
      param_name: {status: 200, missing: param_name is required}
      param_value: {status: 200, missing: param_value is required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/node_parameters.yaml#/ParameterSetting"}
    responses:
      "200":
        description: >-
          The value, or a refusal for a missing field, `No such node: <id>` or `Parameter '<name>'
          is not valid for node type '<type>'`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/node_parameters.yaml#/ParameterSet"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          Delete:
            operationId: delete_node_parameter
            requestBody:
              node_id: "$response.body#/node_id"
              param_name: "$response.body#/param_name"

delete:
  post:
    tags: [node_parameters]
    operationId: delete_node_parameter
    summary: Delete a parameter
    description: Succeeds also if it was not set.
    x-scope: editor
    x-example-login: odile
    x-refusals: *refusals
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/node_parameters.yaml#/ParameterName"}
    responses:
      "200":
        description: It is gone, or a refusal as from `set_node_parameter`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/node_parameters.yaml#/ParameterDeleted"
                - $ref: "../schemas/common.yaml#/Failure"
