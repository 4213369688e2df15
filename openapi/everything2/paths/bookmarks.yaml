bookmark:
  parameters:
    - $ref: "../parameters.yaml#/NodeId"
  post:
    tags: [bookmarks]
    operationId: toggle_bookmark
    summary: Bookmark a node, or remove the bookmark
    description: >-
      Writeups, drafts and nodelets are barred unless a node parameter says otherwise, so bookmark
      the e2node. A user's display lists their bookmarks.
    x-refusals:
      guest: {status: 200, error: Login required}
    responses:
      "200":
        description: The state now, or `Login required`, `Node not found` or `Cannot bookmark`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/bookmarks.yaml#/BookmarkState"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
