# The entries of a profile's sections. The public lists show them without their ids.
Identified:
  type: object
  required: [id]
  properties:
    id:
      $ref: "common.yaml#/Id"
      description: Names the entry in paths. Only its owner can change or delete it.

PublicWorkExperience:
  type: object
  required: [title, organization, kind, description, start, end, organization_page]
  properties:
    title: {type: string, description: The member's role there., example: Engineer}
    organization: {type: string, description: "The employer, as free text.", example: Larkspur}
    kind: &kind
      type: string
      description: On what terms the work is done.
      enum: [employment, self_employed, internship, volunteer, other]
    description:
      type: string
      description: More about the job. Null if there is nothing.
      nullable: true
      example: null
    start:
      type: string
      description: A year, or a year and month, as `2021` or `2021-04`. Null if not given.
      nullable: true
      example: 2021-04
    end:
      type: string
      description: In the form of `start`. Null while the job lasts.
      nullable: true
      example: null
    organization_page: {$ref: "organizations.yaml#/OrganizationPage"}
WorkExperience:
  allOf: [$ref: "#/Identified", $ref: "#/PublicWorkExperience"]
  x-example: {id: 0000de30-0000-7000-8000-000000000221}
YearInput:
  description: From 1920 on. Each field says how far it may go.
  x-read-as: integer
  oneOf:
    - {type: integer, nullable: true, minimum: 1920, maximum: 9999}
    - {type: string, pattern: "^( *|19[2-9][0-9]|[2-9][0-9]{3})$"}
MonthInput:
  description: From 1 to 12. It needs its year.
  x-read-as: integer
  oneOf:
    - {type: integer, nullable: true, minimum: 1, maximum: 12}
    - {type: string, pattern: "^( *|0?[1-9]|1[0-2])$"}
WorkExperienceChanges:
  type: object
  description: Text is trimmed. The end may not lie before the start.
  properties:
    title:
      type: string
      description: Your role there. With `organization` it makes the slug of the job's public page.
      pattern: '\S'
      maxLength: 255
    organization:
      type: string
      description: The employer, as free text.
      pattern: '\S'
      maxLength: 255
    kind: {<<: *kind, description: On what terms the work is done. A new job is `employment` by default.}
    organization_id:
      type: string
      description: >-
        The `id` of an organization, whose page then lists you unless you have `noindex?`. Null, and
        any text that is no such id, clears it.
      nullable: true
    description:
      type: string
      description: More about the job. Null or blank text clears it.
      nullable: true
      maxLength: 255
    start_year: {$ref: "#/YearInput", description: From 1920 to the current year. Null clears it.}
    start_month:
      $ref: "#/MonthInput"
      description: From 1 to 12. It needs `start_year`. Null clears it.
    end_year:
      $ref: "#/YearInput"
      description: From 1920 to the current year. A job without one still lasts.
    end_month: {$ref: "#/MonthInput", description: From 1 to 12. It needs `end_year`. Null clears it.}
  example: {title: Staff Engineer}
NewWorkExperience:
  allOf: [$ref: "#/WorkExperienceChanges"]
  required: [title, organization]
  example: {title: Mentor, organization: Harbour College, start_year: 2023, start_month: 10}

PublicLink:
  type: object
  required: [url, description, verified, verified_method]
  properties:
    url:
      type: string
      description: Always `http` or `https`. Requests call it `value`.
      example: "https://quill.example.org"
    description:
      type: string
      description: A short label to show for it. Null if there is none.
      nullable: true
      example: Notebook
    verified: &verified
      type: boolean
      description: Always false, since this server does not check who owns it.
    verified_method: &verified_method
      type: string
      description: How its ownership was proved. Always null here.
      nullable: true
      example: null
Link:
  allOf: [$ref: "#/Identified", $ref: "#/PublicLink"]
  x-example: {id: 0000de30-0000-7000-8000-000000000231}
LinkChanges:
  type: object
  description: Text is trimmed.
  properties:
    value:
      type: string
      description: >-
        The URL of a public host, whose name may be in any script. Without a scheme it gets
        `http://`. Blanks and control characters are refused, as are `<`, `>`, `"` and an empty label
        in the host.
      pattern: '\S'
      maxLength: 255
    description:
      type: string
      description: A short label to show for it. Null or blank text clears it.
      nullable: true
      maxLength: 45
  example: {description: My notebook}
NewLink:
  allOf: [$ref: "#/LinkChanges"]
  required: [value]
  example: {value: "https://talks.example.org/quill", description: Talks}

Provider:
  type: string
  description: The network that the account is on. Case matters, as in `Youtube`.
  enum: [GitHub, Mastodon, Bluesky, LinkedIn, XING, Facebook, Twitter, Instagram, Youtube, Snapchat,
    GitLab, Codeberg]
PublicSocialMediaAccount:
  type: object
  required: [provider, url, verified, verified_method]
  properties:
    provider: {$ref: "#/Provider", example: Mastodon}
    url:
      type: string
      description: The account's page; for Snapchat, the bare handle.
      example: https://social.example/@ada
    verified: *verified
    verified_method: *verified_method
SocialMediaAccount:
  allOf: [$ref: "#/Identified", $ref: "#/PublicSocialMediaAccount"]
  x-example: {id: 0000de30-0000-7000-8000-000000000241}
SocialMediaAccountChanges:
  type: object
  description: Only one member can claim an account. A second claim fails on `value_provider`.
  properties:
    provider: {$ref: "#/Provider"}
    value:
      type: string
      description: >-
        The handle, or the URL of the account or of a page below it. A handle has letters and digits
        of any script, typed or percent-encoded, and `.`, `_` and `-`. Bluesky's and Mastodon's are
        ASCII, and Mastodon's includes its host. Of Facebook's `profile.php?id=…` it is the number.
      pattern: '\S'
      maxLength: 255
  example: {provider: Mastodon, value: quill@social.example}
NewSocialMediaAccount:
  allOf: [$ref: "#/SocialMediaAccountChanges"]
  required: [provider, value]
  example: {provider: GitHub, value: ada-quill-example}

PublicAddress:
  type: object
  required: [description, line_1, line_2, line_3, line_4, zip_code, city, state, country]
  properties:
    description:
      type: string
      description: The member's label for it, such as `Office`.
      example: Office
    line_1:
      type: string
      description: The first of four free lines, usually street and number. Null if not set.
      nullable: true
      example: Lindenweg 4
    line_2:
      type: string
      description: The second free line. Null if not set.
      nullable: true
      example: null
    line_3:
      type: string
      description: The third free line. Null if not set.
      nullable: true
      example: null
    line_4:
      type: string
      description: The fourth free line. Null if not set.
      nullable: true
      example: null
    zip_code:
      type: string
      description: The postal code, in any country's form. Null if not set.
      nullable: true
      example: "04109"
    city:
      type: string
      description: The town, as free text. Null if not set.
      nullable: true
      example: Leipzig
    state:
      type: string
      description: The state, province or region. Null if not set.
      nullable: true
      example: null
    country: {type: string, description: "Free text, not an ISO code.", example: Germany}
Address:
  allOf: [$ref: "#/Identified", $ref: "#/PublicAddress"]
  x-example: {id: 0000de30-0000-7000-8000-000000000251}
AddressChanges:
  type: object
  description: Every field is trimmed. Its limit holds for the text as it is sent.
  properties:
    description:
      type: string
      description: Your label for it, such as `Office`.
      pattern: '\S'
      maxLength: 100
    line_1:
      type: string
      description: The first of four free lines, usually street and number. Null clears it.
      nullable: true
      maxLength: 255
    line_2:
      type: string
      description: The second free line. Null clears it.
      nullable: true
      maxLength: 255
    line_3:
      type: string
      description: The third free line. Null clears it.
      nullable: true
      maxLength: 255
    line_4:
      type: string
      description: The fourth free line. Null clears it.
      nullable: true
      maxLength: 255
    zip_code:
      type: string
      description: The postal code, whose form is not checked. Null clears it.
      nullable: true
      maxLength: 32
    city:
      type: string
      description: The town, as free text. Null clears it.
      nullable: true
      maxLength: 100
    state:
      type: string
      description: The state, province or region. Null clears it.
      nullable: true
      maxLength: 100
    country:
      type: string
      description: Free text, not an ISO code.
      pattern: '\S'
      maxLength: 100
  example: {line_1: Lindenweg 6}
NewAddress:
  allOf: [$ref: "#/AddressChanges"]
  required: [description, country]
  example: {description: Workshop, line_1: Uferstraße 12, city: Leipzig, country: Germany}

NumberType:
  type: string
  description: What the number reaches. Requests call it `number_type`, and answers `type`.
  enum: [Work, Cell, Home, Fax]
PublicPhoneNumber:
  type: object
  required: [type, value]
  properties:
    type: {$ref: "#/NumberType"}
    value: {type: string, description: In international format., example: "+49 341 123456"}
PhoneNumber:
  allOf: [$ref: "#/Identified", $ref: "#/PublicPhoneNumber"]
  x-example: {id: 0000de30-0000-7000-8000-000000000261}
PhoneNumberChanges:
  type: object
  properties:
    value:
      type: string
      description: A valid number. Without a country code it is read as German.
      pattern: '\S'
      maxLength: 255
    number_type: {$ref: "#/NumberType"}
  example: {number_type: Home}
NewPhoneNumber:
  allOf: [$ref: "#/PhoneNumberChanges"]
  required: [value, number_type]
  example: {value: "+49 341 654321", number_type: Work}

PublicEmail:
  type: object
  required: [type, value]
  properties:
    type:
      type: string
      description: What the member uses the address for. It does not say whether it is public.
      enum: [Work, Personal, Other]
    value: {type: string, description: "The address itself, in lower case.", example: ada@example.com}
Email:
  allOf: [$ref: "#/Identified", $ref: "#/PublicEmail"]
  x-example: {id: 0000de30-0000-7000-8000-000000000201}
