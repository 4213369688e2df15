QualificationKind:
  type: string
  description: A certificate attests a skill, and a license permits an activity.
  enum: [certification, license]
PublicQualification:
  type: object
  required: [name, kind, issuer, credential_id, url, awarded, expires, jobs, document]
  properties:
    name: {type: string, description: What the certificate or license is called., example: Database Tuning}
    kind: {$ref: "#/QualificationKind"}
    issuer:
      type: string
      description: Who awarded it, as free text. Null if not set.
      nullable: true
      example: Harbour College
    credential_id:
      type: string
      description: The number under which the issuer keeps it. Null if not set.
      nullable: true
      example: HC-2041
    url:
      type: string
      description: An `http` or `https` page on which to check it. Null if not set.
      nullable: true
      example: null
    awarded:
      type: string
      description: A year, or a year and month, as `2019` or `2019-06`. Null if not given.
      nullable: true
      example: 2019-06
    expires:
      type: string
      description: The last year or month in which it is valid, in the form of `awarded`. Null if none.
      nullable: true
      example: null
    jobs:
      type: string
      description: Always null, since no job can cite a qualification on this server.
      nullable: true
      example: null
    document:
      type: string
      description: Always null, since this server takes no scans of certificates.
      nullable: true
      example: null
Qualification:
  allOf: [$ref: "sections.yaml#/Identified", $ref: "#/PublicQualification"]
  x-example: {id: 0000de30-0000-7000-8000-000000000281}
QualificationChanges:
  type: object
  description: Text is trimmed. The expiry may not lie before the award.
  properties:
    name:
      type: string
      description: What the certificate or license is called.
      pattern: '\S'
      maxLength: 255
    kind: {$ref: "#/QualificationKind", description: A new one is a `certification` by default.}
    issuer:
      type: string
      description: Who awarded it, as free text. Null or blank text clears it.
      nullable: true
      maxLength: 255
    credential_id:
      type: string
      description: The number under which the issuer keeps it. Null or blank text clears it.
      nullable: true
      maxLength: 255
    url:
      type: string
      description: >-
        A page on which to check it. It follows the rules of a link's `value`, but must begin with
        `http://` or `https://`. Null or blank text clears it.
      nullable: true
      maxLength: 255
    awarded_year:
      $ref: "sections.yaml#/YearInput"
      description: From 1920 to the current year. Null clears it.
    awarded_month:
      $ref: "sections.yaml#/MonthInput"
      description: From 1 to 12. It needs `awarded_year`. Null clears it.
    expires_year:
      $ref: "sections.yaml#/YearInput"
      description: From 1920 to 50 years ahead. Without one it never expires.
    expires_month:
      $ref: "sections.yaml#/MonthInput"
      description: From 1 to 12. It needs `expires_year`. Null clears it.
  example: {credential_id: HC-2042}
NewQualification:
  allOf: [$ref: "#/QualificationChanges"]
  required: [name]
  example: {name: Inland Boating, kind: license, issuer: Port of Kiel, awarded_year: 2024}
