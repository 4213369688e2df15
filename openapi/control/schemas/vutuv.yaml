VutuvSeed:
  type: object
  description: Members are named by their slugs. Blocks and apps are loaded after the content.
  additionalProperties: false
  properties:
    members: {type: array, items: {$ref: "#/VutuvMember"}}
    follows: {type: array, items: {$ref: "#/VutuvFollow"}}
    connections: {type: array, items: {$ref: "#/VutuvConnection"}}
    endorsements: {type: array, items: {$ref: "#/VutuvEndorsement"}}
    posts: {type: array, items: {$ref: "#/VutuvPost"}}
    messages: {type: array, items: {$ref: "#/VutuvMessage"}}
    notices: {type: array, items: {$ref: "#/VutuvNotice"}}
    blocks: {type: array, items: {$ref: "#/VutuvBlock"}}
    apps: {type: array, items: {$ref: "vutuv_apps.yaml#/VutuvApp"}}
VutuvMember:
  description: What `PATCH /me` takes, and the rest of an account. Without a name, the slug is one.
  allOf:
    - $ref: "../../vutuv/schemas/profiles.yaml#/ProfileChanges"
    - additionalProperties: false
      required: [slug]
      properties:
        id: {$ref: "#/VutuvId"}
        slug: {type: string, pattern: "^[a-z0-9_-]{3,15}$"}
        password: {$ref: "seed.yaml#/Password"}
        state: {$ref: "#/VutuvState"}
        verified: {type: boolean}
        emails: {type: array, items: {$ref: "#/VutuvEmail"}}
        tags: {type: array, items: {type: string, pattern: '\S', maxLength: 255}}
        tag_ids: {type: object, additionalProperties: {$ref: "#/VutuvId"}}
        work_experiences: {type: array, items: {$ref: "#/VutuvJob"}}
        links: {type: array, items: {$ref: "#/VutuvLink"}}
        social_media_accounts: {type: array, items: {$ref: "#/VutuvSocialMediaAccount"}}
        addresses: {type: array, items: {$ref: "#/VutuvAddress"}}
        phone_numbers: {type: array, items: {$ref: "#/VutuvPhoneNumber"}}
        pending_images: {type: array, items: {$ref: "#/VutuvPendingImage"}}
        tokens: {type: array, items: {$ref: "#/VutuvToken"}}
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
    id: {$ref: "#/VutuvId"}
    value: {type: string, pattern: '^[^@\s]+@[^@\s]+$', maxLength: 254}
    type: {type: string, description: "`Other` if left out.", enum: [Work, Personal, Other]}
    public: {type: boolean, description: Private if left out.}
VutuvJob:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewWorkExperience"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId"}
    start_year: &year {type: integer, minimum: 1920, maximum: 9999}
    start_month: &month {type: integer, minimum: 1, maximum: 12}
    end_year: *year
    end_month: *month
VutuvLink:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewLink"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId"}
VutuvSocialMediaAccount:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewSocialMediaAccount"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId"}
VutuvAddress:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewAddress"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId"}
VutuvPhoneNumber:
  allOf: [$ref: "../../vutuv/schemas/sections.yaml#/NewPhoneNumber"]
  additionalProperties: false
  properties:
    id: {$ref: "#/VutuvId"}
VutuvPendingImage:
  type: object
  description: A plain grey picture, as if the member had just uploaded it.
  additionalProperties: false
  required: [id]
  properties:
    id: {$ref: "#/VutuvId"}
    alt: {type: string, maxLength: 255}
VutuvToken:
  type: object
  additionalProperties: false
  properties:
    token: {type: string, description: Minted if left out., pattern: "^[!-~]{8,200}$"}
    scopes: {type: array, description: All eight if left out., items: {$ref: "#/VutuvScope"}}
    expires_in_days: {type: integer, description: 90 if left out., minimum: 1, maximum: 36500}
VutuvScope:
  type: string
  enum: ["profile:read", "profile:write", "social:read", "social:write", "posts:read", "posts:write",
    "messages:read", "messages:write"]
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
    follower: {type: string}
    followed: {type: string}
    minutes_ago: {$ref: "#/VutuvMinutesAgo"}
VutuvConnection:
  type: object
  additionalProperties: false
  required: [requester, recipient]
  properties:
    id: {$ref: "#/VutuvId"}
    requester: {type: string}
    recipient: {type: string}
    status: {type: string, description: "`accepted` if left out.", enum: [pending, accepted, declined]}
    minutes_ago: {$ref: "#/VutuvMinutesAgo"}
VutuvEndorsement:
  type: object
  additionalProperties: false
  required: [endorser, member, tag]
  properties:
    endorser: {type: string}
    member: {type: string}
    tag: {type: string, description: One that the member holds.}
    minutes_ago: {$ref: "#/VutuvMinutesAgo"}
VutuvPost:
  type: object
  additionalProperties: false
  required: [author, body]
  properties:
    id: {$ref: "#/VutuvId"}
    author: {type: string}
    body: {type: string, pattern: '\S', maxLength: 20000}
    name: {type: string, description: Names the post for `reply_to` and in the answer.}
    reply_to: {type: string, description: "The `name` of an earlier post, or a stored post's id."}
    tags: {type: array, items: {type: string}}
    denials: {type: array, items: {$ref: "../../vutuv/schemas/posts.yaml#/Wildcard"}}
    denied_members: &members {type: array, items: {type: string}}
    liked_by: *members
    bookmarked_by: *members
    reposted_by: *members
    minutes_ago: {$ref: "#/VutuvMinutesAgo"}
VutuvMessage:
  type: object
  description: Sent by the API's rules, so the first one to a stranger is a request.
  additionalProperties: false
  required: [from, to, body]
  properties:
    from: {type: string}
    to: {type: string}
    body: {type: string, pattern: '\S', maxLength: 10000}
    conversation_id: {$ref: "#/VutuvId"}
    minutes_ago: {$ref: "#/VutuvMinutesAgo"}
VutuvNotice:
  type: object
  description: A `moderation` notification or, with an `actor`, a `report_protection` one.
  additionalProperties: false
  required: [member, status]
  properties:
    member: {type: string}
    status:
      type: string
      enum: [pending_owner, flagged, escalated, resolved_deleted, resolved_edited, upheld, rejected,
        severed, restored]
    actor: {type: string, description: For `severed` and `restored`.}
    minutes_ago: {$ref: "#/VutuvMinutesAgo"}
VutuvBlock:
  type: object
  additionalProperties: false
  required: [blocker, blocked]
  properties:
    blocker: {type: string}
    blocked: {type: string}
VutuvIds:
  type: object
  required: [members]
  properties:
    members: {type: object, additionalProperties: {type: string}}
    posts:
      type: object
      description: Those with a `name`, if there are any.
      additionalProperties: {type: string}
