qualifications:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [sections]
    operationId: list_qualifications
    summary: List a member's qualifications
    description: Certificates and licenses, the latest award first. Only this list has the expired ones too.
    x-scope: profile:read
    responses:
      "200":
        description: The qualifications.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/QualificationList"}
      "404": {$ref: "../responses.yaml#/NotFound"}

my_qualifications:
  post:
    tags: [sections]
    operationId: create_qualification
    summary: Add a qualification
    description: Adds a certificate or license to your profile. Blank text counts as null.
    x-scope: profile:write
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/qualifications.yaml#/NewQualification"}
    responses:
      "201":
        description: The new qualification.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/QualificationEntry"}
            x-example:
              url: http://127.0.0.1:8000/ada/qualifications/019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
              title: Inland Boating · Ada Quill
              entry:
                id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
                name: Inland Boating
                kind: license
                issuer: Port of Kiel
                credential_id: null
                awarded: "2024"
        links:
          Update: {operationId: update_qualification, parameters: {id: "$response.body#/entry/id"}}
          Delete: {operationId: delete_qualification, parameters: {id: "$response.body#/entry/id"}}

my_qualification:
  parameters:
    - $ref: "../parameters.yaml#/QualificationId"
  patch:
    tags: [sections]
    operationId: update_qualification
    summary: Change a qualification
    description: Changes the fields that are sent. The rules apply to the merged result.
    x-scope: profile:write
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/qualifications.yaml#/QualificationChanges"}
    responses:
      "200":
        description: The changed qualification.
        content:
          application/json:
            schema: {$ref: "../schemas/section_pages.yaml#/QualificationEntry"}
            x-example: {entry: {credential_id: HC-2042}}
      "404": {$ref: "../responses.yaml#/NotFound"}
  delete:
    tags: [sections]
    operationId: delete_qualification
    summary: Delete a qualification
    description: Removes it from your profile.
    x-scope: profile:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}
