Engagement:
  type: object
  required: [type, id, post_id, author_id, likes, bookmarks, reposts, replies, "liked?",
    "bookmarked?", "reposted?", "restricted?"]
  properties:
    type:
      type: string
      description: Tells this kind of document from the others.
      enum: [post_engagement]
    id:
      $ref: "common.yaml#/Id"
      description: The same as `post_id`.
      example: 0000de30-0000-7000-8000-000000000401
    post_id:
      $ref: "common.yaml#/Id"
      description: The post that these counts belong to.
      example: 0000de30-0000-7000-8000-000000000401
    author_id:
      type: string
      format: uuid
      description: The author's member id, as `denied_user_id` takes it.
      example: 0000de30-0000-7000-8000-000000000103
    likes: {type: integer, description: "How many members like it, you included.", example: 2}
    bookmarks:
      type: integer
      description: How many members have bookmarked it. Who they are is never shown.
      example: 1
    reposts: {type: integer, description: How many members have reposted it., example: 0}
    replies:
      type: integer
      description: >-
        How many direct replies are public. Restricted ones do not count, even if you may see them.
      example: 0
    liked?: {type: boolean, description: True if you like it., example: true}
    bookmarked?: {type: boolean, description: True if you have bookmarked it., example: true}
    reposted?: {type: boolean, description: True if you have reposted it.}
    restricted?:
      type: boolean
      description: True if the post has denials, so that it cannot be reposted or answered.
