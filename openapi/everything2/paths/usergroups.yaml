create:
  post:
    tags: [usergroups]
    operationId: create_usergroup
    summary: Create a usergroup
    description: It starts without members or an owner.
    x-scope: admin
    x-example-login: root
    x-refusals:
      guest: {status: 401}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/usergroups.yaml#/NewUsergroup"}
    responses:
      "200":
        description: The new group.
        content:
          application/json:
            schema: {$ref: "../schemas/usergroups.yaml#/Usergroup"}
            example:
              node_id: 2200039
              title: tea drinkers
              author: {node_id: 2200003, title: root, type: user}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: usergroup
              doctext: <p>We meet at four.</p>
        links:
          Get: {operationId: get_usergroup, parameters: &id {id: "$response.body#/node_id"}}
          Add: {operationId: add_group_members, parameters: *id}
          Search: {operationId: search_group_candidates, parameters: *id}
          Describe: {operationId: describe_usergroup, parameters: *id}
          Weblogify: {operationId: set_weblog_label, parameters: *id}
          Update: {operationId: update_usergroup, parameters: *id}
          Clone: {operationId: clone_usergroup, parameters: *id}
          Delete: {operationId: delete_usergroup, parameters: *id}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "409": {$ref: "../responses.yaml#/DuplicateTitle"}

usergroup:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  get:
    tags: [usergroups]
    operationId: get_usergroup
    summary: Get a usergroup
    description: Its description and its direct members.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The group.
        content:
          application/json:
            schema: {$ref: "../schemas/usergroups.yaml#/Usergroup"}
            example: &get_usergroup
              node_id: 2200007
              title: kettle club
              author: {node_id: 114, title: gods, type: usergroup}
              createtime: "2026-03-02T09:15:00Z"
              creattime: "2026-03-02T09:15:00Z"
              type: usergroup
              doctext: <p>For those who write best with a cup at hand.</p>
              group:
                - {node_id: 2200001, title: marlow, type: user}
                - {node_id: 2200002, title: odile, type: user}
                - {node_id: 2200004, title: tamsin, type: user}
      "404": {$ref: "../responses.yaml#/NotFound"}

adduser:
  parameters:
    - name: id
      in: path
      required: true
      description: The `node_id` of the group to add to. The body holds the ids of the new members.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200037
  post:
    tags: [usergroups]
    operationId: add_group_members
    summary: Add members
    description: >-
      For the group's managers: its owner, editors and admins. Only admins change who is in a
      built-in group, or in a group inside one. Users and usergroups are appended in order; members,
      unknown ids and other nodes are skipped.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/common.yaml#/IdList"}
    responses:
      "200":
        description: The members now.
        content:
          application/json:
            schema: {$ref: "../schemas/usergroups.yaml#/Roster"}
            example:
              node_id: 2200037
              title: night watch
              type: usergroup
              group:
                - node_id: 2200001
                  title: marlow
                  type: user
                  is_owner: 1
                  is_current: 1
                  flags: ""
                - node_id: 2200004
                  title: tamsin
                  type: user
                  is_owner: 0
                  is_current: 0
                  flags: +
        links:
          Remove: {operationId: remove_group_members, parameters: *id}
          Reorder: {operationId: reorder_group_members, parameters: *id}
          Leave: {operationId: leave_usergroup, parameters: *id}
          Transfer:
            operationId: transfer_usergroup
            parameters: *id
            requestBody: {new_owner_id: "$response.body#/group/0/node_id"}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "404": {$ref: "../responses.yaml#/NotFound"}

removeuser:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: remove_group_members
    summary: Remove members
    description: >-
      For those who may add members. Ids of non-members are skipped; naming the owner removes
      nobody.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/common.yaml#/IdList"}
    responses:
      "200":
        description: The members now, or `Cannot remove the group owner. Transfer ownership first.`
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/usergroups.yaml#/Roster"
                - $ref: "../schemas/common.yaml#/BooleanFailure"
            example:
              node_id: 2200007
              title: kettle club
              type: usergroup
              group:
                - node_id: 2200001
                  title: marlow
                  type: user
                  is_owner: 1
                  is_current: 1
                  flags: ""
                - {node_id: 2200002, title: odile, type: user, is_owner: 0, is_current: 0, flags: $}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "404": {$ref: "../responses.yaml#/NotFound"}

leave:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: leave_usergroup
    summary: Leave a usergroup
    description: Any direct member may leave. An owner who leaves is its owner no more.
    x-example-login: tamsin
    x-refusals:
      guest: {status: 403, error: Must be logged in to leave a group}
      not_found: &unknown {status: 404, error: Usergroup not found}
    responses:
      "200":
        description: The caller has left.
        content:
          application/json:
            schema: {$ref: "../schemas/usergroups.yaml#/GroupMessage"}
      "400":
        description: The caller is no direct member.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: You are not a member of this group}
      "403":
        description: The caller is a guest.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: Must be logged in to leave a group}
      "404": &missing
        description: There is no such usergroup.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: Usergroup not found}

reorder:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: reorder_group_members
    summary: Reorder the members
    description: For the group's managers. Members who are not listed stay, after those who are.
    x-refusals:
      guest: {status: 403}
      body: {status: 200, error: Expected array of node IDs}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/common.yaml#/IdList"}
    responses:
      "200":
        description: >-
          The members now, or `Expected array of node IDs` or `Node <id> is not in this group`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/usergroups.yaml#/GroupReordered"
                - $ref: "../schemas/common.yaml#/BooleanFailure"
            example:
              success: true
              group:
                - node_id: 2200004
                  title: tamsin
                  type: user
                  is_owner: 0
                  is_current: 0
                  flags: +
                - node_id: 2200001
                  title: marlow
                  type: user
                  is_owner: 1
                  is_current: 1
                  flags: ""
                - {node_id: 2200002, title: odile, type: user, is_owner: 0, is_current: 0, flags: $}
      "404": {$ref: "../responses.yaml#/NotFound"}

search:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  get:
    tags: [usergroups]
    operationId: search_group_candidates
    summary: Find users and groups to add
    description: For the group's managers. Up to 20 that are not yet members, sorted by title.
    x-refusals:
      guest: {status: 403}
    parameters:
      - name: q
        in: query
        description: Any part of a name, in any case. Fewer than two characters find nothing.
        schema: {type: string, default: ""}
        example: pi
    responses:
      "200":
        description: The matches.
        content:
          application/json:
            schema: {$ref: "../schemas/usergroups.yaml#/GroupCandidates"}
      "403": {$ref: "../responses.yaml#/Forbidden"}
      "404": {$ref: "../responses.yaml#/NotFound"}

description:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: describe_usergroup
    summary: Set the description
    description: For the group's managers. It may be empty.
    x-refusals:
      role: {status: 403, error: Permission denied}
      not_found: {status: 404, error: Permission denied}
      doctext: {status: 200, missing: Missing doctext parameter}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/usergroups.yaml#/GroupDescription"}
    responses:
      "200":
        description: The new description, or `Missing doctext parameter`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/usergroups.yaml#/GroupDescribed"
                - $ref: "../schemas/common.yaml#/BooleanFailure"
      "403":
        description: The caller does not manage the group.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: Permission denied}
      "404":
        description: There is no such usergroup.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: Permission denied}

transfer_ownership:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: transfer_usergroup
    summary: Hand a usergroup over
    description: The owner or an admin makes a member the owner. Editors may not.
    x-refusals:
      guest: {status: 403, error: Must be logged in}
      role: {status: 403, error: Only the owner can transfer ownership}
      not_found: *unknown
      new_owner_id: {status: 200, missing: Missing new_owner_id parameter}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/usergroups.yaml#/NewOwner"}
    responses:
      "200":
        description: >-
          The members now, or `Missing new_owner_id parameter`, `New owner must be a member of the
          group` or `New owner must be a user`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/usergroups.yaml#/OwnershipTransferred"
                - $ref: "../schemas/common.yaml#/BooleanFailure"
            example:
              success: true
              group:
                - node_id: 2200001
                  title: marlow
                  type: user
                  is_owner: 0
                  is_current: 1
                  flags: ""
                - {node_id: 2200002, title: odile, type: user, is_owner: 1, is_current: 0, flags: $}
                - node_id: 2200004
                  title: tamsin
                  type: user
                  is_owner: 0
                  is_current: 0
                  flags: +
              message: Ownership transferred to odile
      "403":
        description: The caller is a guest, or neither the owner nor an admin.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: Only the owner can transfer ownership}
      "404": *missing

weblogify:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: set_weblog_label
    summary: Label the group's weblog
    description: >-
      Names the button with which members post to the weblog, and adds the group to each member's
      `can_weblog` setting.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: &admins {status: 403, error: Only admins can modify weblog settings}
      not_found: *unknown
      ify_display: {status: 200, missing: Missing ify_display parameter}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/usergroups.yaml#/WeblogLabel"}
    responses:
      "200":
        description: The label, or `Missing ify_display parameter`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/usergroups.yaml#/WeblogLabelled"
                - $ref: "../schemas/common.yaml#/BooleanFailure"
        links:
          Undo: {operationId: remove_weblog_label, parameters: {id: $request.path.id}}
      "403": &no_admin
        description: The caller is a guest or no admin.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/BooleanFailure"}
            example: {success: false, error: Only admins can modify weblog settings}
      "404": *missing
  delete:
    tags: [usergroups]
    operationId: remove_weblog_label
    summary: Remove the weblog's label
    description: Also takes the group out of each member's `can_weblog` setting.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: *admins
      not_found: *unknown
    responses:
      "200":
        description: The label is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/usergroups.yaml#/GroupMessage"}
            example: {success: true, message: Weblog ify setting removed from kettle club}
      "403": *no_admin
      "404": *missing

update:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: update_usergroup
    summary: Change a usergroup's text
    description: >-
      `update_node`, for usergroups only.
    x-example-login: root
    x-refusals: &guests
      guest: {status: 403}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/nodes.yaml#/NodeChanges"}
    responses:
      "200":
        description: The usergroup as it is now.
        content:
          application/json:
            schema: {$ref: "../schemas/usergroups.yaml#/Usergroup"}
            example:
              <<: *get_usergroup
              doctext: <p>Best read with a cup of tea.</p>
      "404": {$ref: "../responses.yaml#/NotFound"}

delete:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: delete_usergroup
    summary: Delete a usergroup
    description: >-
      `delete_node`, for usergroups only.
    x-example-login: root
    x-aliases: ["GET /usergroups/{id}/action/delete"]
    x-refusals: *guests
    responses:
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/NodeDeleted"}
            example: {deleted: 2200007}
      "404": {$ref: "../responses.yaml#/NotFound"}

clone:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupId"
  post:
    tags: [usergroups]
    operationId: clone_usergroup
    summary: Copy a usergroup
    description: >-
      `clone_node`, for usergroups only.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: {status: 403, error: Only administrators can clone nodes}
      title:
        status: 400
        error: Title cannot be empty
        missing: Missing title for cloned node
        too_long: Title must be 240 characters or less
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/nodes.yaml#/CloneRequest"}
    responses:
      "200":
        description: The copy.
        content:
          application/json:
            schema: {$ref: "../schemas/nodes.yaml#/NodeCloned"}
            example:
              message: Node cloned successfully
              original_node_id: 2200007
              original_title: kettle club
              cloned_node_id: 2200039
              cloned_title: Spare copy
              cloned_node:
                node_id: 2200039
                title: Spare copy
                author: {node_id: 2200003, title: root, type: user}
                createtime: "2026-03-02T09:15:00Z"
                creattime: "2026-03-02T09:15:00Z"
                type: usergroup
                doctext: <p>For those who write best with a cup at hand.</p>
      "400": {$ref: "../responses.yaml#/BadCloneTitle"}
      "403": {$ref: "../responses.yaml#/CloneForbidden"}
      "404": {$ref: "../responses.yaml#/NothingToClone"}
      "409": {$ref: "../responses.yaml#/DuplicateTitle"}

by_title:
  parameters:
    - $ref: "../parameters.yaml#/UsergroupType"
    - $ref: "../parameters.yaml#/UsergroupTitle"
  get:
    tags: [usergroups]
    operationId: find_usergroup
    summary: Find a usergroup by title
    description: >-
      `find_node`, for usergroups only. Any other `type` is a 404.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The usergroup.
        content:
          application/json:
            schema: {$ref: "../schemas/usergroups.yaml#/Usergroup"}
            example: *get_usergroup
      "404": {$ref: "../responses.yaml#/NotFound"}
