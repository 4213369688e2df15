feed:
  get:
    tags: [timelines]
    operationId: get_feed
    summary: Get your feed
    description: >-
      The posts and reposts of you and those you follow, newest first. A repost is an item of its
      own, and counts from when it was made.
    x-scope: posts:read
    parameters:
      - $ref: "../parameters.yaml#/Limit"
      - $ref: "../parameters.yaml#/Cursor"
    responses:
      "200":
        description: One page of the feed.
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/Feed"}
            x-example:
              posts:
                - id: 0000de30-0000-7000-8000-000000000410
                  url: http://127.0.0.1:8000/bo_l/posts/0000de30-0000-7000-8000-000000000410
                  author: {name: Bo Lindqvist, slug: bo_l}
                  body_markdown: If a button needs a tooltip, try a better word on the button first.
                  tags: [Accessibility]
        links:
          Next: {operationId: get_feed, parameters: {cursor: "$response.body#/next_cursor"}}
          Get: {operationId: get_post, parameters: {id: "$response.body#/posts/0/id"}}
          Like: {operationId: like_post, parameters: {id: "$response.body#/posts/0/id"}}
      "400": {$ref: "../responses.yaml#/BadCursor"}

archive:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [timelines]
    operationId: list_user_posts
    summary: List a member's posts
    description: Their posts and reposts that you may see, newest first, 250 on a page.
    x-scope: posts:read
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: One page of the archive.
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/Archive"}
            x-example:
              posts:
                - url: http://127.0.0.1:8000/ada/posts/0000de30-0000-7000-8000-000000000409
                  excerpt: Thinking of a small workshop on reading query plans. Who would come?
                  id: 0000de30-0000-7000-8000-000000000409
        links:
          Get: {operationId: get_post, parameters: {id: "$response.body#/posts/0/id"}}
      "404": {$ref: "../responses.yaml#/NotFound"}
