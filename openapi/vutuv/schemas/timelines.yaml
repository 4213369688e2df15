Feed:
  allOf:
    - $ref: "common.yaml#/Paging"
    - required: [posts]
      properties:
        type: {type: string, enum: [feed]}
        posts: {type: array, items: {$ref: "#/FeedPost"}}
FeedPost:
  type: object
  required: [id, url, published_on, author, body_markdown, tags, reposted_by]
  properties:
    id: {$ref: "common.yaml#/Id"}
    url: {$ref: "posts.yaml#/PostUrl"}
    published_on: {$ref: "common.yaml#/Date"}
    author: {$ref: "common.yaml#/Person"}
    body_markdown: {type: string, example: Shipped it.}
    tags: {type: array, items: {type: string, example: Phoenix}}
    reposted_by: {$ref: "#/Reposter"}
Reposter:
  allOf: [$ref: "common.yaml#/Person"]
  nullable: true
  example: null
Archive:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [author, period, total, posts]
      properties:
        type: {type: string, enum: [post_archive]}
        author: {$ref: "common.yaml#/Person"}
        period:
          type: string
          description: The year, month or day of a public page that is narrowed to one.
          nullable: true
          example: null
        total: {type: integer, description: Across all pages., example: 1}
        posts: {type: array, items: {$ref: "#/ArchivePost"}}
ArchivePost:
  allOf:
    - $ref: "profiles.yaml#/ProfilePost"
    - required: [id, author]
      properties:
        id: {$ref: "common.yaml#/Id"}
        author: {type: string, description: The writer's name., example: Ada Quill}
PostOrArchive:
  description: "`type` tells which."
  oneOf:
    - $ref: "posts.yaml#/Post"
    - $ref: "#/Archive"
