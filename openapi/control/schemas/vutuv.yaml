VutuvSeed:
  type: object
  description: Members are named by their slugs. Blocks and apps are loaded after the content.
  additionalProperties: false
  properties:
    members:
      type: array
      description: Accounts, each with its profile, sections and tokens.
      items: {$ref: "#/VutuvMember"}
    organizations:
      type: array
      description: Loaded before the members, whose work experiences may name their fixed ids.
      items: {$ref: "vutuv_hiring.yaml#/VutuvOrganization"}
    job_postings:
      type: array
      description: Each is a draft unless it has `publish`.
      items: {$ref: "vutuv_hiring.yaml#/VutuvJobPosting"}
    follows:
      type: array
      description: One-sided ties. Each notifies the followed member.
      items: {$ref: "#/VutuvFollow"}
    connections:
      type: array
      description: Mutual ties and requests for them. An accepted one makes both follow each other.
      items: {$ref: "#/VutuvConnection"}
    endorsements:
      type: array
      description: Who vouches for which member's tag.
      items: {$ref: "#/VutuvEndorsement"}
    posts:
      type: array
      description: Posts and replies, with who reacted to them. A reply comes after its parent.
      items: {$ref: "#/VutuvPost"}
    messages:
      type: array
      description: Sent in this order. Each pair of members shares one conversation.
      items: {$ref: "#/VutuvMessage"}
    notices:
      type: array
      description: Notifications from the moderators, which no operation can cause.
      items: {$ref: "#/VutuvNotice"}
    blocks:
      type: array
      description: Loaded after the content, so each ends the pair's follows and connection.
      items: {$ref: "#/VutuvBlock"}
    apps:
      type: array
      description: >-
        OAuth clients, with their grants and webhooks. Loaded last, so the seed fires no event at
        them.
      items: {$ref: "vutuv_apps.yaml#/VutuvApp"}
VutuvMember:
  description: What `PATCH /me` takes, and the rest of an account. Without a name, the slug is one.
  allOf:
    - $ref: "../../vutuv/schemas/profiles.yaml#/ProfileChanges"
    - additionalProperties: false
      required: [slug]
      properties:
        id: {$ref: "#/VutuvId", description: A fixed member id. Minted if left out.}
        slug:
          type: string
          description: >-
            The username. It must be free, and not a reserved word such as `api`, `login` or `tags`.
          pattern: "^[a-z0-9_-]{3,15}$"
        password:
          $ref: "seed.yaml#/Password"
          description: >-
            For the browser pages, such as OAuth's consent. Without one, the member cannot log in
            there.
        state:
          $ref: "#/VutuvState"
          description: >-
            `active` if left out. All others are hidden, and of those only `frozen` can use a token.
        minutes_ago:
          $ref: "#/VutuvMinutesAgo"
          description: Dates the account back. It can publish a job posting after 4,320 minutes.
        verified:
          type: boolean
          description: Shows the member's identity as checked by staff. False if left out.
        emails:
          type: array
          description: The member's addresses, which the API can only read.
          items: {$ref: "#/VutuvEmail"}
        tags:
          type: array
          description: The names of the skills that the member claims.
          items: {type: string, pattern: '\S', maxLength: 255}
        tag_ids:
          type: object
          description: Fixed ids for the member's claims, by names as they are written in `tags`.
          additionalProperties: {$ref: "#/VutuvId"}
        work_experiences:
          type: array
          description: Each is what `POST /me/work_experiences` takes.
          items: {$ref: "#/VutuvJob"}
        links:
          type: array
          description: Each is what `POST /me/links` takes.
          items: {$ref: "#/VutuvLink"}
        social_media_accounts:
          type: array
          description: Each is what `POST /me/social_media_accounts` takes.
          items: {$ref: "#/VutuvSocialMediaAccount"}
        addresses:
          type: array
          description: Each is what `POST /me/addresses` takes.
          items: {$ref: "#/VutuvAddress"}
        phone_numbers:
          type: array
          description: Each is what `POST /me/phone_numbers` takes.
          items: {$ref: "#/VutuvPhoneNumber"}
        languages:
          type: array
          description: Each is what `POST /me/languages` takes.
          items: {$ref: "#/VutuvLanguage"}
        qualifications:
          type: array
          description: Each is what `POST /me/qualifications` takes.
          items: {$ref: "#/VutuvQualification"}
        messengers:
          type: array
          description: Each is what `POST /me/messengers` takes.
          items: {$ref: "#/VutuvMessenger"}
        pending_images:
          type: array
          description: Uploads that no post has yet. They last 24 hours from the time of loading.
          items: {$ref: "#/VutuvPendingImage"}
        tokens:
          type: array
          description: The member's personal bearer tokens.
          items: {$ref: "#/VutuvToken"}
  example: {slug: ada, first_name: Ada, last_name: Quill}
VutuvId:
  type: string
  description: A fixed id, as a UUID in lower case. No other item of vutuv may have it.
  pattern: "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$"
VutuvState:
  type: string
  description: All but `active` are hidden from others. Of those, only `frozen` can use a token.
  enum: [active, unverified, frozen, suspended, deactivated]
VutuvEmail:
  type: object
  additionalProperties: false
  required: [value]
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
    value:
      type: string
      description: The address. It is stored in lower case, and only one member may have it.
      pattern: '^[^@\s]+@[^@\s]+$'
      maxLength: 254
    type:
      type: string
      description: What it is used for. `Other` if left out.
      enum: [Work, Personal, Other]
    public:
      type: boolean
      description: >-
        True shows it to everybody. Otherwise only the member and those they follow see it.
VutuvJob:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewWorkExperience"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
    start_year:
      type: integer
      description: From 1920 to the current year.
      minimum: 1920
      maximum: 9999
    start_month:
      type: integer
      description: From 1 to 12. It needs `start_year`.
      minimum: 1
      maximum: 12
    end_year:
      type: integer
      description: From 1920 to the current year. A job without one still lasts.
      minimum: 1920
      maximum: 9999
    end_month: {type: integer, description: From 1 to 12. It needs `end_year`., minimum: 1, maximum: 12}
VutuvLink:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewLink"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
VutuvSocialMediaAccount:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewSocialMediaAccount"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
VutuvAddress:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewAddress"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
VutuvPhoneNumber:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewPhoneNumber"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
VutuvLanguage:
  allOf: [$ref: "../../vutuv/schemas/languages.yaml#/NewLanguage"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
VutuvQualification:
  allOf: [$ref: "../../vutuv/schemas/qualifications.yaml#/NewQualification"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
    awarded_year: {type: integer, description: From 1920 to the current year., minimum: 1920, maximum: 9999}
    awarded_month: {type: integer, description: From 1 to 12. It needs its year., minimum: 1, maximum: 12}
    expires_year: {type: integer, description: From 1920 to 50 years ahead., minimum: 1920, maximum: 9999}
    expires_month: {type: integer, description: From 1 to 12. It needs its year., minimum: 1, maximum: 12}
VutuvMessenger:
  allOf: [$ref: "../../vutuv/schemas/messengers.yaml#/NewMessenger"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
VutuvPendingImage:
  type: object
  description: A plain grey picture, as if the member had just uploaded it.
  additionalProperties: false
  required: [id]
  properties:
    id:
      $ref: "#/VutuvId"
      description: >-
        What `image_ids` will name it by. It is required, since no operation lists pending images.
    alt: {type: string, description: What it shows. Empty if left out., maxLength: 255}
VutuvToken:
  type: object
  additionalProperties: false
  properties:
    token:
      type: string
      description: The bearer token itself. Minted if left out.
      pattern: "^[!-~]{8,200}$"
    scopes: {type: array, description: All ten if left out., items: {$ref: "#/VutuvScope"}}
    expires_in_days:
      type: integer
      description: Counted from the time of loading. 90 if left out.
      minimum: 1
      maximum: 36500
VutuvScope:
  type: string
  enum: ["profile:read", "profile:write", "social:read", "social:write", "posts:read", "posts:write",
    "messages:read", "messages:write", "jobs:read", "jobs:write"]
VutuvMinutesAgo:
  type: integer
  description: Dates it back from the time of loading.
  minimum: 0
  maximum: 10000000
VutuvFollow:
  type: object
  additionalProperties: false
  required: [follower, followed]
  properties:
    follower: {type: string, description: The slug of the member who follows.}
    followed: {type: string, description: The slug of the member whose posts they will see.}
    minutes_ago:
      $ref: "#/VutuvMinutesAgo"
      description: Dates the follow back from the time of loading.
VutuvConnection:
  type: object
  additionalProperties: false
  required: [requester, recipient]
  properties:
    id:
      $ref: "#/VutuvId"
      description: >-
        A fixed id. Minted if left out. Only the item that first joins a pair can give it.
    requester: {type: string, description: The slug of the member who asked.}
    recipient: {type: string, description: The slug of the member who was asked.}
    status:
      type: string
      description: How the recipient answered. `accepted` if left out.
      enum: [pending, accepted, declined]
    minutes_ago:
      $ref: "#/VutuvMinutesAgo"
      description: Dates the request and its answer back from the time of loading.
VutuvEndorsement:
  type: object
  additionalProperties: false
  required: [endorser, member, tag]
  properties:
    endorser: {type: string, description: The slug of the member who vouches.}
    member: {type: string, description: The slug of the member who holds the tag.}
    tag: {type: string, description: "The name of a tag that the member holds, or else its slug."}
    minutes_ago:
      $ref: "#/VutuvMinutesAgo"
      description: Dates the endorsement back from the time of loading.
VutuvPost:
  type: object
  additionalProperties: false
  required: [author, body]
  properties:
    id: {$ref: "#/VutuvId", description: A fixed id. Minted if left out.}
    author: {type: string, description: The slug of the member who wrote it.}
    body:
      type: string
      description: The text in Markdown, not blank.
      pattern: '\S'
      maxLength: 20000
    name: {type: string, description: Names the post for `reply_to` and in the answer.}
    reply_to: {type: string, description: "The `name` of an earlier post, or a stored post's id."}
    tags:
      type: array
      description: Their names. The first five distinct ones are kept.
      items: {type: string}
    denials:
      type: array
      description: The groups that may not read it. It is public without these and `denied_members`.
      items: {$ref: "../../vutuv/schemas/posts.yaml#/Wildcard"}
    denied_members:
      type: array
      description: The slugs of single members who may not read it.
      items: {type: string}
    liked_by:
      type: array
      description: The slugs of the members who like it. Each notifies the author.
      items: {type: string}
    bookmarked_by:
      type: array
      description: The slugs of the members who have bookmarked it.
      items: {type: string}
    reposted_by:
      type: array
      description: The slugs of the members who have reposted it. The post must be public.
      items: {type: string}
    minutes_ago:
      $ref: "#/VutuvMinutesAgo"
      description: Dates the post and its reactions back from the time of loading.
VutuvMessage:
  type: object
  description: Sent by the API's rules, so the first one to a stranger is a request.
  additionalProperties: false
  required: [from, to, body]
  properties:
    from: {type: string, description: The sender's slug.}
    to: {type: string, description: The recipient's slug.}
    body:
      type: string
      description: The text in Markdown, not blank.
      pattern: '\S'
      maxLength: 10000
    conversation_id:
      $ref: "#/VutuvId"
      description: >-
        A fixed id for the pair's conversation, given with their first message. Minted if left out.
    minutes_ago:
      $ref: "#/VutuvMinutesAgo"
      description: Dates the message back from the time of loading.
VutuvNotice:
  type: object
  description: A `moderation` notification or, with an `actor`, a `report_protection` one.
  additionalProperties: false
  required: [member, status]
  properties:
    member: {type: string, description: The slug of the member who is notified.}
    status:
      type: string
      description: >-
        How the case stands. `severed` and `restored` are about a tie, and need an `actor`.
      enum: [pending_owner, flagged, escalated, resolved_deleted, resolved_edited, upheld, rejected,
        severed, restored]
    actor:
      type: string
      description: The slug of the other member of that tie. Only for `severed` and `restored`.
    minutes_ago:
      $ref: "#/VutuvMinutesAgo"
      description: Dates the notice back from the time of loading.
VutuvBlock:
  type: object
  additionalProperties: false
  required: [blocker, blocked]
  properties:
    blocker:
      type: string
      description: The slug of the member who blocks. The block holds in both directions.
    blocked: {type: string, description: The slug of the other member.}
VutuvIds:
  type: object
  description: What was added to vutuv.
  required: [members]
  properties:
    members:
      type: object
      description: Each new member's id, by slug.
      additionalProperties: {type: string}
    posts:
      type: object
      description: The id of each post that has a `name`, by that name. Absent if none has.
      additionalProperties: {type: string}
    organizations:
      type: object
      description: Each new organization's id, by slug. Absent if there is none.
      additionalProperties: {type: string}
    job_postings:
      type: object
      description: Each new job posting's id, by the slug of its page. Absent if there is none.
      additionalProperties: {type: string}
