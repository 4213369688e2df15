# The documents around a section's entries.
SectionList:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [section, user, total, entries]
      properties:
        type: &type {type: string, description: Tells this kind of document from the others.}
        section: &section {type: string, description: "The section's name, as it stands in paths."}
        user: &user {$ref: "common.yaml#/Person", description: The member whose profile this is part of.}
        total:
          type: integer
          description: The length of `entries`. A section has no pages.
          example: 1
SectionEntry:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [section, user, entry]
      properties:
        section: *section
        user: *user

WorkExperienceList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [work_experiences]}
    section: &work_experiences {<<: *section, enum: [work_experiences]}
    entries:
      type: array
      description: The latest job first, with those that still last on top.
      items: {$ref: "sections.yaml#/WorkExperience"}
  x-example:
    url: http://127.0.0.1:8000/ada/work_experiences
    title: Work experience of Ada Quill
    description: Work experience of Ada Quill
    total: 2
PublicWorkExperienceList:
  allOf: [$ref: "#/WorkExperienceList"]
  properties:
    entries:
      type: array
      description: The latest job first, with those that still last on top. They have no `id` here.
      items: {$ref: "sections.yaml#/PublicWorkExperience"}
WorkExperienceEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [work_experience]}
    section: *work_experiences
    entry: {$ref: "sections.yaml#/WorkExperience", description: The job as it is now stored.}

LinkList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [links]}
    section: &links {<<: *section, enum: [links]}
    entries:
      type: array
      description: In the order they were added.
      items: {$ref: "sections.yaml#/Link"}
  x-example:
    url: http://127.0.0.1:8000/ada/links
    title: Links of Ada Quill
    description: Links of Ada Quill
PublicLinkList:
  allOf: [$ref: "#/LinkList"]
  properties:
    entries:
      type: array
      description: In the order they were added. They have no `id` here.
      items: {$ref: "sections.yaml#/PublicLink"}
LinkEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [link]}
    section: *links
    entry: {$ref: "sections.yaml#/Link", description: The link as it is now stored.}
  x-example:
    url: http://127.0.0.1:8000/ada/links/0000de30-0000-7000-8000-000000000231
    title: Notebook · Ada Quill

SocialMediaAccountList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [social_media_accounts]}
    section: &social_media_accounts {<<: *section, enum: [social_media_accounts]}
    entries:
      type: array
      description: In the order they were added.
      items: {$ref: "sections.yaml#/SocialMediaAccount"}
  x-example:
    url: http://127.0.0.1:8000/ada/social_media_accounts
    title: Social media accounts of Ada Quill
    description: Social media accounts of Ada Quill
PublicSocialMediaAccountList:
  allOf: [$ref: "#/SocialMediaAccountList"]
  properties:
    entries:
      type: array
      description: In the order they were added. They have no `id` here.
      items: {$ref: "sections.yaml#/PublicSocialMediaAccount"}
SocialMediaAccountEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [social_media_account]}
    section: *social_media_accounts
    entry: {$ref: "sections.yaml#/SocialMediaAccount", description: The account as it is now stored.}
  x-example:
    url: http://127.0.0.1:8000/ada/social_media_accounts/0000de30-0000-7000-8000-000000000241
    title: Mastodon · Ada Quill

AddressList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [addresses]}
    section: &addresses {<<: *section, enum: [addresses]}
    entries:
      type: array
      description: In the order they were added.
      items: {$ref: "sections.yaml#/Address"}
  x-example:
    url: http://127.0.0.1:8000/ada/addresses
    title: Addresses of Ada Quill
    description: Addresses of Ada Quill
PublicAddressList:
  allOf: [$ref: "#/AddressList"]
  properties:
    entries:
      type: array
      description: In the order they were added. They have no `id` here.
      items: {$ref: "sections.yaml#/PublicAddress"}
AddressEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [address]}
    section: *addresses
    entry: {$ref: "sections.yaml#/Address", description: The address as it is now stored.}
  x-example:
    url: http://127.0.0.1:8000/ada/addresses/0000de30-0000-7000-8000-000000000251
    title: Office · Ada Quill

PhoneNumberList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [phone_numbers]}
    section: &phone_numbers {<<: *section, enum: [phone_numbers]}
    entries:
      type: array
      description: In the order they were added.
      items: {$ref: "sections.yaml#/PhoneNumber"}
  x-example:
    url: http://127.0.0.1:8000/ada/phone_numbers
    title: Phone numbers of Ada Quill
    description: Phone numbers of Ada Quill
PublicPhoneNumberList:
  allOf: [$ref: "#/PhoneNumberList"]
  properties:
    entries:
      type: array
      description: In the order they were added. They have no `id` here.
      items: {$ref: "sections.yaml#/PublicPhoneNumber"}
PhoneNumberEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [phone_number]}
    section: *phone_numbers
    entry: {$ref: "sections.yaml#/PhoneNumber", description: The number as it is now stored.}
  x-example:
    url: http://127.0.0.1:8000/ada/phone_numbers/0000de30-0000-7000-8000-000000000261
    title: +49 341 123456 · Ada Quill

LanguageList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [languages]}
    section: &languages {<<: *section, enum: [languages]}
    entries:
      type: array
      description: In the order they were added.
      items: {$ref: "languages.yaml#/Language"}
  x-example:
    url: http://127.0.0.1:8000/ada/languages
    title: Languages of Ada Quill
    description: Languages of Ada Quill
    total: 2
PublicLanguageList:
  allOf: [$ref: "#/LanguageList"]
  properties:
    entries:
      type: array
      description: In the order they were added. They have no `id` here.
      items: {$ref: "languages.yaml#/PublicLanguage"}
LanguageEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [language]}
    section: *languages
    entry: {$ref: "languages.yaml#/Language", description: The language as it is now stored.}
  x-example:
    url: http://127.0.0.1:8000/ada/languages/de
    title: German · Ada Quill

QualificationList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [qualifications]}
    section: &qualifications {<<: *section, enum: [qualifications]}
    entries:
      type: array
      description: The latest award first and undated ones last, then by name.
      items: {$ref: "qualifications.yaml#/Qualification"}
  x-example:
    url: http://127.0.0.1:8000/ada/qualifications
    title: Certificates & licenses of Ada Quill
    description: Certificates & licenses of Ada Quill
PublicQualificationList:
  allOf: [$ref: "#/QualificationList"]
  properties:
    entries:
      type: array
      description: The latest award first and undated ones last, then by name. They have no `id` here.
      items: {$ref: "qualifications.yaml#/PublicQualification"}
QualificationEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [qualification]}
    section: *qualifications
    entry: {$ref: "qualifications.yaml#/Qualification", description: The qualification as it is now stored.}
  x-example:
    url: http://127.0.0.1:8000/ada/qualifications/0000de30-0000-7000-8000-000000000281
    title: Database Tuning · Ada Quill

MessengerList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [messengers]}
    section: &messengers {<<: *section, enum: [messengers]}
    entries:
      type: array
      description: In the order they were added.
      items: {$ref: "messengers.yaml#/Messenger"}
  x-example:
    url: http://127.0.0.1:8000/ada/messengers
    title: Messengers of Ada Quill
    description: Messengers of Ada Quill
PublicMessengerList:
  allOf: [$ref: "#/MessengerList"]
  properties:
    entries:
      type: array
      description: In the order they were added. They have no `id` here.
      items: {$ref: "messengers.yaml#/PublicMessenger"}
MessengerEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [messenger]}
    section: *messengers
    entry: {$ref: "messengers.yaml#/Messenger", description: The messenger as it is now stored.}
  x-example:
    url: http://127.0.0.1:8000/ada/messengers/0000de30-0000-7000-8000-000000000291
    title: Matrix · Ada Quill

EmailList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [emails]}
    section: &emails {<<: *section, enum: [emails]}
    entries:
      type: array
      description: Those that you may see, in the order they were added.
      items: {$ref: "sections.yaml#/Email"}
  x-example:
    url: http://127.0.0.1:8000/ada/emails
    title: Email addresses of Ada Quill
    description: Email addresses of Ada Quill
    total: 2
PublicEmailList:
  allOf: [$ref: "#/EmailList"]
  properties:
    entries:
      type: array
      description: The public ones, in the order they were added. They have no `id` here.
      items: {$ref: "sections.yaml#/PublicEmail"}
EmailEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [email]}
    section: *emails
    entry: {$ref: "sections.yaml#/Email", description: The address as it is now stored.}

UserTagList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: {<<: *type, enum: [tags]}
    section: &tags {<<: *section, enum: [tags]}
    entries:
      type: array
      description: The most endorsed first, then by slug.
      items: {$ref: "tags.yaml#/UserTag"}
  x-example:
    url: http://127.0.0.1:8000/ada/tags
    title: Tags of Ada Quill
    description: Tags of Ada Quill
    total: 3
PublicUserTagList:
  allOf: [$ref: "#/UserTagList"]
  properties:
    entries:
      type: array
      description: The most endorsed first, then by slug. They have no `id` here.
      items: {$ref: "tags.yaml#/PublicUserTag"}
UserTagEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {<<: *type, enum: [user_tag]}
    section: *tags
    entry: {$ref: "tags.yaml#/UserTag", description: The claim as it is now stored.}
