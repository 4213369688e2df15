jobs:
  get:
    tags: [job_postings]
    operationId: list_job_postings
    summary: Search the job board
    description: >-
      The published postings, newest first, without those across a block. The filters combine, and
      one with a bad value is ignored. So is `radius`, since no posting has coordinates here.
    x-scope: jobs:read
    parameters:
      - name: q
        in: query
        description: >-
          Whole words, in any case, all of which must be in the title or the description. `word*`
          finds a beginning, `"a phrase"` words in a row, and `-word` leaves postings out. A comma,
          `|`, `or` or `oder` begins an alternative. The first 255 characters count.
        schema: {type: string}
        x-adjust: &ignored {invalid: null}
        example: database
      - name: tag
        in: query
        description: Slugs separated by commas. A posting needs one of the first 100.
        schema: {type: string}
        x-adjust: *ignored
      - name: my_tags
        in: query
        description: With 1, a posting needs one of the tags on your profile.
        schema: {type: integer, minimum: 0, maximum: 1}
        x-adjust: *ignored
      - name: workplace_type
        in: query
        description: Keeps the postings with this value.
        schema: {$ref: "../schemas/job_postings.yaml#/WorkplaceType"}
        x-adjust: *ignored
      - name: employment_type
        in: query
        description: Keeps the postings with this value.
        schema: {$ref: "../schemas/job_postings.yaml#/EmploymentType"}
        x-adjust: *ignored
      - name: country
        in: query
        description: An ISO 3166-1 alpha-2 code. Keeps jobs there, and remote ones that are open to it.
        schema: {type: string}
        x-adjust: *ignored
      - name: near
        in: query
        description: >-
          A city, in any case, or a postal code. Keeps jobs there, and remote ones that are open to
          `country`, or to `DE` without one.
        schema: {type: string}
        x-adjust: *ignored
      - name: salary_min
        in: query
        description: >-
          Euros a year. Keeps postings in `EUR` whose `salary_max` reaches it. A year has 12 months,
          52 weeks, 220 days or 1,720 hours.
        schema: {type: integer, minimum: 1, maximum: 9007199254740991}
        x-adjust: *ignored
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of the board.
        content:
          application/json:
            schema: {$ref: "../schemas/job_postings.yaml#/JobBoard"}
      "400": {$ref: "../responses.yaml#/BadCursor"}
  post:
    tags: [job_postings]
    operationId: create_job_posting
    summary: Write a job posting
    description: >-
      It is a draft unless `publish` is true. To publish, your account must be three days old. You
      may have 3 postings on the board, and an organization 10. A refusal stores no draft either.
    x-scope: jobs:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/job_postings.yaml#/NewJobPosting"}
    responses:
      "201":
        description: The new posting.
        content:
          application/json:
            schema: {$ref: "../schemas/job_postings.yaml#/JobPosting"}
            x-example:
              id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              url: http://127.0.0.1:8000/jobs/support-engineer
              title: Support Engineer
              description: Answer the questions that **our manual** does not.
              workplace_type: Remote
              location: null
              remote_countries: [{code: AT, name: Austria}]
              posted_on: "2026-03-02"
              expires_on: "2026-05-31"
              apply: {kind: message, target: null}
        links:
          Get: {operationId: get_job_posting, parameters: {id: "$response.body#/id"}}
          Update: {operationId: update_job_posting, parameters: {id: "$response.body#/id"}}
          Close: {operationId: close_job_posting, parameters: {id: "$response.body#/id"}}
          Discard: {operationId: discard_job_posting, parameters: {id: "$response.body#/id"}}
      "403": &denied
        description: >-
          `attribution_denied`: you have no role in the organization. `account_too_new`: your
          account is not three days old. Without a `reason`, the token lacks the scope.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Attribution denied, status: 403, reason: attribution_denied}
      "409":
        description: "`member_quota` or `organization_quota`: too many postings are on the board."
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Quota exceeded, status: 409, reason: member_quota}
      "422": &invalid
        description: >-
          `errors` lists every failing field. If no organization has the slug, that alone is named,
          and `reason` is `unknown_organization`.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Validation failed, status: 422, errors: {country: [is not a valid country]}}

job:
  get:
    tags: [job_postings]
    operationId: get_job_posting
    summary: Get a job posting
    description: Your own in any status. Another member's only while it is on your board.
    x-scope: jobs:read
    parameters:
      - $ref: "../parameters.yaml#/JobPostingId"
    responses:
      "200":
        description: The posting.
        content:
          application/json:
            schema: {$ref: "../schemas/job_postings.yaml#/JobPosting"}
      "404": {$ref: "../responses.yaml#/NotFound"}
  patch:
    tags: [job_postings]
    operationId: update_job_posting
    summary: Change your job posting
    description: >-
      Replaces the fields that are sent and keeps the others, tags too. The rules for a new posting
      apply to the result, so you still need a role in its organization. A change to a published
      posting moves neither its place on the board nor `expires_on`.
    x-scope: jobs:write
    parameters:
      - $ref: "../parameters.yaml#/JobPostingId"
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/job_postings.yaml#/JobPostingChanges"}
    responses:
      "200":
        description: The changed posting.
        content:
          application/json:
            schema: {$ref: "../schemas/job_postings.yaml#/JobPosting"}
            x-example: {salary: {max: 85000}, salary_line: 60000–85000 € / year}
      "403": *denied
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409":
        description: >-
          `not_editable`: it has expired or is closed. `member_quota` or `organization_quota`: too
          many postings are on the board.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Not editable, status: 409, reason: not_editable}
      "422": *invalid
  delete:
    tags: [job_postings]
    operationId: discard_job_posting
    summary: Discard your draft
    description: Only a draft can be deleted. Close a posting that has been published.
    x-scope: jobs:write
    parameters:
      - $ref: "../parameters.yaml#/DraftJobPostingId"
    responses:
      "204":
        description: It is gone.
        links:
          Get: {operationId: get_job_posting, parameters: {id: $request.path.id}}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409":
        description: "`not_draft`: it has been published."
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Cannot discard, status: 409, reason: not_draft}

closure:
  parameters:
    - $ref: "../parameters.yaml#/JobPostingId"
  post:
    tags: [job_postings]
    operationId: close_job_posting
    summary: Close your job posting
    description: >-
      Takes a published posting off the board for good, or says how an expired one ended. A public
      page stays for 30 days after the posting has left the board.
    x-scope: jobs:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/job_postings.yaml#/JobClosure"}
    responses:
      "200":
        description: The closed posting.
        content:
          application/json:
            schema: {$ref: "../schemas/job_postings.yaml#/JobPosting"}
            x-example: {status: closed, closed_at: "2026-03-02", close_reason: filled}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "409":
        description: "`not_closeable`: it is a draft, or closed already."
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Not closeable, status: 409, reason: not_closeable}

public:
  parameters:
    - name: slug
      in: path
      required: true
      description: The last part of the posting's `url`.
      schema: {type: string}
      example: database-engineer
  get:
    tags: [public]
    security: []
    x-common: false
    operationId: get_public_job_posting
    summary: Get a public job posting
    description: >-
      One for `everyone`, from when it is published until 30 days after it has left the board. Its
      `seo?` and `geo?` come as headers.
    responses:
      "200":
        description: The page.
        headers:
          Content-Signal: {$ref: "../headers.yaml#/ContentSignal"}
          X-Robots-Tag: {$ref: "../headers.yaml#/RobotsTag"}
        content:
          application/json:
            schema: {$ref: "../schemas/job_postings.yaml#/JobPosting"}
      "404": {$ref: "../responses.yaml#/NoPage"}
      "503": {$ref: "../responses.yaml#/PageUnavailable"}
