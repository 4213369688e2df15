OrganizationFacts:
  type: object
  required: [name, kind, city, country, url]
  properties:
    name: {type: string, description: What it is called today., example: Larkspur}
    kind:
      type: string
      description: What sort of body it is, as a label in English.
      enum: [Business, Association, Public authority, Education / research, NGO / foundation,
        Other organization]
    city: {type: string, description: The town of its seat., example: Leipzig}
    country: {type: string, description: The English name of that town's country., example: Germany}
    url:
      type: string
      description: Its page. The last part is the `slug`.
      example: http://127.0.0.1:8000/organizations/larkspur
OrganizationDirectory:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [total, page, total_pages, organizations]
      properties:
        type:
          type: string
          description: Tells this kind of document from the others.
          enum: [organizations]
        total: {type: integer, description: "How many match, on all pages.", example: 2}
        page: {type: integer, description: "The page that this is, counted from 1.", example: 1}
        total_pages: {type: integer, description: "At least 1, even if none matches.", example: 1}
        organizations:
          type: array
          description: Up to 24, by name.
          items: {$ref: "#/OrganizationFacts"}
  x-example:
    url: http://127.0.0.1:8000/organizations
    title: Organizations
    organizations:
      - name: Harbour College
        kind: Education / research
        city: Kiel
        url: http://127.0.0.1:8000/organizations/harbour-college
      - {}
OrganizationAlias:
  type: object
  required: [name, kind]
  properties:
    name: {type: string, description: Another name by which it is known., example: Larkspur Labs}
    kind:
      type: string
      description: How that name relates to the present one.
      enum: [alias, former, brand, abbreviation]
      example: former
OrganizationPerson:
  type: object
  required: [name, title, current, url]
  properties:
    name: {type: string, description: "First and last name, with honorifics.", example: Bo Lindqvist}
    title:
      type: string
      description: Their role there, or their last one if they have left.
      example: Designer
    current: {type: boolean, description: True if that work experience has no end., example: true}
    url: {type: string, description: Their profile page., example: "http://127.0.0.1:8000/bo_l"}
Organization:
  allOf:
    - $ref: "common.yaml#/Head"
    - $ref: "#/OrganizationFacts"
    - required: [id, slug, website_url, verified_domains, primary_domain, aliases, also_known_as,
        country_name, address_line, people_total, people, open_positions, posts, fediverse]
      properties:
        type:
          type: string
          description: Tells this kind of document from the others.
          enum: [organization]
        id:
          $ref: "common.yaml#/Id"
          description: What a work experience takes as `organization_id`.
          example: 0000de30-0000-7000-8000-000000000701
        slug:
          type: string
          description: What paths take, and a job posting as its `organization`.
          example: larkspur
        website_url:
          type: string
          description: Its own site. Null if none is given.
          nullable: true
          example: https://larkspur.example
        verified_domains:
          type: array
          description: The domains that the server's operator has confirmed as its own.
          items: {type: string, example: larkspur.example}
        primary_domain:
          type: string
          description: The first of those. Null if there is none.
          nullable: true
          example: larkspur.example
        aliases:
          type: array
          description: Its other names, which the directory's search finds too.
          items: {$ref: "#/OrganizationAlias"}
        also_known_as:
          type: array
          description: The same, as names only.
          items: {type: string, example: Larkspur Labs}
        country: {type: string, description: The ISO 3166-1 alpha-2 code of its seat., example: DE}
        country_name: {type: string, description: That country in English., example: Germany}
        address_line:
          type: string
          description: Street, postal code and city, state and country, as far as they are given.
          example: Lindenweg 4, 04109 Leipzig, Germany
        people_total: {type: integer, description: "How many `people` there are, past 200 too.", example: 2}
        people:
          type: array
          description: >-
            Up to 200 members who have linked a work experience to it and do not have `noindex?`.
            Those who still work there come first, then the order is by last name.
          items: {$ref: "#/OrganizationPerson"}
        open_positions:
          type: array
          description: Its postings on the board that are for `everyone`, newest first.
          items: {$ref: "job_postings.yaml#/JobSummary"}
        posts:
          type: array
          description: What it has posted. Always empty here, where only members post.
          items: {$ref: "timelines.yaml#/ArchivePost"}
          example: []
        fediverse:
          type: string
          description: Its address on other networks. Always null here.
          nullable: true
          example: null
  x-example: {title: Larkspur}
OrganizationPage:
  type: object
  description: The organization that `organization_id` named. Null if there is none.
  nullable: true
  required: [name, url]
  properties:
    name: {type: string, description: What it is called today., example: Larkspur}
    url:
      type: string
      description: Where it shows its people and its open positions.
      example: http://127.0.0.1:8000/organizations/larkspur
