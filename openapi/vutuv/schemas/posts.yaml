PostUrl:
  type: string
  description: The post's page.
  example: http://127.0.0.1:8000/ada/posts/019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
Post:
  description: A post's denials are never shown, even to its author.
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [id, author, published_on, body_markdown, tags, images, in_reply_to, reply_count,
        replies]
      properties:
        type: {type: string, enum: [post]}
        url: {$ref: "#/PostUrl"}
        id: {$ref: "common.yaml#/Id"}
        author: {$ref: "common.yaml#/Person"}
        published_on: {$ref: "common.yaml#/Date"}
        body_markdown: {type: string, example: Shipped it.}
        tags: {type: array, items: {type: string, example: Phoenix}}
        images: {type: array, items: {$ref: "images.yaml#/PostImage"}}
        in_reply_to: {$ref: "#/Parent"}
        reply_count: {type: integer, description: The length of `replies`., example: 1}
        replies:
          type: array
          description: The first 100 direct replies that you may see, oldest first.
          items: {$ref: "#/Reply"}
Parent:
  type: object
  description: What a reply answers. The `url` is null once that post is gone.
  nullable: true
  required: [url, author]
  properties:
    url: {type: string, nullable: true}
    author: {type: string, description: The author's name., nullable: true}
  example: null
Reply:
  type: object
  required: [url, author, author_slug, published_on, body_markdown]
  properties:
    url: {$ref: "#/PostUrl"}
    author: {type: string, example: Bo Lindqvist}
    author_slug: {type: string, example: bo_l}
    published_on: {$ref: "common.yaml#/Date"}
    body_markdown: {type: string, example: Well done!}
Wildcard:
  type: string
  description: |
    Who is shut out, judged whenever the post is read.
    - `non_connections`: those without an accepted connection to you
    - `non_followers`: those who do not follow you
    - `non_followees`: those whom you do not follow
    - `logged_out`: anonymous readers
    - `everyone`: all but you
  enum: [non_connections, non_followers, non_followees, logged_out, everyone]
Denial:
  type: object
  description: Exactly one of the two keys. `denied_user_id` is the id of another member.
  properties:
    wildcard: {$ref: "#/Wildcard"}
    denied_user_id: {$ref: "common.yaml#/Id"}
PostInput:
  type: object
  properties:
    body:
      type: string
      description: Markdown, trimmed. It may be blank only if there are images.
      nullable: true
      maxLength: 20000
    tags:
      description: Names, as a list or separated by commas. The first five distinct ones are kept.
      oneOf:
        - {type: string, nullable: true}
        - {type: array, items: {type: string}}
    denials:
      type: array
      description: Who may not read it. With any denial, anonymous readers may not either.
      nullable: true
      maxItems: 1000
      items: {$ref: "#/Denial"}
    image_ids:
      type: array
      description: Your pending uploads, in the order to show them. Text that is no UUID is ignored.
      nullable: true
      maxItems: 10
      items: {type: string}
  example: {body: Shipped it., tags: [Phoenix]}
