names:
  get:
    tags: [searches]
    operationId: complete_name
    summary: Complete a name
    description: Users and usergroups whose title begins with `q`, sorted by title.
    security: [{}, {cookie: []}]
    x-refusals:
      q: {status: 200, error: Search term (q) is required}
      scope:
        status: 200
        error: >-
          Invalid scope. Must be one of: users, usergroups, users_and_groups, group_addable,
          message_recipients
    parameters:
      - name: q
        in: query
        description: The beginning of a title, in any case. It is trimmed, and has no wildcards.
        schema: {type: string, pattern: "\\S"}
        required: true
        example: mar
      - name: scope
        in: query
        description: >-
          `group_addable` leaves out the direct members of `group_id`. `message_recipients` is the
          users who do not block the caller and the caller's groups, with a forwarding account
          replaced by its target, unless that was deleted.
        schema:
          type: string
          enum: [users, usergroups, users_and_groups, group_addable, message_recipients]
          default: users
      - name: limit
        in: query
        description: How many matches. Anything outside 1 to 100 counts as 20.
        schema: {type: integer, default: 20}
        x-adjust: {min: 1, max: 100, below: 20, above: 20, invalid: 20}
      - name: group_id
        in: query
        description: >-
          The id of the usergroup to add to. `group_addable` needs it, and other scopes ignore it.
        schema: {type: integer, format: int64}
        x-adjust: {invalid: 0}
    responses:
      "200":
        description: >-
          The matches, or a refusal for a missing `q`, an unknown `scope` or a missing `group_id`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/searches.yaml#/NameMatches"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          First: {operationId: get_node, parameters: {id: "$response.body#/results/0/node_id"}}

writeups:
  get:
    tags: [searches]
    operationId: list_user_writeups
    summary: List a user's writeups
    description: Hidden ones too. Ties are ordered by rising id.
    security: [{}, {cookie: []}]
    x-refusals:
      username: {status: 400, error: username parameter is required}
    parameters:
      - name: username
        in: query
        description: The author's name, in any case.
        schema: {type: string, minLength: 1}
        required: true
        example: marlow
      - name: page
        in: query
        description: Counted from 1. One past the last has no writeups.
        schema: {type: integer, format: int64, default: 1}
        x-adjust: {min: 1, invalid: 1}
      - name: per_page
        in: query
        description: The size of a page. Anything outside 1 to 100 counts as 50.
        schema: {type: integer, default: 50}
        x-adjust: {min: 1, max: 100, below: 50, above: 50, invalid: 50}
      - name: orderby
        in: query
        description: >-
          `random`, or `publishtime`, `title`, `reputation`, `type`, `hits` or `cools` followed by
          `_asc` or `_desc`. Anything else sorts as the default does.
        schema: {type: string, default: publishtime_desc}
      - name: filter_hidden
        in: query
        description: >-
          For the author and editors, 1 lists only writeups that are not hidden, and 2 only hidden
          ones.
        schema: {type: integer, default: 0}
        x-adjust: {invalid: 0}
    responses:
      "200":
        description: One page, or `User not found`. Neither has a `success` key.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/searches.yaml#/AuthorWriteups"
                - $ref: "../schemas/searches.yaml#/AuthorNotFound"
            example:
              username: marlow
              user_id: 2200001
              writeups:
                - node_id: 2200011
                  title: Lapsang souchong (thing)
                  parent_id: 2200010
                  parent_title: Lapsang souchong
                  writeup_type: thing
                  cools: 0
                  publishtime: "2026-03-02 09:15:00"
                  hits: 412
                  reputation: 1
                  hidden: 0
                  upvotes: 2
                  downvotes: 1
                - node_id: 2200014
                  title: Slack water (idea)
                  parent_id: 2200013
                  parent_title: Slack water
                  writeup_type: idea
                  cools: 2
                  publishtime: "2026-03-02 09:15:00"
                  hits: 268
                  reputation: 2
                  hidden: 0
                  upvotes: 2
                  downvotes: 0
              total: 2
              page: 1
              per_page: 50
              total_pages: 1
              orderby: publishtime_desc
              can_see_rep: 1
              is_self: 1
              is_editor: 0
        links:
          First: {operationId: get_writeup, parameters: {id: "$response.body#/writeups/0/node_id"}}
      "400":
        description: No name was sent.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: username parameter is required}

nodes:
  get:
    tags: [searches]
    operationId: list_nodes
    summary: List the nodes of a type
    description: >-
      A page holds 100 for admins, 75 for editors and 60 for developers. Drafts that the caller may
      not read are left out.
    x-scope: editor or developer
    x-example-login: odile
    x-refusals:
      role: {status: 200, error: Access denied}
      type_id: {status: 200, error: Invalid type ID}
    parameters:
      - name: type_id
        in: query
        description: >-
          The type's node id, such as 3 for documents. `find_node` gives it for the type `nodetype`.
        schema: {type: integer, format: int64, minimum: 1}
        required: true
        example: 3
      - name: sort1
        in: query
        description: >-
          The order, which is `id`, `name`, `author` or `create`, then `A` for ascending or `D` for
          descending. Anything else is ignored.
        schema: {type: string}
        example: nameA
      - name: sort2
        in: query
        description: The order of those that `sort1` leaves tied, spelt in the same way.
        schema: {type: string}
      - name: filter_user
        in: query
        description: Only nodes by this user or usergroup. An unknown name is ignored.
        schema: {type: string}
      - name: filter_user_not
        in: query
        description: If true, lists the nodes that are not by `filter_user`.
        schema: {type: boolean, default: false}
      - $ref: "../parameters.yaml#/Offset"
    responses:
      "200":
        description: One page, or `Access denied` or `Invalid type ID`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/searches.yaml#/NodeList"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          First: {operationId: get_node, parameters: {id: "$response.body#/nodes/0/node_id"}}
