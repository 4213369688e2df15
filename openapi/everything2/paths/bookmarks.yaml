bookmark:
  parameters:
    - name: id
      in: path
      required: true
      description: The id of a node that the caller can read, usually an e2node.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200019
  post:
    tags: [bookmarks]
    operationId: toggle_bookmark
    summary: Bookmark a node, or remove the bookmark
    description: >-
      Writeups, drafts and nodelets are barred unless a node parameter says otherwise, so bookmark
      the e2node. A user's display lists their bookmarks. Cool Man Eddie tells the author of a
      bookmarked writeup, unless they have `no_bookmarkinformer` or `no_bookmarknotification`.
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
