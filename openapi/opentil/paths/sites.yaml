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
        content: &site
          application/json:
            schema: {$ref: "../schemas/sites.yaml#/Site"}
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
      "200": {description: The changed site., content: *site}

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
