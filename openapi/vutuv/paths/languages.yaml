languages:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_languages
    summary: List a member's languages
    description: All of them, in the order they were added. Of several, the first is `preferred`.
    x-scope: profile:read
    responses:
      "200":
        description: The languages.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LanguageList"}
            x-example:
              entries:
                - {preferred: true}
                - {id: 0000de30-0000-7000-8000-000000000272, code: en, name: English, proficiency: c1, level: C1}
      "404": {$ref: "../responses.yaml#/NotFound"}

my_languages:
  post:
    tags: [sections]
    operationId: create_language
    summary: Add a language
    description: Adds a language to the end of your list.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/languages.yaml#/NewLanguage"}
    responses:
      "201":
        description: The new language.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LanguageEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/languages/sv
              title: Swedish · Ada Quill
              entry: {id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7, code: sv, name: Swedish, proficiency: a2, level: A2}
        links:
          Update: {operationId: update_language, parameters: {id: "$response.body#/entry/id"}}
          Delete: {operationId: delete_language, parameters: {id: "$response.body#/entry/id"}}

my_language:
  parameters:
    - $ref: "../parameters.yaml#/LanguageId"
  patch:
    tags: [sections]
    operationId: update_language
    summary: Change a language
    description: Changes the fields that are sent. The rules apply to the merged result.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/languages.yaml#/LanguageChanges"}
    responses:
      "200":
        description: The changed language.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/LanguageEntry"}
            x-example: {entry: {proficiency: c2, level: C2}}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [sections]
    operationId: delete_language
    summary: Delete a language
    description: Removes it from your profile.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}
