posts:
  post:
    tags: [posts]
    operationId: create_post
    summary: Write a post
    description: >-
      It is public unless it has `denials`. Upload images first and name them in `image_ids`.
    x-scope: posts:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/posts.yaml#/PostInput"}
    responses:
      "201":
        description: The new post.
        content:
          application/json:
            schema: {$ref: "../schemas/posts.yaml#/Post"}
            x-example: &new
              url: http://127.0.0.1:8000/ada/posts/019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              title: Ada Quill · 2026-03-02
              description: Shipped it.
              id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              published_on: "2026-03-02"
              body_markdown: Shipped it.
              tags: [Phoenix]
              reply_count: 0
              replies: []
              like_count: 0
              repost_count: 0
              likers: []
        links:
          Get: {operationId: get_post, parameters: {id: "$response.body#/id"}}
          Update: {operationId: update_post, parameters: {id: "$response.body#/id"}}
          Delete: {operationId: delete_post, parameters: {id: "$response.body#/id"}}
          Reply: {operationId: create_reply, parameters: {id: "$response.body#/id"}}
          Engagement: {operationId: get_engagement, parameters: {id: "$response.body#/id"}}
          Like: {operationId: like_post, parameters: {id: "$response.body#/id"}}
          Bookmark: {operationId: bookmark_post, parameters: {id: "$response.body#/id"}}
          Repost: {operationId: repost_post, parameters: {id: "$response.body#/id"}}
      "422": &invalid
        description: >-
          `errors` lists every failing field. `reason` is `invalid_denials`, `too_many_images` or
          `invalid_images` where one of them applies.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Validation failed, status: 422, reason: invalid_denials, errors: {denials: [is invalid]}}

post:
  parameters:
    - $ref: "../parameters.yaml#/OwnPostId"
  get:
    tags: [posts]
    operationId: get_post
    summary: Get a post
    description: The post with its tags, its images and the replies that you may see.
    x-scope: posts:read
    responses:
      "200":
        description: The post.
        content:
          application/json:
            schema: {$ref: "../schemas/posts.yaml#/Post"}
      "404": {$ref: "../responses.yaml#/NotFound"}
  patch:
    tags: [posts]
    operationId: update_post
    summary: Change your post
    description: >-
      Replaces the fields that are sent and keeps the others; null counts as empty. An empty
      `denials` makes it public. Images left out of `image_ids` are deleted. A reply's
      `denials` also decide whether the parent's author is shown its notification.
    x-scope: posts:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/posts.yaml#/PostInput"}
    responses:
      "200":
        description: The changed post.
        content:
          application/json:
            schema: {$ref: "../schemas/posts.yaml#/Post"}
            x-example: {description: Shipped it., body_markdown: Shipped it., tags: [Phoenix]}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409":
        description: >-
          `visibility_locked`: a post with reposts or replies cannot be given denials.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Audience locked, status: 409, reason: visibility_locked}
      "422": *invalid
  delete:
    tags: [posts]
    operationId: delete_post
    summary: Delete your post
    description: Its images, likes and reposts go with it. Replies stay.
    x-scope: posts:write
    responses:
      "204":
        description: It is gone.
        links:
          Get: {operationId: get_post, parameters: {id: $request.path.id}}
      "404": {$ref: "../responses.yaml#/NotFound"}

replies:
  parameters:
    - $ref: "../parameters.yaml#/Id"
  post:
    tags: [posts]
    operationId: create_reply
    summary: Reply to a post
    description: >-
      A reply is a post like any other. Its parent must be public, and not across a block. If its
      `denials` shut out the parent's author, they get no notification and no webhook.
    x-scope: posts:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/posts.yaml#/PostInput"}
    responses:
      "201":
        description: The reply.
        content:
          application/json:
            schema: {$ref: "../schemas/posts.yaml#/Post"}
            x-example:
              <<: *new
              in_reply_to:
                url: http://127.0.0.1:8000/chidi/posts/0000de30-0000-7000-8000-000000000401
                author: Dr. Chidi Okafor
        links:
          Get: {operationId: get_post, parameters: {id: "$response.body#/id"}}
          Delete: {operationId: delete_post, parameters: {id: "$response.body#/id"}}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409": {$ref: "../responses.yaml#/Restricted"}
      "422": *invalid
