Engagement:
  type: object
  required: [type, id, post_id, author_id, likes, bookmarks, reposts, replies, "liked?",
    "bookmarked?", "reposted?", "restricted?"]
  properties:
    type: {type: string, enum: [post_engagement]}
    id: {$ref: "common.yaml#/Id"}
    post_id: {$ref: "common.yaml#/Id"}
    author_id:
      type: string
      format: uuid
      description: The author's member id, as `denied_user_id` takes it.
      example: 019c1f02-77e0-7b3a-8c14-92a5d07e6f38
    likes: {type: integer, example: 7}
    bookmarks: {type: integer, example: 1}
    reposts: {type: integer, example: 2}
    replies: {type: integer, description: Public replies only., example: 3}
    liked?: {type: boolean, description: By you.}
    bookmarked?: {type: boolean, description: By you.}
    reposted?: {type: boolean, description: By you.}
    restricted?: {type: boolean, description: The post has denials.}
