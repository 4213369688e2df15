node:
  post:
    tags: [resurrection]
    operationId: resurrect_node
    summary: Bring back a deleted node
    description: |
      For 30 days after it was deleted. It returns with its id, title, author, text, parameters and
      notes. Its saved versions, its editor cool, all links from and to it, its place in groups,
      and a group's or e2node's members are lost.

      | Type | Also |
      |---|---|
      | Writeup | Has its votes and C!s, and counts for its author again. It goes last in its former e2node, or else in the one that its title names, and is retitled to match. |
      | Draft | Is numbered if another of the author's drafts has its title. |
      | Poll | Has its votes. It is closed if another poll has become the current one. |
      | User | Has their password, balances, settings, suspensions and picture, but no messages. They must log in again. |
    x-scope: admin
    x-example-login: root
    x-refusals:
      guest: {status: 401}
      role: {status: 200, error: Permission denied. Only admins can resurrect nodes}
      body: {status: 200, error: Invalid request data}
      node_id: {status: 200, error: Invalid node ID}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/resurrection.yaml#/ResurrectionRequest"}
    responses:
      "200":
        description: >-
          The node is back, or `Permission denied…`, `Invalid request data` or `Invalid node ID`, or
          a sentence if the node is alive, there is no copy of it, or another node has taken its
          title.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/resurrection.yaml#/Resurrected"
                - $ref: "../schemas/resurrection.yaml#/ResurrectionFailure"
        links:
          Read: {operationId: get_node, parameters: {id: "$response.body#/node_id"}}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
