PublicProfile:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [name, slug, username, first_name, middle_name, last_name, nickname, honorific_prefix,
        honorific_suffix, name_pronunciation, headline_markdown, verified, current_position,
        work_info, gender, birthdate, age, member_since, avatar_url, counts, tags, work_experiences,
        qualifications, languages, links, phone_numbers, messengers, addresses, social_media, emails,
        posts]
      properties:
        type: {type: string, description: Tells this kind of document from the others., enum: [profile]}
        name:
          type: string
          description: >-
            First and last name, with honorifics. It is empty for a member who has only a nickname.
          example: Ada Quill
        slug: {type: string, description: "The username, which paths take as `{slug}`.", example: ada}
        username: {type: string, description: "The same as `slug`, under its newer name.", example: ada}
        first_name:
          type: string
          description: >-
            The given name. Null if not set, but a member has this, `last_name` or `nickname`.
          nullable: true
          example: Ada
        middle_name:
          type: string
          description: No part of `name`. Null if not set.
          nullable: true
          example: null
        last_name:
          type: string
          description: The family name. Null if not set.
          nullable: true
          example: Quill
        nickname:
          type: string
          description: No part of `name`. Null if not set.
          nullable: true
          example: null
        honorific_prefix:
          type: string
          description: What `name` begins with, such as `Dr.`. Null if not set.
          nullable: true
          example: null
        honorific_suffix:
          type: string
          description: What `name` ends with, such as `PhD`. Null if not set.
          nullable: true
          example: null
        name_pronunciation:
          type: string
          description: How the name sounds, in square brackets. Null if not set.
          nullable: true
          example: "[AY-duh KWIL]"
        headline_markdown:
          type: string
          description: >-
            The member's line about themselves, which `PATCH /me` calls `headline`. Null if not set.
          nullable: true
          example: I make slow queries **fast**.
        verified: {type: boolean, description: Staff have checked the member's identity., example: true}
        current_position: {$ref: "#/Position"}
        work_info:
          type: string
          description: The current position in one line; empty without one.
          example: Engineer @ Larkspur
        gender:
          type: string
          description: Free text. Null if it is not set, or is `other`.
          nullable: true
          example: null
        birthdate:
          type: string
          format: date
          description: Shown to everybody. Null if not set.
          nullable: true
          example: "1990-05-17"
        age:
          type: integer
          description: In whole years, by the date in Berlin. Null without a birthdate.
          nullable: true
          example: 35
        member_since:
          $ref: "common.yaml#/Date"
          description: The day on which the account was made, in UTC.
        avatar_url:
          type: string
          description: Always null, since members have no pictures on this server.
          nullable: true
          example: null
        counts: {$ref: "#/Counts"}
        tags:
          type: array
          description: The skills that the member claims, the most endorsed first.
          items: {$ref: "tags.yaml#/UserTag"}
        work_experiences:
          type: array
          description: All jobs, the latest first, with those that still last on top.
          items: {$ref: "sections.yaml#/WorkExperience"}
        qualifications:
          type: array
          description: The certificates and licenses that have not expired, the latest award first.
          items: {$ref: "qualifications.yaml#/Qualification"}
        languages:
          type: array
          description: In the order they were added. Of several, the first is `preferred`.
          items: {$ref: "languages.yaml#/Language"}
        links:
          type: array
          description: The member's web addresses, in the order they were added.
          items: {$ref: "sections.yaml#/Link"}
        phone_numbers:
          type: array
          description: All of them, in the order they were added. None is private.
          items: {$ref: "sections.yaml#/PhoneNumber"}
        messengers:
          type: array
          description: The ways to chat with the member, in the order they were added.
          items: {$ref: "messengers.yaml#/Messenger"}
        addresses:
          type: array
          description: All postal addresses, in the order they were added. None is private.
          items: {$ref: "sections.yaml#/Address"}
        social_media:
          type: array
          description: >-
            The section that paths call `social_media_accounts`, in the order they were added.
          items: {$ref: "sections.yaml#/SocialMediaAccount"}
        emails:
          type: array
          description: The public addresses; all of them for the owner and those the owner follows.
          items: {type: string, example: ada@example.com}
        posts:
          type: array
          description: The three newest items of the archive.
          items: {$ref: "#/ProfilePost"}
  x-example:
    formats: {vcard: "http://127.0.0.1:8000/ada.vcf"}
    description: Engineer @ Larkspur
    languages: [preferred: true]
    posts:
      - url: http://127.0.0.1:8000/ada/posts/0000de30-0000-7000-8000-000000000404
        published_on: "2026-02-28"
        excerpt: About 3%. We took the deal.
Profile:
  allOf:
    - $ref: "#/PublicProfile"
    - required: ["noindex?", "noai?"]
      properties:
        noindex?: {type: boolean, description: The member opts out of search engines.}
        noai?: {type: boolean, description: The member opts out of language models. Skip them there.}
Position:
  type: object
  description: >-
    A job that still lasts, or else the one that began last. Null if the member lists no job.
  nullable: true
  required: [title, organization]
  properties:
    title: {type: string, description: The member's role there., example: Engineer}
    organization: {type: string, description: "The employer, as free text.", example: Larkspur}
Counts:
  type: object
  description: The lengths of the member's lists. Hidden members do not count.
  required: [followers, following, connections, posts]
  properties:
    followers: {type: integer, description: How many members follow this one., example: 2}
    following: {type: integer, description: How many members this one follows., example: 3}
    connections: {type: integer, description: Accepted ones only., example: 1}
    posts: {type: integer, description: "The posts, replies and reposts that you may see.", example: 3}
ProfilePost:
  type: object
  required: [url, published_on, excerpt, reposted_by, reposters]
  properties:
    url: {$ref: "posts.yaml#/PostUrl", description: The post's page. For a repost it is the original's.}
    published_on:
      $ref: "common.yaml#/Date"
      description: The day on which the post was written, in UTC, even for a later repost.
    excerpt:
      type: string
      description: The first line of the Markdown, cut to 200 characters.
      example: Shipped it.
    reposted_by:
      type: string
      description: For a repost, the name of the member whose list this is. Otherwise null.
      nullable: true
      example: null
    reposters:
      type: array
      description: The name in `reposted_by` as a list. Empty unless this is a repost.
      items: {type: string}
      example: []
Flag:
  description: A boolean, or its spelling as text.
  x-read-as: boolean
  oneOf:
    - {type: boolean}
    - {type: string, enum: ["true", "false", "1", "0"]}
ProfileChanges:
  type: object
  description: >-
    One of `first_name`, `last_name` and `nickname` must remain. All text but `headline` is trimmed.
  properties:
    headline:
      type: string
      description: A line about yourself in Markdown. It comes back as `headline_markdown`.
      nullable: true
      maxLength: 255
    first_name:
      type: string
      description: The given name. Null or blank text clears it.
      nullable: true
      maxLength: 50
    middle_name:
      type: string
      description: No part of the displayed `name`. Null or blank text clears it.
      nullable: true
      maxLength: 50
    last_name:
      type: string
      description: The family name. Null or blank text clears it.
      nullable: true
      maxLength: 50
    nickname:
      type: string
      description: No part of the displayed `name`. Null or blank text clears it.
      nullable: true
      maxLength: 50
    honorific_prefix:
      type: string
      description: Goes before the name, such as `Dr.`. Null or blank text clears it.
      nullable: true
      maxLength: 50
    honorific_suffix:
      type: string
      description: Goes after the name, such as `PhD`. Null or blank text clears it.
      nullable: true
      maxLength: 50
    name_pronunciation:
      type: string
      description: >-
        How your name sounds, with at least one letter. Runs of blanks become one, and square
        brackets are put around it unless they are there. The result may have 255 characters. Null or
        blank text clears it.
      nullable: true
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
    locale:
      type: string
      description: Your language, usually `en` or `de`. It is stored, but no answer shows it.
      nullable: true
      maxLength: 255
    noindex?:
      $ref: "#/Flag"
      description: >-
        True asks search engines not to index your profile. Your posts stay open to them, and the
        pages of your sections and people are closed in any case.
    noai?:
      $ref: "#/Flag"
      description: True asks that language models neither read nor train on your profile and posts.
  example: {headline: I make slow queries fast., locale: en}
