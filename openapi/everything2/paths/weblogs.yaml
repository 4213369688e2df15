available:
  get:
    tags: [weblogs]
    operationId: list_weblog_groups
    summary: List the caller's weblogs
    description: The groups that the caller is directly in, by title. A guest has none.
    security: &anyone [{}, {cookie: []}]
    responses:
      "200":
        description: The groups.
        content:
          application/json:
            schema: {$ref: "../schemas/weblogs.yaml#/WeblogGroups"}
            example:
              success: 1
              groups:
                - {node_id: 2200007, title: kettle club}
                - {node_id: 2200037, title: night watch}
        links:
          Read: {operationId: get_weblog, parameters: &first {id: "$response.body#/groups/0/node_id"}}
          Post: {operationId: add_weblog_entry, parameters: *first}

weblog:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  get:
    tags: [weblogs]
    operationId: get_weblog
    summary: Read a group's weblog
    description: >-
      The latest link first, without drafts. `can_remove` is 1 for admins and the group's owner.
    security: *anyone
    parameters:
      - name: limit
        in: query
        description: The size of a page. It is kept within 1 to 20.
        schema: {type: integer, default: 5}
        x-adjust: {min: 1, max: 20, invalid: 5}
      - $ref: "../parameters.yaml#/Offset"
    responses:
      "200":
        description: The entries, or `Invalid weblog_id` or `Weblog not found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/weblogs.yaml#/Weblog"
                - $ref: "../schemas/common.yaml#/Failure"
  post:
    tags: [weblogs]
    operationId: add_weblog_entry
    summary: Post a node to a weblog
    description: >-
      For the group's members and admins. The node must have a `doctext` and be no usergroup.
      Posting it again restores a removed entry and makes the caller its linker. On a weblog's
      paths, a wrong method gets a 405 with `Method not allowed`.
    x-refusals:
      guest: &guests {status: 200, error: Must be logged in}
      body: &no_node {status: 200, error: Missing to_node parameter}
      to_node: *no_node
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/weblogs.yaml#/NewWeblogEntry"}
    responses:
      "200":
        description: The entry, or what is wrong with the caller, the group or the node.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/weblogs.yaml#/WeblogEntryAdded"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          Remove:
            operationId: remove_weblog_entry
            parameters: {id: "$response.body#/weblog_id", to_node: "$response.body#/to_node"}

entry:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
    - name: to_node
      in: path
      required: true
      description: The id of the linked node.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200018
  delete:
    tags: [weblogs]
    operationId: remove_weblog_entry
    summary: Remove an entry from a weblog
    description: For admins, the group's owner and whoever linked it.
    x-refusals:
      guest: *guests
    responses:
      "200":
        description: >-
          It is gone, or `Must be logged in`, `Invalid weblog_id or to_node`, `Weblog not found`,
          `Permission denied` or `Entry not found or already removed`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/common.yaml#/OkMessage"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Entry removed}

unlink:
  post:
    tags: [weblogs]
    operationId: unlink_weblog_entry
    summary: Remove an entry from any weblog
    description: Like `remove_weblog_entry`, but it also succeeds if there is no such entry or group.
    x-scope: admin
    x-example-login: root
    x-refusals:
      guest: {status: 200, error: Login required}
      role: {status: 200, error: Admin access required}
      weblog_id: {status: 200, error: Missing weblog_id}
      node_id: {status: 200, error: Missing node_id}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/weblogs.yaml#/WeblogEntryReference"}
    responses:
      "200":
        description: >-
          The weblog no longer has it, or `Login required`, `Admin access required`, `Missing
          weblog_id` or `Missing node_id`. An id that is not digits counts as missing.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/common.yaml#/OkMessage"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Entry removed}

menu:
  post:
    tags: [weblogs]
    operationId: update_weblog_menu
    summary: Choose the weblogs in one's menu
    description: |
      Stores how a client offers the weblogs that the caller can post to. It changes only these
      settings, which `get_developer_vars` shows as `"1"` or not at all:

      | Setting | Is set |
      |---|---|
      | `nameifyweblogs` | As `nameifyWeblogs` says |
      | `hide_weblog_<id>` | While that group is hidden |
      | `hidden_weblog` | While any group is |
    x-refusals:
      body: {status: 200, error: Invalid request data}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/weblogs.yaml#/WeblogMenu"}
    responses:
      "200":
        description: The settings are stored, or `Invalid request data`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/common.yaml#/Ok"
                - $ref: "../schemas/common.yaml#/Failure"
      "401": {$ref: "../responses.yaml#/Unauthorized"}
