PostUrl:
  type: string
  description: The post's page.
  example: http://127.0.0.1:8000/ada/posts/0000de30-0000-7000-8000-000000000402
Post:
  description: A post's denials are never shown, even to its author.
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [id, author, published_on, body_markdown, tags, images, in_reply_to, reply_count,
        replies, like_count, repost_count, bookmark_count, likers]
      properties:
        type: {type: string, description: Tells this kind of document from the others., enum: [post]}
        url: {$ref: "#/PostUrl", description: "The post's HTML page, under its author's slug."}
        id:
          $ref: "common.yaml#/Id"
          description: What paths under `/posts` take.
          example: 0000de30-0000-7000-8000-000000000402
        author: {$ref: "common.yaml#/Person", description: The member who wrote it.}
        published_on:
          $ref: "common.yaml#/Date"
          description: The day on which it was written, in UTC. An edit does not move it.
        body_markdown:
          type: string
          description: The whole text, not rendered. It may be empty if there are images.
          example: Shipped it.
        tags:
          type: array
          description: Up to five names, in alphabetical order.
          items: {type: string, example: Phoenix}
        images:
          type: array
          description: In the order of the author's `image_ids`.
          items: {$ref: "images.yaml#/PostImage"}
        in_reply_to: {$ref: "#/Parent"}
        reply_count:
          type: integer
          description: The length of `replies`, so at most 100.
          example: 1
        replies:
          type: array
          description: The first 100 direct replies that you may see, oldest first.
          items: {$ref: "#/Reply"}
        like_count:
          type: integer
          description: How many members like it. Hidden members do not count.
          example: 3
        repost_count:
          type: integer
          description: How many members have reposted it. Hidden members do not count.
          example: 1
        bookmark_count:
          type: integer
          description: How many members have bookmarked it. Hidden members do not count.
          example: 0
        likers:
          type: array
          description: >-
            The five who liked it last, newest first. Hidden members are left out, and so is anyone
            with a block between you.
          items: {$ref: "common.yaml#/Person"}
  x-example:
    title: Ada Quill · 2026-02-28
    description: Our slowest page went from 900 ms to 12 ms today.
    published_on: "2026-02-28"
    body_markdown: |-
      Our slowest page went from 900 ms to 12 ms today.

      The whole change was one line:

      ```sql
      CREATE INDEX orders_by_customer ON orders (customer_id, placed_at);
      ```
    tags: [PostgreSQL]
    images: []
    likers:
      - {name: Emil Varga, slug: emil}
      - {name: Dr. Chidi Okafor, slug: chidi}
      - {name: Bo Lindqvist, slug: bo_l}
    replies:
      - url: http://127.0.0.1:8000/chidi/posts/0000de30-0000-7000-8000-000000000403
        author: Dr. Chidi Okafor
        author_slug: chidi
        published_on: "2026-02-28"
        body_markdown: What did it cost you on writes?
Parent:
  type: object
  description: The post that this one answers. Null unless this one is a reply.
  nullable: true
  required: [url, author]
  properties:
    url:
      type: string
      description: That post's page. Null once it is deleted, or while its author is hidden.
      nullable: true
    author:
      type: string
      description: The name of who wrote it, even after it is deleted. Null while they are hidden.
      nullable: true
  example: null
Reply:
  type: object
  required: [url, author, author_slug, author_username, published_on, body_markdown]
  properties:
    url: {$ref: "#/PostUrl", description: The reply's own page. Its last part is the reply's post id.}
    author: {type: string, description: The full name of who wrote it., example: Bo Lindqvist}
    author_slug: {type: string, description: Their username., example: bo_l}
    author_username:
      type: string
      description: The same as `author_slug`, under its newer name.
      example: bo_l
      x-example-template: "{author_slug}"
    published_on: {$ref: "common.yaml#/Date", description: "The day on which it was written, in UTC."}
    body_markdown:
      type: string
      description: The whole text, not rendered. It may be empty if the reply has images.
      example: Well done!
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
    denied_user_id:
      $ref: "common.yaml#/Id"
      description: >-
        The one member to shut out, by the `author_id` of a post's engagement or the `actor_id` of a
        notification.
      example: 0000de30-0000-7000-8000-000000000104
PostInput:
  type: object
  properties:
    body:
      type: string
      description: Markdown, trimmed. It may be blank only if there are images.
      nullable: true
      maxLength: 20000
    tags:
      description: >-
        Names, as a list or separated by commas. The first five distinct ones are kept. They find
        their tags as on a profile, so `C`, `C++` and `C#` are three.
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
