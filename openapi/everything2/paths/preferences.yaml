get:
  get:
    tags: [preferences]
    operationId: get_preferences
    summary: Get the preferences
    description: All of them, set or not.
    responses:
      "200":
        description: The preferences.
        content:
          application/json:
            schema: {$ref: "../schemas/preferences.yaml#/Preferences"}
      "401": &guest {$ref: "../responses.yaml#/Unauthorized"}

set:
  post:
    tags: [preferences]
    operationId: set_preferences
    summary: Set preferences
    description: >-
      Changes those that are sent, all or none. **An unknown key or a bad value is a 401**, and a
      body that is empty or no object a 400.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/preferences.yaml#/PreferenceChanges"}
    responses:
      "200":
        description: All preferences as they are now.
        content:
          application/json:
            schema: {$ref: "../schemas/preferences.yaml#/Preferences"}
            x-example: {vit_hidenodeinfo: 1, num_newwus: 25}
      "401": {description: "The caller is a guest, or a key or value is not allowed. No body."}

vars:
  get:
    tags: [preferences]
    operationId: get_developer_vars
    summary: Get the stored settings
    description: >-
      The caller's preferences that differ from their defaults, and what else the account has set or
      holds, all as strings. `nodelets` is always there.
    x-scope: developer
    x-example-login: root
    x-refusals:
      role: {status: 401}
    responses:
      "200":
        description: The settings.
        content:
          application/json:
            schema: {$ref: "../schemas/preferences.yaml#/DeveloperVars"}
      "401": {description: The caller is a guest or no developer. No body.}

nodelets:
  get:
    tags: [preferences]
    operationId: list_nodelets
    summary: List the sidebar's boxes
    description: In the saved order. There are none until some are saved.
    responses:
      "200":
        description: The nodelets.
        content:
          application/json:
            schema: {$ref: "../schemas/preferences.yaml#/NodeletList"}
            x-example: {nodelets: []}
      "401": *guest
  post:
    tags: [preferences]
    operationId: set_nodelets
    summary: Choose the sidebar's boxes
    description: >-
      Replaces the list. The nodelets have fixed ids, such as 91 Other Users, 262 Epicenter, 263 New
      Writeups and 170070 Chatterbox; `GET /nodes/lookup/nodelet/{title}` finds the others.
    x-refusals:
      body: {status: 400, error: invalid_json}
      nodelet_ids: {status: 400, error: invalid_nodelet_ids, item: invalid_nodelet_id}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/preferences.yaml#/NodeletOrder"}
    responses:
      "200":
        description: The list is saved.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Ok"}
        links:
          List: {operationId: list_nodelets}
      "400":
        description: >-
          `invalid_json`, `invalid_nodelet_ids` for no array, or `invalid_nodelet_id` for an element
          that is no id.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: invalid_nodelet_id, message: Nodelet ids are digits}
      "401": *guest
      "404":
        description: An id is not a nodelet's.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: nodelet_not_found, message: There is no nodelet 7}

staff:
  post:
    tags: [preferences]
    operationId: set_staff_preferences
    summary: Set an editor's preferences and macros
    description: >-
      Both are the caller's own. Unlike `set_preferences`, it skips an unknown key or a bad value
      and stores the rest. `post_chatter` says how `/macro` runs a macro.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      guest: {status: 401}
      role: {status: 200, error: Editor access required}
      body: {status: 200, error: Invalid request data}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/preferences.yaml#/StaffPreferences"}
    responses:
      "200":
        description: They are stored, or `Editor access required` or `Invalid request data`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/common.yaml#/Ok"
                - $ref: "../schemas/common.yaml#/Failure"
      "401": *guest
