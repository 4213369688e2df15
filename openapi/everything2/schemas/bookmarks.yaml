BookmarkState:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [action, bookmarked]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Bookmark added
    action:
      type: string
      description: Which way the call toggled the bookmark.
      enum: [bookmarked, unbookmarked]
    bookmarked:
      type: integer
      description: 1 if the node is now among the caller's bookmarks.
      minimum: 0
      maximum: 1
      example: 1
