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
      "404": {$ref: "../responses.yaml#/NotFound"}
