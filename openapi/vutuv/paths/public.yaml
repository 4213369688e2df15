listing:
  get:
    tags: [public]
    operationId: list_most_followed_users
    summary: List the most followed members
    description: The top 100 of those with a follower.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: &consent
          Content-Signal: {$ref: "../headers.yaml#/ContentSignal"}
          X-Robots-Tag: {$ref: "../headers.yaml#/RobotsTag"}
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/Listing"}
      "404": {$ref: "../responses.yaml#/NoPage"}

tag:
  parameters:
    - $ref: "../parameters.yaml#/TagSlug"
  get:
    tags: [public]
    operationId: get_public_tag
    summary: Get a tag's page
    description: The tag and its most endorsed holders.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/tags.yaml#/TagPage"}
      "404": {$ref: "../responses.yaml#/NoPage"}

profile:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: get_public_profile
    summary: Get a public profile
    description: The member's two opt-outs come as headers. The same page is a vCard under `.vcf`.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/profiles.yaml#/PublicProfile"}
      "404": {$ref: "../responses.yaml#/NoPage"}

archive:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_posts
    summary: List public posts
    description: >-
      Posts and reposts, newest first, 250 on a page. `/{slug}/posts/2026.json` narrows it to a
      year.
    security: []
    x-common: false
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/Archive"}
      "404": {$ref: "../responses.yaml#/NoPage"}

post:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Id"
  get:
    tags: [public]
    operationId: get_public_post
    summary: Get a public post
    description: A post without denials, under its author's slug.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/posts.yaml#/Post"}
      "404": {$ref: "../responses.yaml#/NoPage"}

month:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Year"
    - $ref: "../parameters.yaml#/Month"
  get:
    tags: [public]
    operationId: list_public_posts_of_month
    summary: List a month's public posts
    description: The archive, narrowed to one month in UTC.
    security: []
    x-common: false
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/Archive"}
      "404": {$ref: "../responses.yaml#/NoPage"}

day:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Year"
    - $ref: "../parameters.yaml#/Month"
    - name: day
      in: path
      required: true
      description: The day of the month.
      schema: {type: string, pattern: "^[0-9]{1,2}$"}
      example: "02"
  get:
    tags: [public]
    operationId: list_public_posts_of_day
    summary: List a day's public posts
    description: The archive, narrowed to one day in UTC.
    security: []
    x-common: false
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/timelines.yaml#/Archive"}
      "404": {$ref: "../responses.yaml#/NoPage"}

followers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_followers
    summary: List followers publicly
    description: The newest follow first, 250 on a page.
    security: []
    x-common: false
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/People"}
      "404": {$ref: "../responses.yaml#/NoPage"}

following:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_following
    summary: List followed members publicly
    description: The newest follow first, 250 on a page.
    security: []
    x-common: false
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/People"}
      "404": {$ref: "../responses.yaml#/NoPage"}

connections:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_connections
    summary: List connections publicly
    description: All accepted ones, the latest first.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/People"}
      "404": {$ref: "../responses.yaml#/NoPage"}

work_experiences:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_work_experiences
    summary: List public jobs
    description: The section's public entries, without their ids.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicWorkExperienceList"}
      "404": {$ref: "../responses.yaml#/NoPage"}

work_experience:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - name: job
      in: path
      required: true
      description: The job's slug or id.
      schema: {type: string}
      example: engineer-larkspur
  get:
    tags: [public]
    operationId: get_public_work_experience
    summary: Get a public job
    description: One entry of the section.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/WorkExperienceEntry"}
      "404": {$ref: "../responses.yaml#/NoPage"}

links:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_links
    summary: List public links
    description: The section's public entries, without their ids.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicLinkList"}
      "404": {$ref: "../responses.yaml#/NoPage"}

link:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Id"
  get:
    tags: [public]
    operationId: get_public_link
    summary: Get a public link
    description: One entry of the section.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LinkEntry"}
      "404": {$ref: "../responses.yaml#/NoPage"}

social_media_accounts:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_social_media_accounts
    summary: List public social media accounts
    description: The section's public entries, without their ids.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicSocialMediaAccountList"}
      "404": {$ref: "../responses.yaml#/NoPage"}

social_media_account:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Id"
  get:
    tags: [public]
    operationId: get_public_social_media_account
    summary: Get a public social media account
    description: One entry of the section.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/SocialMediaAccountEntry"}
      "404": {$ref: "../responses.yaml#/NoPage"}

addresses:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_addresses
    summary: List public addresses
    description: The section's public entries, without their ids.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicAddressList"}
      "404": {$ref: "../responses.yaml#/NoPage"}

address:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Id"
  get:
    tags: [public]
    operationId: get_public_address
    summary: Get a public address
    description: One entry of the section.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/AddressEntry"}
      "404": {$ref: "../responses.yaml#/NoPage"}

phone_numbers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_phone_numbers
    summary: List public phone numbers
    description: The section's public entries, without their ids.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicPhoneNumberList"}
      "404": {$ref: "../responses.yaml#/NoPage"}

phone_number:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Id"
  get:
    tags: [public]
    operationId: get_public_phone_number
    summary: Get a public phone number
    description: One entry of the section.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PhoneNumberEntry"}
      "404": {$ref: "../responses.yaml#/NoPage"}

emails:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_emails
    summary: List public email addresses
    description: The section's public entries, without their ids.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicEmailList"}
      "404": {$ref: "../responses.yaml#/NoPage"}

email:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/Id"
  get:
    tags: [public]
    operationId: get_public_email
    summary: Get a public email address
    description: One entry of the section.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/EmailEntry"}
      "404": {$ref: "../responses.yaml#/NoPage"}

tags:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [public]
    operationId: list_public_user_tags
    summary: List public tags
    description: The section's public entries, without their ids.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicUserTagList"}
      "404": {$ref: "../responses.yaml#/NoPage"}

user_tag:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/TagSlug"
  get:
    tags: [public]
    operationId: get_public_user_tag
    summary: Get a member's tag
    description: One tag of the profile, with its count of endorsements.
    security: []
    x-common: false
    responses:
      "200":
        description: The page.
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/UserTagEntry"}
      "404": {$ref: "../responses.yaml#/NoPage"}

endorsers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/TagSlug"
  get:
    tags: [public]
    operationId: list_endorsers
    summary: List who endorses a member's tag
    description: 25 on a page.
    security: []
    x-common: false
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
        headers: *consent
        content:
          application/json:
            schema: {$ref: "../schemas/tags.yaml#/Endorsers"}
      "404": {$ref: "../responses.yaml#/NoPage"}
