DraftStatus:
  type: string
  description: >-
    An author may set the first five, and `removed` marks a writeup that an editor took down,
    until an editor republishes it. Whatever the status, only the author and editors can read a
    draft.
  enum: [private, shared, findable, review, public, removed, insured, nuked]
DraftSummary:
  type: object
  description: A draft without its text.
  required: [node_id, title, status]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The draft keeps this id when it is published as a writeup.
      example: 2200025
    title:
      type: string
      description: >-
        A working title, which may have been cleaned, or numbered to differ from the author's other
        drafts. Publishing replaces it.
      example: Spring tides
    status: {$ref: "#/DraftStatus"}
Draft:
  allOf:
    - $ref: "#/DraftSummary"
  description: An unpublished text.
  required: [doctext, createtime]
  properties:
    doctext:
      type: string
      description: >-
        The whole text, as HTML with bracket links. It comes as it was sent, so screen it before you
        show it.
      example: <p>They have nothing to do with the season. Check the moon, then finish this.</p>
    createtime:
      $ref: "common.yaml#/SqlTime"
      description: When it was started, in UTC as `YYYY-MM-DD hh:mm:ss`. Changes do not move it.
ListedDraft:
  allOf:
    - $ref: "#/Draft"
  description: A draft, with its status in two more spellings.
  required: [publication_status, status_title]
  properties:
    publication_status:
      type: integer
      description: >-
        The id of the built-in node that stands for `status`, such as 2035425 for `private`.
      example: 2035425
    status_title: {$ref: "#/DraftStatus", description: Always the same as `status`.}
DraftList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [drafts, pagination]
  properties:
    drafts:
      type: array
      description: One page of the caller's own, newest first.
      items: {$ref: "#/ListedDraft"}
    pagination: {$ref: "#/DraftPagination"}
Pagination:
  type: object
  description: Where a page lies in its list.
  required: [limit, offset, total]
  properties:
    limit:
      type: integer
      description: The page size in force, which may differ from the one asked for.
      example: 20
    offset: {type: integer, format: int64, description: How many items were skipped., example: 0}
    total:
      type: integer
      format: int64
      description: How many items all pages have together.
      example: 1
DraftPagination:
  allOf:
    - $ref: "#/Pagination"
  required: [has_more]
  properties:
    has_more: {type: boolean, description: Whether another page follows.}
DraftMatches:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [drafts]
  properties:
    drafts:
      type: array
      description: Those that match and that the caller may read, newest first.
      items: {$ref: "#/Draft"}
    query:
      type: string
      description: "`q` after trimming. Absent if it was too short."
      example: tides
    message: {type: string, description: "Says that `q` was too short, and is otherwise absent."}
DraftFound:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [draft]
  properties:
    draft: {$ref: "#/Draft"}
NewDraft:
  type: object
  properties:
    title:
      type: string
      description: >-
        A working title. It loses `[`, `]`, `<`, `>`, `|` and spare white space. An empty one
        becomes `untitled draft`, and one that the author has already gains ` (1)`, ` (2)` and so
        on. It has up to 240 characters, which a part in parentheses may follow, as in a writeup's
        title. So any title that the server gave can be sent back.
      pattern: '^[^\x00]{0,240}( \([^\x00]{0,240}\))?$'
      maxLength: 483
      example: Notes on tides
    doctext:
      type: string
      description: >-
        The whole text, as HTML with bracket links. Left out, a new draft is empty and a stored one
        keeps its text.
      example: <p>Two a day, and later each day.</p>
DraftCreated:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [draft]
  properties:
    draft: {$ref: "#/DraftSummary"}
DraftChanges:
  allOf:
    - $ref: "#/NewDraft"
  minProperties: 1
  properties:
    status:
      type: string
      description: >-
        `private`, `shared`, `findable`, `review` or `public`, in any case. Any other is ignored.
        `public` does not publish it. A `removed` draft ignores them all.
      example: findable
DraftUpdated:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [updated, draft_id, doctext]
  properties:
    updated: {$ref: "#/DraftUpdates"}
    draft_id:
      $ref: "common.yaml#/Id"
      description: The id from the request's path.
      example: 2200025
    doctext:
      type: string
      description: >-
        The draft's text now, whether or not it changed, as HTML with bracket links. It comes as it
        was sent, so screen it before you show it.
      example: <p>Two a day, and later each day.</p>
DraftUpdates:
  type: object
  description: What was changed. It has a key for each field that took effect.
  properties:
    title:
      type: string
      description: >-
        The new title after cleaning and numbering. Absent unless the one sent differed from the
        stored one.
      example: Notes on tides
    doctext:
      type: integer
      description: 1 if text was sent, even the same text, and otherwise absent.
      enum: [1]
    status:
      $ref: "#/DraftStatus"
      description: The status that was set. Absent if none was sent, or it was ignored.
      example: findable
DraftDeleted:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [draft_id]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Draft deleted successfully
    draft_id:
      $ref: "common.yaml#/Id"
      description: The id that the draft had. It is not given out again.
      example: 2200025
