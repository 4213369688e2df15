VutuvOrganization:
  type: object
  additionalProperties: false
  required: [name, city, country]
  properties:
    id: {$ref: "vutuv.yaml#/VutuvId", description: A fixed id. Minted if left out.}
    name: {type: string, description: What it is called today., pattern: '\S', maxLength: 255}
    slug:
      type: string
      description: >-
        The last part of its page's path, made from the name if left out. It must be free, and not
        the name of a member's page, such as `posts` or `links`.
      pattern: "^[a-z0-9_-]{1,60}$"
    kind:
      type: string
      description: What sort of body it is. `company` if left out.
      enum: [company, association, government, education, ngo, other]
    website_url:
      type: string
      description: Its own site, by the rules for a member's link.
      maxLength: 255
    verified_domains:
      type: array
      description: The domains that are known to be its own. The first is the primary one.
      maxItems: 100
      items: {type: string, pattern: '^[^\s/@:.]+(\.[^\s/@:.]+)+$', maxLength: 253}
    aliases:
      type: array
      description: Its other names.
      maxItems: 100
      items: {$ref: "#/VutuvOrganizationAlias"}
    street_address: {type: string, description: The street and number of its seat., maxLength: 255}
    zip_code: {type: string, description: The postal code of its seat., maxLength: 32}
    city: {type: string, description: The town of its seat., pattern: '\S', maxLength: 255}
    state: {type: string, description: The region that the town is in., maxLength: 255}
    country:
      type: string
      description: The ISO 3166-1 alpha-2 code of its seat, in any case.
      pattern: "^[A-Za-z]{2}$"
    roles:
      type: array
      description: The slugs of the members who have a role there, and so may post jobs in its name.
      items: {type: string}
VutuvOrganizationAlias:
  type: object
  additionalProperties: false
  required: [name]
  properties:
    name: {type: string, description: Another name by which it is known., pattern: '\S', maxLength: 255}
    kind:
      type: string
      description: How that name relates to the present one. `alias` if left out.
      enum: [alias, former, brand, abbreviation]
VutuvJobPosting:
  description: >-
    What `POST /jobs` takes, and who posts it when. The quotas hold, but the poster's account may be
    new.
  allOf:
    - $ref: "../../vutuv/schemas/job_postings.yaml#/NewJobPosting"
    - additionalProperties: false
      required: [poster]
      properties:
        id: {$ref: "vutuv.yaml#/VutuvId", description: A fixed id. Minted if left out.}
        poster: {type: string, description: The slug of the member who wrote it.}
        salary_min:
          type: integer
          description: The lowest pay for a `salary_period`, in whole units of `salary_currency`.
          minimum: 1
          maximum: 2147483647
        salary_max:
          type: integer
          description: The highest pay, not below `salary_min`.
          minimum: 1
          maximum: 2147483647
        required_tags:
          type: array
          description: The names of the skills that the job needs.
          maxItems: 100
          items: {type: string}
        nice_to_have_tags:
          type: array
          description: The names of those that would help.
          maxItems: 100
          items: {type: string}
        close_reason:
          type: string
          description: Closes it for this reason as soon as it is published.
          enum: [filled, withdrawn]
        minutes_ago:
          $ref: "vutuv.yaml#/VutuvMinutesAgo"
          description: Dates it back from the time of loading. After 90 days it has expired.
  example: {poster: ada, title: Baker}
