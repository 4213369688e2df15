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
      "404": {$ref: "../responses.yaml#/NotFound"}
