EmploymentType:
  type: string
  description: The kind of contract. Answers show a label in its place, such as `Full-time`.
  enum: [full_time, part_time, contract, temporary, internship, apprenticeship, working_student,
    mini_job, volunteer]
WorkplaceType:
  type: string
  description: Where the work is done. Answers show a label in its place, such as `On-site`.
  enum: [onsite, hybrid, remote]
SalaryCurrency:
  type: string
  description: As in ISO 4217.
  enum: [EUR, USD, GBP, CHF]
SalaryPeriod:
  type: string
  description: The time that the amounts pay for.
  enum: [year, month, week, day, hour]
Employer:
  type: object
  description: Who is hiring.
  required: [name, verified, url]
  properties:
    name:
      type: string
      description: That of the posting's organization, else its `hiring_org_name`, else the poster's.
      example: Larkspur
    verified: {type: boolean, description: True if it is an organization., example: true}
    url:
      type: string
      description: The organization's page, or else the poster's profile.
      example: http://127.0.0.1:8000/organizations/larkspur
JobLocation:
  type: object
  description: Where the work is done. Null for a remote job. Only a draft may have null in it.
  nullable: true
  required: [zip_code, city, country, country_name]
  properties:
    zip_code: {type: string, description: The postal code., nullable: true, example: "04109"}
    city: {type: string, description: As the poster wrote it., nullable: true, example: Leipzig}
    country: {type: string, description: Its ISO 3166-1 alpha-2 code., nullable: true, example: DE}
    country_name: {type: string, description: In English., nullable: true, example: Germany}
Country:
  type: object
  required: [code, name]
  properties:
    code: {type: string, description: As in ISO 3166-1 alpha-2., example: AT}
    name: {type: string, description: In English., example: Austria}
Salary:
  type: object
  description: The range of pay. Null for a volunteer, and for a draft without `salary_min`.
  nullable: true
  required: [min, max, currency, period]
  properties:
    min: {type: integer, description: "The lowest amount, in whole units.", example: 60000}
    max:
      type: integer
      description: The highest amount. Null in a draft that lacks it.
      nullable: true
      example: 80000
    currency: {$ref: "#/SalaryCurrency"}
    period: {$ref: "#/SalaryPeriod"}
JobTag:
  type: object
  required: [name, slug, url]
  properties:
    name: {type: string, description: As the first to use the tag spelled it., example: PostgreSQL}
    slug: {type: string, description: What the board's `tag` filter takes., example: postgresql}
    url:
      type: string
      description: The tag's page.
      example: http://127.0.0.1:8000/tags/postgresql
      x-example-template: "http://127.0.0.1:8000/tags/{slug}"
Coordinates:
  type: object
  description: Always null here, since this server has no table of postal codes.
  nullable: true
  required: [lat, lon]
  properties:
    lat: {type: number, description: Degrees north.}
    lon: {type: number, description: Degrees east.}
  example: null
HowToApply:
  type: object
  description: Where an application goes.
  required: [kind, target]
  properties:
    kind:
      type: string
      description: "`message` means a private message to the poster."
      enum: [url, email, message]
    target:
      type: string
      description: The URL or the email address. Null for `message`, and in a draft that lacks it.
      nullable: true
      example: https://larkspur.example/jobs/database

JobFacts:
  type: object
  required: [id, title, url, employer, employment_type, workplace_type, location, remote_countries,
    remote_region, salary, salary_line, posted_on]
  properties:
    id:
      $ref: "common.yaml#/Id"
      description: What paths under `/api/2.0/jobs` take.
      example: 0000de30-0000-7000-8000-000000000801
    title: {type: string, description: "The role, as plain text.", example: Database Engineer}
    url:
      type: string
      description: The posting's page. Its slug is made from the first title, and never changes.
      example: http://127.0.0.1:8000/jobs/database-engineer
    employer: {$ref: "#/Employer"}
    employment_type:
      type: string
      description: A label in English, not the value that requests take.
      enum: [Full-time, Part-time, Contract, Temporary, Internship, Apprenticeship, Working student,
        Mini-job, Volunteer]
    workplace_type:
      type: string
      description: A label in English, not the value that requests take.
      enum: [On-site, Hybrid, Remote]
      example: Hybrid
    location: {$ref: "#/JobLocation"}
    remote_countries:
      type: array
      description: Where a remote job may be done from. Empty for any other.
      items: {$ref: "#/Country"}
      example: []
    remote_region:
      type: string
      description: A name for those countries together. Always null here.
      nullable: true
      example: null
    salary: {$ref: "#/Salary"}
    salary_line:
      type: string
      description: The salary in words, or `Voluntary`. Null for a draft without one.
      nullable: true
      example: 60000–80000 € / year
    posted_on:
      type: string
      format: date
      description: The day on which it was published, in UTC. Null for a draft.
      nullable: true
      example: "2026-02-27"
JobSummary:
  allOf:
    - $ref: "#/JobFacts"
    - required: [tags]
      properties:
        tags:
          type: array
          description: The required ones, then those that are nice to have.
          items: {$ref: "#/JobTag"}
JobPosting:
  allOf:
    - $ref: "common.yaml#/Head"
    - $ref: "#/JobFacts"
    - required: [required_tags, nice_to_have_tags, language, expires_on, apply, status, visibility,
        street_address, coordinates, closed_at, close_reason]
      properties:
        type:
          type: string
          description: Tells this kind of document from the others.
          enum: [job_posting]
        description:
          type: string
          description: The whole text in Markdown, not rendered. Null if there is none.
          nullable: true
          example: Keep our **order history** fast as it grows.
        required_tags:
          type: array
          description: The skills that the job needs, in alphabetical order.
          items: {$ref: "#/JobTag"}
        nice_to_have_tags:
          type: array
          description: Those that would help, in alphabetical order. None of them is required too.
          items: {$ref: "#/JobTag"}
          example: []
        language:
          type: string
          description: What the text is written in.
          enum: [de, en]
          example: en
        expires_on:
          type: string
          format: date
          description: Its last day on the board, in Europe/Berlin. Null for a draft.
          nullable: true
          example: "2026-05-28"
        apply: {$ref: "#/HowToApply"}
        status:
          type: string
          description: A published posting reads `expired` once `expires_on` has passed.
          enum: [draft, published, expired, closed]
          example: published
        visibility:
          type: string
          description: "`members` keeps it from readers who are not logged in."
          enum: [everyone, members]
        street_address:
          type: string
          description: The street and number. Null if not given, and for a remote job.
          nullable: true
          example: null
        coordinates: {$ref: "#/Coordinates"}
        closed_at:
          type: string
          format: date
          description: The day on which it was closed, in UTC. Null unless it was.
          nullable: true
          example: null
        close_reason:
          type: string
          description: Why it was closed. Null unless it was.
          nullable: true
          enum: [filled, withdrawn, null]
          example: null
JobBoard:
  allOf:
    - $ref: "common.yaml#/Paging"
    - required: [jobs]
      properties:
        type: {type: string, description: Tells this kind of document from the others., enum: [jobs]}
        jobs:
          type: array
          description: The most recently published first.
          items: {$ref: "#/JobSummary"}
  x-example: {more: false}

AmountInput:
  description: In whole units of `salary_currency`.
  x-read-as: integer
  oneOf:
    - {type: integer, nullable: true, minimum: 1, maximum: 2147483647}
    - {type: string, pattern: "^( *|[1-9][0-9]{0,8})$"}
TagsInput:
  description: Names, as a list or separated by commas.
  oneOf:
    - {type: string, nullable: true, maxLength: 25600}
    - {type: array, maxItems: 100, items: {type: string}}
JobPostingChanges:
  type: object
  description: >-
    Text is trimmed, and null or blank text clears a field. To be published, and from then on, a
    posting needs `zip_code`, `city` and `country`, or if it is remote `remote_countries`; the
    `apply_` field of its `apply_kind`; and both salaries, unless it is for a volunteer.
  properties:
    title:
      type: string
      description: The role. The first one also makes the slug of the posting's page.
      pattern: '\S'
      maxLength: 255
    description:
      type: string
      description: The text in Markdown, which may not have images.
      nullable: true
      maxLength: 10000
    organization:
      type: string
      description: The slug of an organization in which you have a role, to post in its name.
      nullable: true
    hiring_org_name:
      type: string
      description: The employer as free text, shown if there is no `organization`.
      nullable: true
      maxLength: 255
    employment_type:
      $ref: "#/EmploymentType"
      description: The kind of contract. At first it is `full_time`.
    workplace_type:
      $ref: "#/WorkplaceType"
      description: >-
        At first it is `onsite`. `remote` clears the address, and the others `remote_countries`.
    street_address:
      type: string
      description: The workplace's street and number.
      nullable: true
      maxLength: 255
    zip_code: {type: string, description: The workplace's postal code., nullable: true, maxLength: 32}
    city: {type: string, description: The workplace's town., nullable: true, maxLength: 255}
    country:
      type: string
      description: The workplace's ISO 3166-1 alpha-2 code, in any case.
      nullable: true
    remote_countries:
      type: array
      description: The codes of those from which a remote job may be done. Repeats are dropped.
      nullable: true
      maxItems: 1000
      items: {type: string}
    salary_min:
      $ref: "#/AmountInput"
      description: The lowest pay for a `salary_period`, in whole units of `salary_currency`.
    salary_max:
      $ref: "#/AmountInput"
      description: The highest pay, not below `salary_min`.
    salary_currency: {$ref: "#/SalaryCurrency", description: As in ISO 4217. At first it is `EUR`.}
    salary_period:
      $ref: "#/SalaryPeriod"
      description: The time that the amounts pay for. At first it is `year`.
    apply_kind:
      type: string
      description: >-
        How to apply: at `apply_url`, to `apply_email`, or by a message to you. At first it is `url`.
      enum: [url, email, message]
    apply_url:
      type: string
      description: The URL of a public host, by the rules for a link.
      nullable: true
      maxLength: 255
    apply_email:
      type: string
      description: The address that takes applications.
      nullable: true
      maxLength: 255
    language:
      type: string
      description: What the text is written in. At first it is `de`.
      enum: [de, en]
    visibility:
      type: string
      description: "`members` keeps it from readers who are not logged in. At first it is `everyone`."
      enum: [everyone, members]
    seo?:
      $ref: "profiles.yaml#/Flag"
      description: False asks search engines not to index its page. At first it is true.
    geo?:
      $ref: "profiles.yaml#/Flag"
      description: False asks that its page be kept from language models. At first it is true.
    required_tags:
      $ref: "#/TagsInput"
      description: >-
        The skills that the job needs: up to 100 names, as a list or separated by commas. They find
        their tags as a post's do.
    nice_to_have_tags:
      $ref: "#/TagsInput"
      description: Those that would help, in the same form. One that is also required is left out.
    publish:
      $ref: "profiles.yaml#/Flag"
      description: True puts a draft on the board for 90 days. Nothing makes it a draft again.
  example: {salary_max: 85000}
NewJobPosting:
  allOf: [$ref: "#/JobPostingChanges"]
  required: [title]
  example:
    title: Support Engineer
    description: Answer the questions that **our manual** does not.
    organization: larkspur
    workplace_type: remote
    remote_countries: [AT]
    salary_min: 60000
    salary_max: 80000
    apply_kind: message
    language: en
    required_tags: [PostgreSQL]
    publish: true
JobClosure:
  type: object
  required: [reason]
  properties:
    reason:
      type: string
      description: "`filled` if somebody got the job."
      enum: [filled, withdrawn]
  example: {reason: filled}
