# The documents around a section's entries.
SectionList:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [section, user, total, entries]
      properties:
        section: {type: string}
        user: {$ref: "common.yaml#/Person"}
        total: {type: integer, example: 1}
SectionEntry:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [section, user, entry]
      properties:
        section: {type: string}
        user: {$ref: "common.yaml#/Person"}

WorkExperienceList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: &work_experiences {type: string, enum: [work_experiences]}
    section: *work_experiences
    entries: {type: array, items: {$ref: "sections.yaml#/WorkExperience"}}
PublicWorkExperienceList:
  allOf: [$ref: "#/WorkExperienceList"]
  properties:
    entries: {type: array, items: {$ref: "sections.yaml#/PublicWorkExperience"}}
WorkExperienceEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {type: string, enum: [work_experience]}
    section: *work_experiences
    entry: {$ref: "sections.yaml#/WorkExperience"}

LinkList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: &links {type: string, enum: [links]}
    section: *links
    entries: {type: array, items: {$ref: "sections.yaml#/Link"}}
PublicLinkList:
  allOf: [$ref: "#/LinkList"]
  properties:
    entries: {type: array, items: {$ref: "sections.yaml#/PublicLink"}}
LinkEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {type: string, enum: [link]}
    section: *links
    entry: {$ref: "sections.yaml#/Link"}

SocialMediaAccountList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: &social_media_accounts {type: string, enum: [social_media_accounts]}
    section: *social_media_accounts
    entries: {type: array, items: {$ref: "sections.yaml#/SocialMediaAccount"}}
PublicSocialMediaAccountList:
  allOf: [$ref: "#/SocialMediaAccountList"]
  properties:
    entries: {type: array, items: {$ref: "sections.yaml#/PublicSocialMediaAccount"}}
SocialMediaAccountEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {type: string, enum: [social_media_account]}
    section: *social_media_accounts
    entry: {$ref: "sections.yaml#/SocialMediaAccount"}

AddressList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: &addresses {type: string, enum: [addresses]}
    section: *addresses
    entries: {type: array, items: {$ref: "sections.yaml#/Address"}}
PublicAddressList:
  allOf: [$ref: "#/AddressList"]
  properties:
    entries: {type: array, items: {$ref: "sections.yaml#/PublicAddress"}}
AddressEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {type: string, enum: [address]}
    section: *addresses
    entry: {$ref: "sections.yaml#/Address"}

PhoneNumberList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: &phone_numbers {type: string, enum: [phone_numbers]}
    section: *phone_numbers
    entries: {type: array, items: {$ref: "sections.yaml#/PhoneNumber"}}
PublicPhoneNumberList:
  allOf: [$ref: "#/PhoneNumberList"]
  properties:
    entries: {type: array, items: {$ref: "sections.yaml#/PublicPhoneNumber"}}
PhoneNumberEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {type: string, enum: [phone_number]}
    section: *phone_numbers
    entry: {$ref: "sections.yaml#/PhoneNumber"}

EmailList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: &emails {type: string, enum: [emails]}
    section: *emails
    entries: {type: array, items: {$ref: "sections.yaml#/Email"}}
PublicEmailList:
  allOf: [$ref: "#/EmailList"]
  properties:
    entries: {type: array, items: {$ref: "sections.yaml#/PublicEmail"}}
EmailEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {type: string, enum: [email]}
    section: *emails
    entry: {$ref: "sections.yaml#/Email"}

UserTagList:
  allOf: [$ref: "#/SectionList"]
  properties:
    type: &tags {type: string, enum: [tags]}
    section: *tags
    entries: {type: array, items: {$ref: "tags.yaml#/UserTag"}}
PublicUserTagList:
  allOf: [$ref: "#/UserTagList"]
  properties:
    entries: {type: array, items: {$ref: "tags.yaml#/PublicUserTag"}}
UserTagEntry:
  allOf: [$ref: "#/SectionEntry"]
  properties:
    type: {type: string, enum: [user_tag]}
    section: *tags
    entry: {$ref: "tags.yaml#/UserTag"}
