BookmarkState:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [action, bookmarked]
  properties:
    message: {type: string, example: Bookmark added}
    action: {type: string, enum: [bookmarked, unbookmarked]}
    bookmarked: {type: integer, minimum: 0, maximum: 1, example: 1}
