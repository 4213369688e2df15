tags:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [tags]
    operationId: list_user_tags
    summary: List a member's tags
    description: The most endorsed first, then by slug.
    x-scope: profile:read
    responses:
      "200":
        description: The tags.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/UserTagList"}
            x-example:
              entries:
                - {}
                - id: 019cadd3-5b40-7c1e-9a52-bff68907f484
                  name: PostgreSQL
                  slug: postgresql
                  endorsements: 1
                - id: 0000de30-0000-7000-8000-000000000211
                  name: Elixir
                  slug: elixir
                  endorsements: 0
      "404": {$ref: "../responses.yaml#/NotFound"}

my_tags:
  post:
    tags: [tags]
    operationId: add_user_tag
    summary: Add a tag to your profile
    description: >-
      Tags are shared by all profiles and posts. An existing one keeps its spelling, and a new one
      is created. One that you hold already fails on `user_id_tag_id`.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/tags.yaml#/NewUserTag"}
    responses:
      "201":
        description: Your claim to the tag.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/UserTagEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/tags/sqlite
              title: SQLite · Ada Quill
              entry: {name: SQLite, slug: sqlite, endorsements: 0}
        links:
          Remove: {operationId: remove_user_tag, parameters: {id: "$response.body#/entry/id"}}
          Page: {operationId: get_public_tag, parameters: {tag: "$response.body#/entry/slug"}}
      "400":
        description: >-
          `name` is missing, blank or not text, or the body cannot be read.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Bad request, status: 400, detail: Send the tag as `name`.}

my_tag:
  parameters:
    - $ref: "../parameters.yaml#/UserTagId"
  delete:
    tags: [tags]
    operationId: remove_user_tag
    summary: Remove a tag from your profile
    description: Its endorsements go with it. The tag itself stays.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}
