site:
  get:
    tags: [sites]
    operationId: get_site
    summary: Get the site
    description: Its settings, preferences and counts.
    x-scope: read:entries
    responses:
      "200":
        description: The site.
        content:
          application/json:
            schema: {$ref: "../schemas/sites.yaml#/Site"}
            x-example:
              bio: Notes from the engine room, one small thing at a time.
              preferences: {custom_instructions: null}
  patch:
    tags: [sites]
    operationId: update_site
    summary: Change the site
    description: Changes the settings and preferences that are sent, and keeps the rest.
    x-scope: write:entries
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/sites.yaml#/UpdateSiteRequest"}
    responses:
      "200":
        description: The changed site.
        content:
          application/json:
            schema: {$ref: "../schemas/sites.yaml#/Site"}
            x-example: {preferences: {default_visibility: unlisted}}

user:
  get:
    tags: [sites]
    operationId: get_user
    summary: Get the site's owner
    description: The person whom the token belongs to.
    x-scope: read:entries
    responses:
      "200":
        description: The owner.
        content:
          application/json:
            schema: {$ref: "../schemas/sites.yaml#/User"}
