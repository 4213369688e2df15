system_node:
  parameters: &system_id
    - name: id
      in: path
      required: true
      description: The id of a nodelet, nodetype or superdoc.
      schema: {type: integer, format: int64, minimum: 0}
      example: 262
  get:
    tags: [node_editing]
    operationId: get_system_node
    summary: Get a system node
    description: A nodelet, nodetype or superdoc, and who maintains it.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: &admins {status: 403, error: Admin access required}
    responses:
      "200":
        description: The node.
        content:
          application/json:
            schema: {$ref: "../schemas/node_editing.yaml#/SystemNode"}
            example:
              node_id: 262
              title: Epicenter
              nodeType: nodelet
              author_user: {node_id: 114, title: gods}
              maintainedby_user: null
              createtime: "1999-11-13 00:00:00"
              editableFields: [title, maintainedby_user]
        links:
          Edit: {operationId: edit_system_node, parameters: &id {id: $request.path.id}}
      "403": &barred
        description: The caller is no admin, or the node is of another type.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Node type not editable, message: This is no system node}
      "404": &missing
        description: There is no such node.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Node not found, message: Node not found}

edit:
  parameters: *system_id
  post:
    tags: [node_editing]
    operationId: edit_system_node
    summary: Edit a system node
    description: Changes its title, its maintainer or both.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: *admins
      body: {status: 400, error: Invalid request body}
      title: {status: 400, error: Invalid title}
      maintainedby_user: {status: 400, error: Invalid maintainer}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/node_editing.yaml#/SystemNodeChanges"}
    responses:
      "200":
        description: The node now.
        content:
          application/json:
            schema: {$ref: "../schemas/node_editing.yaml#/SystemNodeEdited"}
            example:
              success: 1
              message: Node updated
              node_id: 262
              title: Epicentre
              nodeType: nodelet
              updatedFields: [title, maintainedby_user]
              maintainedby_user: {node_id: 2200003, title: root}
      "400":
        description: >-
          `Invalid request body`, `Invalid title`, `Invalid maintainer` or `No changes`.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: No changes, message: No changes}
      "403": *barred
      "404": *missing
      "409":
        description: A node of this type has the title already.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Duplicate title, message: Duplicate title}

basicedit:
  parameters:
    - $ref: "../parameters.yaml#/NodeId"
  get:
    tags: [node_editing]
    operationId: get_node_fields
    summary: Get a node's raw fields
    description: >-
      `title`, and `doctext` where the type has one.
    x-scope: admin
    x-example-login: root
    x-refusals:
      guest: &guests {status: 401}
      role: &superusers {status: 200, error: Superuser access required}
    responses:
      "200":
        description: The fields, or `Superuser access required` or `Node not found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/node_editing.yaml#/NodeFields"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
            example:
              success: 1
              node_id: 2200008
              title: House rules
              nodeType: document
              fields:
                title: {value: House rules, type: varchar(240), inputType: text, maxLength: 240}
                doctext:
                  value: >-
                    <p>Write what you know, link what you mention, and say why when you vote
                    down.</p>
                  type: text
                  inputType: textarea
                  maxLength: null
        links:
          Set: {operationId: set_node_fields, parameters: *id}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
  post:
    tags: [node_editing]
    operationId: set_node_fields
    summary: Set a node's raw fields
    description: >-
      Works on a node of any type. A new title follows the rules of that type, which `clone_node`
      lists. An e2node's is cleaned as by `rename_e2node`, and its writeups are renamed with it.
    x-scope: admin
    x-example-login: root
    x-refusals:
      guest: *guests
      role: *superusers
      body: {status: 200, error: Invalid request body}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/node_editing.yaml#/NodeFieldChanges"}
    responses:
      "200":
        description: >-
          What changed, or `Superuser access required`, `Node not found`, `Invalid request body`,
          `No changes`, `Duplicate title`, or a sentence on what is wrong with the title.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/node_editing.yaml#/NodeEdited"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
            example:
              success: 1
              message: Node updated
              node_id: 2200008
              title: Rules of the house
              nodeType: document
              updatedFields: [title, doctext]
      "401": {$ref: "../responses.yaml#/Unauthorized"}
