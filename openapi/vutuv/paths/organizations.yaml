organizations:
  get:
    tags: [organizations]
    operationId: list_organizations
    summary: List organizations
    description: The directory, by name, 24 on a page. The server's operator keeps it.
    x-scope: jobs:read
    parameters: &search
      - name: q
        in: query
        description: A part of a name, an alias or a city, in any case.
        schema: {type: string}
        x-adjust: {invalid: null}
      - name: page
        in: query
        description: The page, counted from 1. One past the end gives the last.
        schema: {type: integer, default: 1}
        x-adjust: {min: 1, invalid: 1}
    responses:
      "200":
        description: A page of the directory.
        content: &directory
          application/json:
            schema: {$ref: "../schemas/organizations.yaml#/OrganizationDirectory"}

organization:
  parameters: &slug
    - name: slug
      in: path
      required: true
      description: The last part of the organization's `url`.
      schema: {type: string}
      example: larkspur
  get:
    tags: [organizations]
    operationId: get_organization
    summary: Get an organization
    description: With its people, and its open positions apart from those across a block.
    x-scope: jobs:read
    responses:
      "200":
        description: The organization.
        content: &organization
          application/json:
            schema: {$ref: "../schemas/organizations.yaml#/Organization"}
      "404": {$ref: "../responses.yaml#/NotFound"}

public_directory:
  get:
    <<: &public {tags: [public], security: [], x-common: false}
    operationId: list_public_organizations
    summary: List organizations without a token
    description: >-
      The directory, by name, 24 on a page. On a server where a member has the slug `organizations`,
      this path gives their public profile instead.
    parameters: *search
    responses:
      "200":
        description: The page.
        headers: &consent
          Content-Signal: {$ref: "../headers.yaml#/ContentSignal"}
          X-Robots-Tag: {$ref: "../headers.yaml#/RobotsTag"}
        content: *directory
      "503": &unavailable {$ref: "../responses.yaml#/PageUnavailable"}

public_organization:
  parameters: *slug
  get:
    <<: *public
    operationId: get_public_organization
    summary: Get an organization's page
    description: With its people and its open positions.
    responses:
      "200":
        description: The page.
        headers: *consent
        content: *organization
      "404": {$ref: "../responses.yaml#/NoPage"}
      "503": *unavailable
