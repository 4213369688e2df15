engagement:
  parameters:
    - $ref: "../parameters.yaml#/Id"
  get:
    tags: [engagement]
    operationId: get_engagement
    summary: Get a post's engagement
    description: Its counts, and what you have done with it.
    x-scope: posts:read
    responses:
      "200":
        description: The engagement.
        content:
          application/json:
            schema: {$ref: "../schemas/engagement.yaml#/Engagement"}
      "404": {$ref: "../responses.yaml#/NotFound"}

like:
  parameters:
    - $ref: "../parameters.yaml#/Id"
  put:
    tags: [engagement]
    operationId: like_post
    summary: Like a post
    description: The author is notified. Repeating the call changes nothing.
    x-scope: posts:write
    responses:
      "200":
        description: The fresh engagement.
        content:
          application/json:
            schema: {$ref: "../schemas/engagement.yaml#/Engagement"}
        links:
          Undo: {operationId: unlike_post, parameters: {id: "$response.body#/id"}}
      "403": {$ref: "../responses.yaml#/Blocked"}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [engagement]
    operationId: unlike_post
    summary: Take back a like
    description: It also succeeds if there is none.
    x-scope: posts:write
    responses:
      "200":
        description: The fresh engagement.
        content:
          application/json:
            schema: {$ref: "../schemas/engagement.yaml#/Engagement"}
            x-example: {likes: 1, "liked?": false}
      "404": {$ref: "../responses.yaml#/NotFound"}

bookmark:
  parameters:
    - $ref: "../parameters.yaml#/Id"
  put:
    tags: [engagement]
    operationId: bookmark_post
    summary: Bookmark a post
    description: Nobody is notified. Repeating the call changes nothing.
    x-scope: posts:write
    responses:
      "200":
        description: The fresh engagement.
        content:
          application/json:
            schema: {$ref: "../schemas/engagement.yaml#/Engagement"}
        links:
          Undo: {operationId: unbookmark_post, parameters: {id: "$response.body#/id"}}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [engagement]
    operationId: unbookmark_post
    summary: Remove a bookmark
    description: It also succeeds if there is none.
    x-scope: posts:write
    responses:
      "200":
        description: The fresh engagement.
        content:
          application/json:
            schema: {$ref: "../schemas/engagement.yaml#/Engagement"}
            x-example: {bookmarks: 0, "bookmarked?": false}
      "404": {$ref: "../responses.yaml#/NotFound"}

repost:
  parameters:
    - $ref: "../parameters.yaml#/Id"
  put:
    tags: [engagement]
    operationId: repost_post
    summary: Repost a post
    description: >-
      Puts a public post into your archive and your followers' feeds. Repeating the call changes
      nothing.
    x-scope: posts:write
    responses:
      "200":
        description: The fresh engagement.
        content:
          application/json:
            schema: {$ref: "../schemas/engagement.yaml#/Engagement"}
            x-example: {reposts: 1, "reposted?": true}
        links:
          Undo: {operationId: unrepost_post, parameters: {id: "$response.body#/id"}}
      "403": {$ref: "../responses.yaml#/Blocked"}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409": {$ref: "../responses.yaml#/Restricted"}
  delete:
    tags: [engagement]
    operationId: unrepost_post
    summary: Take back a repost
    description: It also succeeds if there is none.
    x-scope: posts:write
    responses:
      "200":
        description: The fresh engagement.
        content:
          application/json:
            schema: {$ref: "../schemas/engagement.yaml#/Engagement"}
      "404": {$ref: "../responses.yaml#/NotFound"}
