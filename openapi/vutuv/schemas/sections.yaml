# The entries of a profile's sections. The public lists show them without their ids.
Identified:
  type: object
  required: [id]
  properties:
    id: {$ref: "common.yaml#/Id"}

PublicWorkExperience:
  type: object
  required: [title, organization, description, start, end]
  properties:
    title: {type: string, example: Engineer}
    organization: {type: string, example: Larkspur}
    description: {type: string, nullable: true, example: null}
    start: {type: string, description: "A year, or a year and month.", nullable: true, example: 2021-04}
    end: {type: string, description: Null while it lasts., nullable: true, example: null}
WorkExperience:
  allOf: [$ref: "#/Identified", $ref: "#/PublicWorkExperience"]
YearInput:
  description: From 1920 to the current year.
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
  description: The end may not lie before the start.
  properties:
    title: {type: string, pattern: '\S', maxLength: 255}
    organization: {type: string, pattern: '\S', maxLength: 255}
    description: {type: string, nullable: true, maxLength: 255}
    start_year: {$ref: "#/YearInput"}
    start_month: {$ref: "#/MonthInput"}
    end_year: {$ref: "#/YearInput"}
    end_month: {$ref: "#/MonthInput"}
  example: {title: Staff Engineer}
NewWorkExperience:
  allOf: [$ref: "#/WorkExperienceChanges"]
  required: [title, organization]
  example: {title: Mentor, organization: Harbour College, start_year: 2023, start_month: 10}

PublicLink:
  type: object
  required: [url, description]
  properties:
    url: {type: string, example: "https://quill.example.org"}
    description: {type: string, nullable: true, example: Notebook}
Link:
  allOf: [$ref: "#/Identified", $ref: "#/PublicLink"]
LinkChanges:
  type: object
  properties:
    value:
      type: string
      description: The URL of a public host. Without a scheme it gets `http://`.
      pattern: '\S'
      maxLength: 255
    description: {type: string, nullable: true, maxLength: 45}
  example: {description: My notebook}
NewLink:
  allOf: [$ref: "#/LinkChanges"]
  required: [value]
  example: {value: "https://talks.example.org/quill", description: Talks}

Provider:
  type: string
  enum: [GitHub, Mastodon, Bluesky, LinkedIn, XING, Facebook, Twitter, Instagram, Youtube, Snapchat]
PublicSocialMediaAccount:
  type: object
  required: [provider, url]
  properties:
    provider: {$ref: "#/Provider"}
    url:
      type: string
      description: The account's page; for Snapchat, the bare handle.
      example: https://github.com/ada-quill-example
SocialMediaAccount:
  allOf: [$ref: "#/Identified", $ref: "#/PublicSocialMediaAccount"]
SocialMediaAccountChanges:
  type: object
  description: Only one member can claim an account. A second claim fails on `value_provider`.
  properties:
    provider: {$ref: "#/Provider"}
    value:
      type: string
      description: The handle or the account's URL. A Mastodon handle includes its host.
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
    description: {type: string, example: Office}
    line_1: {type: string, nullable: true, example: Lindenweg 4}
    line_2: &empty {type: string, nullable: true, example: null}
    line_3: *empty
    line_4: *empty
    zip_code: {type: string, nullable: true, example: "04109"}
    city: {type: string, nullable: true, example: Leipzig}
    state: *empty
    country: {type: string, example: Germany}
Address:
  allOf: [$ref: "#/Identified", $ref: "#/PublicAddress"]
AddressChanges:
  type: object
  properties:
    description: {type: string, pattern: '\S', maxLength: 100}
    line_1: &line {type: string, nullable: true, maxLength: 255}
    line_2: *line
    line_3: *line
    line_4: *line
    zip_code: {type: string, nullable: true, maxLength: 32}
    city: {type: string, nullable: true, maxLength: 100}
    state: {type: string, nullable: true, maxLength: 100}
    country: {type: string, pattern: '\S', maxLength: 100}
  example: {line_1: Lindenweg 6}
NewAddress:
  allOf: [$ref: "#/AddressChanges"]
  required: [description, country]
  example: {description: Workshop, line_1: Uferstraße 12, city: Leipzig, country: Germany}

NumberType: {type: string, enum: [Work, Cell, Home, Fax]}
PublicPhoneNumber:
  type: object
  required: [type, value]
  properties:
    type: {$ref: "#/NumberType"}
    value: {type: string, description: In international format., example: "+49 341 123456"}
PhoneNumber:
  allOf: [$ref: "#/Identified", $ref: "#/PublicPhoneNumber"]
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
    type: {type: string, enum: [Work, Personal, Other]}
    value: {type: string, example: ada@example.com}
Email:
  allOf: [$ref: "#/Identified", $ref: "#/PublicEmail"]
