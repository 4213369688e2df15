Feed:
  allOf:
    - $ref: "common.yaml#/Paging"
    - required: [posts]
      properties:
        type: {type: string, description: Tells this kind of document from the others., enum: [feed]}
        posts:
          type: array
          description: >-
            The items of this page, newest first. A post comes again for each repost of it.
          items: {$ref: "#/FeedPost"}
FeedPost:
  type: object
  required: [id, url, published_on, author, body_markdown, tags, reposted_by, reposters]
  properties:
    id:
      $ref: "common.yaml#/Id"
      description: The post's id. A repost has the original's, so ids may repeat in a feed.
      example: 0000de30-0000-7000-8000-000000000402
    url: {$ref: "posts.yaml#/PostUrl", description: The post's page. For a repost it is the original's.}
    published_on:
      $ref: "common.yaml#/Date"
      description: The day on which the post was written, in UTC, even for a later repost.
    author:
      $ref: "common.yaml#/Person"
      description: The member who wrote it, whom you need not follow if this is a repost.
    body_markdown:
      type: string
      description: >-
        The whole text, not rendered. It may be empty if the post has images, which only the post
        itself lists.
      example: Shipped it.
    tags:
      type: array
      description: Up to five names, in alphabetical order.
      items: {type: string, example: Phoenix}
    reposted_by: {$ref: "#/Reposter"}
    reposters:
      type: array
      description: The member in `reposted_by` as a list. Empty unless this is a repost.
      items: {$ref: "common.yaml#/Person"}
      example: []
Reposter:
  description: The member whose repost this item is. Null if it is the post itself.
  allOf: [$ref: "common.yaml#/Person"]
  nullable: true
  example: null
Archive:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [author, period, total, posts]
      properties:
        type:
          type: string
          description: Tells this kind of document from the others.
          enum: [post_archive]
        author:
          $ref: "common.yaml#/Person"
          description: The member whose archive this is. A repost in it has an author of its own.
        period:
          type: string
          description: >-
            What a public page is narrowed to, as `2026`, `2026-03` or `2026-03-02`. Null for the
            whole archive.
          nullable: true
          example: null
        total:
          type: integer
          description: How many posts and reposts you may see in this period, across all pages.
          example: 1
        posts:
          type: array
          description: >-
            Up to 250 posts, replies and reposts, newest first. A repost counts from when it was
            made.
          items: {$ref: "#/ArchivePost"}
  x-example:
    url: http://127.0.0.1:8000/ada/posts
    title: Ada Quill · Posts
    description: Post archive of Ada Quill
    total: 3
ArchivePost:
  allOf:
    - $ref: "profiles.yaml#/ProfilePost"
    - required: [id, author]
      properties:
        id:
          $ref: "common.yaml#/Id"
          description: The post's id. A repost has the original's.
          example: 0000de30-0000-7000-8000-000000000402
        author:
          type: string
          description: The full name of who wrote the post, for a repost too.
          example: Ada Quill
PostOrArchive:
  description: "`type` tells which."
  oneOf:
    - $ref: "posts.yaml#/Post"
    - $ref: "#/Archive"
