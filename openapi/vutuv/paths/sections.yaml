work_experiences:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_work_experiences
    summary: List a member's jobs
    description: The latest first, with those that still last on top.
    x-scope: profile:read
    responses:
      "200":
        description: The jobs.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/WorkExperienceList"}
            x-example:
              entries:
                - {}
                - id: 019cadd3-5b40-7c1e-9a52-72e6485f0c5e
                  title: Analyst
                  organization: Tidewater Maps
                  organization_page: null
                  start: "2016"
                  end: "2021-03"
      "404": {$ref: "../responses.yaml#/NotFound"}

my_work_experiences:
  post:
    tags: [sections]
    operationId: create_work_experience
    summary: Add a job
    description: Adds a job to your profile. Blank text counts as null.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/NewWorkExperience"}
    responses:
      "201":
        description: The new job.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/WorkExperienceEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/work_experiences/mentor-harbour-college
              title: Mentor @ Harbour College · Ada Quill
              entry:
                id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
                title: Mentor
                organization: Harbour College
                organization_page: null
                start: "2023-10"
        links:
          Update: {operationId: update_work_experience, parameters: {id: "$response.body#/entry/id"}}
          Delete: {operationId: delete_work_experience, parameters: {id: "$response.body#/entry/id"}}

my_work_experience:
  parameters:
    - $ref: "../parameters.yaml#/WorkExperienceId"
  patch:
    tags: [sections]
    operationId: update_work_experience
    summary: Change a job
    description: Changes the fields that are sent. The rules apply to the merged result.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/WorkExperienceChanges"}
    responses:
      "200":
        description: The changed job.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/WorkExperienceEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/work_experiences/staff-engineer-larkspur
              title: Staff Engineer @ Larkspur · Ada Quill
              entry: {title: Staff Engineer}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [sections]
    operationId: delete_work_experience
    summary: Delete a job
    description: Removes it from your profile.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}

links:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_links
    summary: List a member's links
    description: All of them, in the order they were added.
    x-scope: profile:read
    responses:
      "200":
        description: The links.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LinkList"}
      "404": {$ref: "../responses.yaml#/NotFound"}

my_links:
  post:
    tags: [sections]
    operationId: create_link
    summary: Add a link
    description: Adds a link to your profile. Blank text counts as null.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/NewLink"}
    responses:
      "201":
        description: The new link.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LinkEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/links/019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              title: Talks · Ada Quill
              entry:
                id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
                url: https://talks.example.org/quill
                description: Talks
        links:
          Update: {operationId: update_link, parameters: {id: "$response.body#/entry/id"}}
          Delete: {operationId: delete_link, parameters: {id: "$response.body#/entry/id"}}

my_link:
  parameters:
    - $ref: "../parameters.yaml#/LinkId"
  patch:
    tags: [sections]
    operationId: update_link
    summary: Change a link
    description: Changes the fields that are sent. The rules apply to the merged result.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/LinkChanges"}
    responses:
      "200":
        description: The changed link.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LinkEntry"}
            x-example: {title: My notebook · Ada Quill, entry: {description: My notebook}}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [sections]
    operationId: delete_link
    summary: Delete a link
    description: Removes it from your profile.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}

social_media_accounts:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_social_media_accounts
    summary: List a member's social media accounts
    description: All of them, in the order they were added.
    x-scope: profile:read
    responses:
      "200":
        description: The social media accounts.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/SocialMediaAccountList"}
      "404": {$ref: "../responses.yaml#/NotFound"}

my_social_media_accounts:
  post:
    tags: [sections]
    operationId: create_social_media_account
    summary: Add a social media account
    description: Adds a social media account to your profile. Blank text counts as null.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/NewSocialMediaAccount"}
    responses:
      "201":
        description: The new social media account.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/SocialMediaAccountEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/social_media_accounts/019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              title: GitHub · Ada Quill
              entry:
                id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
                provider: GitHub
                url: https://github.com/ada-quill-example
        links:
          Update: {operationId: update_social_media_account, parameters: {id: "$response.body#/entry/id"}}
          Delete: {operationId: delete_social_media_account, parameters: {id: "$response.body#/entry/id"}}

my_social_media_account:
  parameters:
    - $ref: "../parameters.yaml#/SocialMediaAccountId"
  patch:
    tags: [sections]
    operationId: update_social_media_account
    summary: Change a social media account
    description: Changes the fields that are sent. The rules apply to the merged result.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/SocialMediaAccountChanges"}
    responses:
      "200":
        description: The changed social media account.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/SocialMediaAccountEntry"}
            x-example: {entry: {url: "https://social.example/@quill"}}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [sections]
    operationId: delete_social_media_account
    summary: Delete a social media account
    description: Removes it from your profile.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}

addresses:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_addresses
    summary: List a member's addresses
    description: All of them, in the order they were added.
    x-scope: profile:read
    responses:
      "200":
        description: The addresses.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/AddressList"}
      "404": {$ref: "../responses.yaml#/NotFound"}

my_addresses:
  post:
    tags: [sections]
    operationId: create_address
    summary: Add an address
    description: Adds an address to your profile. Blank text counts as null.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/NewAddress"}
    responses:
      "201":
        description: The new address.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/AddressEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/addresses/019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              title: Workshop · Ada Quill
              entry:
                id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
                description: Workshop
                line_1: Uferstraße 12
                zip_code: null
        links:
          Update: {operationId: update_address, parameters: {id: "$response.body#/entry/id"}}
          Delete: {operationId: delete_address, parameters: {id: "$response.body#/entry/id"}}

my_address:
  parameters:
    - $ref: "../parameters.yaml#/AddressId"
  patch:
    tags: [sections]
    operationId: update_address
    summary: Change an address
    description: Changes the fields that are sent. The rules apply to the merged result.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/AddressChanges"}
    responses:
      "200":
        description: The changed address.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/AddressEntry"}
            x-example: {entry: {line_1: Lindenweg 6}}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [sections]
    operationId: delete_address
    summary: Delete an address
    description: Removes it from your profile.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}

phone_numbers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_phone_numbers
    summary: List a member's phone numbers
    description: All of them, in the order they were added.
    x-scope: profile:read
    responses:
      "200":
        description: The phone numbers.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PhoneNumberList"}
      "404": {$ref: "../responses.yaml#/NotFound"}

my_phone_numbers:
  post:
    tags: [sections]
    operationId: create_phone_number
    summary: Add a phone number
    description: Adds a phone number to your profile. Blank text counts as null.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/NewPhoneNumber"}
    responses:
      "201":
        description: The new phone number.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PhoneNumberEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/phone_numbers/019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              title: +49 341 654321 · Ada Quill
              entry: {id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7, value: +49 341 654321}
        links:
          Update: {operationId: update_phone_number, parameters: {id: "$response.body#/entry/id"}}
          Delete: {operationId: delete_phone_number, parameters: {id: "$response.body#/entry/id"}}

my_phone_number:
  parameters:
    - $ref: "../parameters.yaml#/PhoneNumberId"
  patch:
    tags: [sections]
    operationId: update_phone_number
    summary: Change a phone number
    description: Changes the fields that are sent. The rules apply to the merged result.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/sections.yaml#/PhoneNumberChanges"}
    responses:
      "200":
        description: The changed phone number.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/PhoneNumberEntry"}
            x-example: {entry: {type: Home}}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [sections]
    operationId: delete_phone_number
    summary: Delete a phone number
    description: Removes it from your profile.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}

emails:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_emails
    summary: List a member's email addresses
    description: >-
      The public addresses, or all of them if you are the owner or the owner follows you. They
      cannot be changed over the API.
    x-scope: profile:read
    responses:
      "200":
        description: The email addresses.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/EmailList"}
            x-example:
              entries:
                - {}
                - id: 0000de30-0000-7000-8000-000000000202
                  type: Personal
                  value: ada.quill@example.net
      "404": {$ref: "../responses.yaml#/NotFound"}
