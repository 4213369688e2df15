DraftStatus:
  type: string
  description: An author may set the first five. `removed` marks a writeup that an editor took down.
  enum: [private, shared, findable, review, public, removed, insured, nuked]
DraftSummary:
  type: object
  required: [node_id, title, status]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Notes on smoked tea}
    status: {$ref: "#/DraftStatus"}
Draft:
  allOf:
    - $ref: "#/DraftSummary"
  required: [doctext, createtime]
  properties:
    doctext: {type: string, example: <p>Dried over pinewood.</p>}
    createtime: {$ref: "common.yaml#/SqlTime"}
ListedDraft:
  allOf:
    - $ref: "#/Draft"
  description: "`status_title` repeats `status`."
  required: [publication_status, status_title]
  properties:
    publication_status: {type: integer, description: The status's node id., example: 2035425}
    status_title: {$ref: "#/DraftStatus"}
DraftList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [drafts, pagination]
  properties:
    drafts: {type: array, items: {$ref: "#/ListedDraft"}}
    pagination: {$ref: "#/DraftPagination"}
Pagination:
  type: object
  description: "`limit` and `offset` are the values in force."
  required: [limit, offset, total]
  properties:
    limit: {type: integer, example: 20}
    offset: {type: integer, format: int64, example: 0}
    total: {type: integer, format: int64, example: 1}
DraftPagination:
  allOf:
    - $ref: "#/Pagination"
  required: [has_more]
  properties:
    has_more: {type: boolean}
DraftMatches:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [drafts]
  properties:
    drafts: {type: array, items: {$ref: "#/Draft"}}
    query: {type: string, description: Left out if it was too short., example: pinewood}
    message: {type: string, description: Only for a query that was too short.}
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
        Loses `[`, `]`, `<`, `>`, `|` and spare white space. An empty one becomes `untitled draft`,
        and one that the author has already gains ` (1)`, ` (2)` and so on.
      maxLength: 240
      example: Notes on smoked tea
    doctext: {type: string, example: <p>Dried over pinewood.</p>}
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
      description: "`private`, `shared`, `findable`, `review` or `public`. Any other is ignored."
      example: findable
DraftUpdated:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [updated, draft_id, doctext]
  properties:
    updated: {$ref: "#/DraftUpdates"}
    draft_id: {$ref: "common.yaml#/Id"}
    doctext: {type: string, example: <p>Dried over pinewood.</p>}
DraftUpdates:
  type: object
  properties:
    title:
      type: string
      description: The new title, if the one sent differed from the stored one.
      example: Notes on smoked tea
    doctext: {type: integer, description: Present if text was sent., enum: [1]}
    status: {$ref: "#/DraftStatus"}
DraftDeleted:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [draft_id]
  properties:
    message: {type: string, example: Draft deleted successfully}
    draft_id: {$ref: "common.yaml#/Id"}
