listing:
  get:
    <<: &public {tags: [public], security: [], x-common: false}
    operationId: list_most_followed_users
    summary: List the most followed members
    description: The top 100 of those with a follower.
    responses:
      "200":
        description: The page.
        headers: &consent
          Content-Signal: {$ref: "../headers.yaml#/ContentSignal"}
          X-Robots-Tag: {$ref: "../headers.yaml#/RobotsTag"}
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/Listing"}
            x-example:
              url: http://127.0.0.1:8000/listings/most_followed_users
              title: Most followed members
              description: Most followed members
              people:
                - {name: Dr. Chidi Okafor, slug: chidi, work_info: Lecturer @ Harbour College}
                - {name: Bo Lindqvist, slug: bo_l, work_info: Designer @ Larkspur}
      "503": &unavailable {$ref: "../responses.yaml#/PageUnavailable"}

tag:
  parameters:
    - $ref: "../parameters.yaml#/TagSlug"
  get:
    <<: *public
    operationId: get_public_tag
    summary: Get a tag's page
    description: The tag and its most endorsed holders.
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/tags.yaml#/TagPage"}
            x-example: {url: "http://127.0.0.1:8000/tags/phoenix", title: Phoenix}
      <<: &refusals
        "404": {$ref: "../responses.yaml#/NoPage"}
        "503": *unavailable

profile:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: get_public_profile
    summary: Get a public profile
    description: The member's two opt-outs come as headers. The same page is a vCard under `.vcf`.
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/profiles.yaml#/PublicProfile"}
            x-example: {counts: {posts: 2}}
      <<: *refusals

archive:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_posts
    summary: List public posts
    description: Posts and reposts, newest first, 250 on a page.
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/Archive"}
            x-example:
              total: 2
              posts:
                - url: http://127.0.0.1:8000/ada/posts/0000de30-0000-7000-8000-000000000404
                  published_on: "2026-02-28"
                  excerpt: About 3%. We took the deal.
                  id: 0000de30-0000-7000-8000-000000000404
      <<: *refusals

post:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - name: id
      in: path
      required: true
      description: The post's id, or a year in four digits.
      schema: {type: string}
      example: 0000de30-0000-7000-8000-000000000402
  get:
    <<: *public
    operationId: get_public_post
    summary: Get a public post
    description: >-
      A post without denials, under its author's slug. A year in place of the id gives that year's
      archive, and only then does `page` count.
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/PostOrArchive"}
      <<: *refusals

month:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Year"
    - $ref: "../parameters.yaml#/Month"
  get:
    <<: *public
    operationId: list_public_posts_of_month
    summary: List a month's public posts
    description: The archive, narrowed to one month in UTC.
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/Archive"}
            x-example:
              url: http://127.0.0.1:8000/ada/posts/2026/03
              title: Ada Quill · Posts · 2026-03
              period: "2026-03"
              total: 0
              posts: []
      <<: *refusals

day:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Year"
    - $ref: "../parameters.yaml#/Month"
    - name: day
      in: path
      required: true
      description: The day of the month, in UTC. One that the month lacks is a `404`.
      schema: {type: string, pattern: "^[0-9]{1,2}$"}
      example: "02"
  get:
    <<: *public
    operationId: list_public_posts_of_day
    summary: List a day's public posts
    description: The archive, narrowed to one day in UTC.
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/Archive"}
            x-example:
              url: http://127.0.0.1:8000/ada/posts/2026/03/02
              title: Ada Quill · Posts · 2026-03-02
              period: "2026-03-02"
              total: 0
              posts: []
      <<: *refusals

followers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_followers
    summary: List followers publicly
    description: The newest follow first, 250 on a page.
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: &closed
          Content-Signal: {$ref: "../headers.yaml#/ClosedContentSignal"}
          X-Robots-Tag: {$ref: "../headers.yaml#/ClosedRobotsTag"}
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/PeopleList"}
            x-example:
              url: http://127.0.0.1:8000/ada/followers
              title: Followers of Ada Quill
              description: Followers of Ada Quill
              total: 2
              people:
                - name: Emil Varga
                  slug: emil
                  work_info: Learning Elixir after twenty years of COBOL.
                - {name: Bo Lindqvist, slug: bo_l, work_info: Designer @ Larkspur}
      <<: *refusals

following:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_following
    summary: List followed members publicly
    description: The newest follow first, 250 on a page.
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/PeopleList"}
            x-example:
              type: following
              url: http://127.0.0.1:8000/ada/following
              title: People Ada Quill follows
              description: People Ada Quill follows
              total: 3
              people:
                - {name: Farah Nasser, slug: farah, work_info: On call so that you need not be.}
                - {name: Dr. Chidi Okafor, slug: chidi, work_info: Lecturer @ Harbour College}
      <<: *refusals

connections:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_connections
    summary: List connections publicly
    description: All accepted ones, the latest first.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/PeopleList"}
            x-example:
              type: connections
              url: http://127.0.0.1:8000/ada/connections
              title: Connections of Ada Quill
              description: Connections of Ada Quill
              people: [{name: Bo Lindqvist, slug: bo_l, work_info: Designer @ Larkspur}]
      <<: *refusals

endorsers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/TagSlug"
  get:
    <<: *public
    operationId: list_endorsers
    summary: List who endorses a member's tag
    description: 25 on a page.
    parameters:
      - $ref: "../parameters.yaml#/Page"
      - name: sort
        in: query
        description: "`name`, `username` or `date`. Anything else means `date`."
        schema: {type: string}
      - name: dir
        in: query
        description: "`asc` or `desc`. Without it dates descend and names ascend."
        schema: {type: string}
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/tags.yaml#/Endorsers"}
            x-example:
              url: http://127.0.0.1:8000/ada/tags/phoenix/endorsers
              title: Who endorses Ada Quill for Phoenix
              description: Who endorses Ada Quill for Phoenix
              total: 2
              people:
                - name: Emil Varga
                  slug: emil
                  work_info: Learning Elixir after twenty years of COBOL.
                - name: Bo Lindqvist
                  slug: bo_l
                  work_info: Designer @ Larkspur
                  endorsed_at: "2026-02-25T12:35:00"
      <<: *refusals
