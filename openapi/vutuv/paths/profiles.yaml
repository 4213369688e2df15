me:
  get:
    tags: [profiles]
    operationId: get_me
    summary: Get your profile
    description: Your own profile, private email addresses included.
    x-scope: profile:read
    responses:
      "200":
        description: Your profile.
        content:
          application/json:
            schema: {$ref: "../schemas/profiles.yaml#/Profile"}
            x-example: &own
              emails: [ada@example.com, ada.quill@example.net]
              posts:
                - url: http://127.0.0.1:8000/ada/posts/0000de30-0000-7000-8000-000000000409
                  excerpt: Thinking of a small workshop on reading query plans. Who would come?
        links:
          Archive: {operationId: list_user_posts, parameters: {slug: "$response.body#/slug"}}
  patch:
    tags: [profiles]
    operationId: update_me
    summary: Change your profile
    description: >-
      Changes the fields that are sent; null or blank text clears one. The username and email
      addresses cannot be changed here.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/profiles.yaml#/ProfileChanges"}
    responses:
      "200":
        description: The changed profile.
        content:
          application/json:
            schema: {$ref: "../schemas/profiles.yaml#/Profile"}
            x-example: {<<: *own, headline_markdown: I make slow queries fast.}

user:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [profiles]
    operationId: get_user
    summary: Get a member's profile
    description: >-
      What the profile page shows you. Leave out members with `noai?` if you feed profiles to a
      language model.
    x-scope: profile:read
    responses:
      "200":
        description: The profile.
        content:
          application/json:
            schema: {$ref: "../schemas/profiles.yaml#/Profile"}
            x-example: *own
      "404": {$ref: "../responses.yaml#/NotFound"}
