work_experiences:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: &public {tags: [public], security: [], x-common: false}
    operationId: list_public_work_experiences
    summary: List public jobs
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: &closed
          Content-Signal: {$ref: "../headers.yaml#/ClosedContentSignal"}
          X-Robots-Tag: {$ref: "../headers.yaml#/ClosedRobotsTag"}
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicWorkExperienceList"}
            x-example:
              entries:
                - {}
                - title: Analyst
                  organization: Tidewater Maps
                  organization_page: null
                  start: "2016"
                  end: "2021-03"
      <<: &refusals
        "404": {$ref: "../responses.yaml#/NoPage"}
        "503": {$ref: "../responses.yaml#/PageUnavailable"}

work_experience:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - name: entry
      in: path
      required: true
      description: The job's `id`, or the slug of its title and organization, as in its page's `url`.
      schema: {type: string}
      example: engineer-larkspur
  get:
    <<: *public
    operationId: get_public_work_experience
    summary: Get a public job
    description: One entry of the section.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/WorkExperienceEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/work_experiences/engineer-larkspur
              title: Engineer @ Larkspur · Ada Quill
      <<: *refusals

links:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_links
    summary: List public links
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicLinkList"}
      <<: *refusals

link:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/EntryId"
  get:
    <<: *public
    operationId: get_public_link
    summary: Get a public link
    description: One entry of the section.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LinkEntry"}
      <<: *refusals

social_media_accounts:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_social_media_accounts
    summary: List public social media accounts
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicSocialMediaAccountList"}
      <<: *refusals

social_media_account:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/SocialMediaAccountEntryId"
  get:
    <<: *public
    operationId: get_public_social_media_account
    summary: Get a public social media account
    description: One entry of the section.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/SocialMediaAccountEntry"}
      <<: *refusals

addresses:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_addresses
    summary: List public addresses
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicAddressList"}
      <<: *refusals

address:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/AddressEntryId"
  get:
    <<: *public
    operationId: get_public_address
    summary: Get a public address
    description: One entry of the section.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/AddressEntry"}
      <<: *refusals

phone_numbers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_phone_numbers
    summary: List public phone numbers
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicPhoneNumberList"}
      <<: *refusals

phone_number:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/PhoneNumberEntryId"
  get:
    <<: *public
    operationId: get_public_phone_number
    summary: Get a public phone number
    description: One entry of the section.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PhoneNumberEntry"}
      <<: *refusals

languages:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_languages
    summary: List public languages
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicLanguageList"}
            x-example: {entries: [preferred: true]}
      <<: *refusals

language:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - name: entry
      in: path
      required: true
      description: The language's `code`, as in its page's `url`, or its `id`.
      schema: {type: string}
      example: de
  get:
    <<: *public
    operationId: get_public_language
    summary: Get a public language
    description: One entry of the section.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LanguageEntry"}
      <<: *refusals

qualifications:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_qualifications
    summary: List public qualifications
    description: Those that have not expired, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicQualificationList"}
      <<: *refusals

qualification:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/QualificationEntryId"
  get:
    <<: *public
    operationId: get_public_qualification
    summary: Get a public qualification
    description: One entry of the section, even if it has expired.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/QualificationEntry"}
      <<: *refusals

messengers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_messengers
    summary: List public messengers
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicMessengerList"}
      <<: *refusals

messenger:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/MessengerEntryId"
  get:
    <<: *public
    operationId: get_public_messenger
    summary: Get a public messenger
    description: One entry of the section.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/MessengerEntry"}
      <<: *refusals

emails:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_emails
    summary: List public email addresses
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicEmailList"}
            x-example: {total: 1}
      <<: *refusals

email:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - $ref: "../parameters.yaml#/EmailEntryId"
  get:
    <<: *public
    operationId: get_public_email
    summary: Get a public email address
    description: One entry of the section.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/EmailEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/emails/0000de30-0000-7000-8000-000000000201
              title: ada@example.com · Ada Quill
      <<: *refusals

tags:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    <<: *public
    operationId: list_public_user_tags
    summary: List public tags
    description: The section's public entries, without their ids.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PublicUserTagList"}
            x-example:
              entries:
                - {}
                - {name: PostgreSQL, slug: postgresql, endorsements: 1}
                - {name: Elixir, slug: elixir, endorsements: 0}
      <<: *refusals

user_tag:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
    - name: entry
      in: path
      required: true
      description: The tag's `slug`, or the `id` of the member's claim to it.
      schema: {type: string}
      example: phoenix
  get:
    <<: *public
    operationId: get_public_user_tag
    summary: Get a member's tag
    description: One tag of the profile, with its count of endorsements.
    responses:
      "200":
        description: The page.
        headers: *closed
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/UserTagEntry"}
            x-example: {url: "http://127.0.0.1:8000/ada/tags/phoenix", title: Phoenix · Ada Quill}
      <<: *refusals
