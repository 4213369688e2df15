PublicProfile:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [name, slug, first_name, middle_name, last_name, nickname, honorific_prefix,
        honorific_suffix, headline_markdown, verified, current_position, work_info, gender,
        birthdate, age, member_since, avatar_url, counts, tags, work_experiences, links,
        phone_numbers, addresses, social_media, emails, posts]
      properties:
        type: {type: string, enum: [profile]}
        name: {type: string, example: Ada Quill}
        slug: {type: string, example: ada}
        first_name: {type: string, nullable: true, example: Ada}
        middle_name: {type: string, nullable: true, example: null}
        last_name: {type: string, nullable: true, example: Quill}
        nickname: {type: string, nullable: true, example: null}
        honorific_prefix: {type: string, nullable: true, example: null}
        honorific_suffix: {type: string, nullable: true, example: null}
        headline_markdown: {type: string, nullable: true, example: I make slow queries fast.}
        verified: {type: boolean, description: Staff have checked the member's identity.}
        current_position: {$ref: "#/Position"}
        work_info:
          type: string
          description: The current position in one line; empty without one.
          example: Engineer @ Larkspur
        gender: {type: string, description: "`other` reads as null.", nullable: true, example: female}
        birthdate: {type: string, format: date, nullable: true, example: "1990-05-17"}
        age: {type: integer, description: By the date in Berlin., nullable: true, example: 35}
        member_since: {$ref: "common.yaml#/Date"}
        avatar_url: {type: string, nullable: true, example: null}
        counts: {$ref: "#/Counts"}
        tags: {type: array, items: {$ref: "tags.yaml#/UserTag"}}
        work_experiences: {type: array, items: {$ref: "sections.yaml#/WorkExperience"}}
        links: {type: array, items: {$ref: "sections.yaml#/Link"}}
        phone_numbers: {type: array, items: {$ref: "sections.yaml#/PhoneNumber"}}
        addresses: {type: array, items: {$ref: "sections.yaml#/Address"}}
        social_media: {type: array, items: {$ref: "sections.yaml#/SocialMediaAccount"}}
        emails:
          type: array
          description: The public addresses; all of them for the owner and those the owner follows.
          items: {type: string, example: ada@example.com}
        posts:
          type: array
          description: The three newest items of the archive.
          items: {$ref: "#/ProfilePost"}
Profile:
  allOf:
    - $ref: "#/PublicProfile"
    - required: ["noindex?", "noai?"]
      properties:
        noindex?: {type: boolean, description: The member opts out of search engines.}
        noai?: {type: boolean, description: The member opts out of language models. Skip them there.}
Position:
  type: object
  nullable: true
  required: [title, organization]
  properties:
    title: {type: string, example: Engineer}
    organization: {type: string, example: Larkspur}
Counts:
  type: object
  required: [followers, following, connections, posts]
  properties:
    followers: {type: integer, example: 12}
    following: {type: integer, example: 8}
    connections: {type: integer, example: 3}
    posts: {type: integer, description: The posts and reposts that you may see., example: 5}
ProfilePost:
  type: object
  required: [url, published_on, excerpt, reposted_by]
  properties:
    url: {$ref: "posts.yaml#/PostUrl"}
    published_on: {$ref: "common.yaml#/Date"}
    excerpt: {type: string, description: "The first line, cut to 200 characters.", example: Shipped it.}
    reposted_by: {type: string, description: The reposter's name., nullable: true, example: null}
Flag:
  description: A boolean, or its spelling as text.
  x-read-as: boolean
  oneOf:
    - {type: boolean}
    - {type: string, enum: ["true", "false", "1", "0"]}
ProfileChanges:
  type: object
  description: One of `first_name`, `last_name` and `nickname` must remain.
  properties:
    headline: {type: string, description: Markdown., nullable: true, maxLength: 255}
    first_name: &name {type: string, nullable: true, maxLength: 50}
    middle_name: *name
    last_name: *name
    nickname: *name
    honorific_prefix: *name
    honorific_suffix: *name
    gender:
      type: string
      description: Free text, usually `male`, `female` or `other`.
      nullable: true
      maxLength: 50
    birthdate:
      type: string
      description: An ISO date of the last 120 years. `1900-01-01` clears it, as null does.
      nullable: true
      pattern: '^( *|[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01]))$'
    locale: {type: string, description: Usually `en` or `de`., nullable: true, maxLength: 255}
    noindex?: {$ref: "#/Flag"}
    noai?: {$ref: "#/Flag"}
  example: {headline: I make slow queries fast., locale: en}
