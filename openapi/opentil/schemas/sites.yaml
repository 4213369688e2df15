ThemeMode:
  type: string
  description: The colours of the site's pages. `auto`, the default, follows the reader's system.
  enum: [auto, light, dark]
Site:
  type: object
  required: [username, title, bio, timezone, locale, entries_count, published_entries_count,
    categories_count, custom_domain, domain_verified, discoverable, theme_slug, theme_mode,
    last_posted_at, public_url, preferences, created_at, updated_at]
  properties:
    username:
      type: string
      description: Names the site in its URLs, after `/@`. The API cannot change it.
      example: mei
    title:
      type: string
      description: The heading of the site's page. Null if none is set.
      nullable: true
      example: Mei's TIL
    bio:
      type: string
      description: Plain text under that heading. Null if none is set.
      nullable: true
      example: Notes from the engine room
    timezone:
      type: string
      description: >-
        The IANA zone in which the pages show dates, `UTC` unless set. The API's times are always
        UTC.
      example: Asia/Shanghai
    locale: {$ref: "common.yaml#/Language"}
    entries_count:
      type: integer
      description: All entries, drafts and scheduled ones included.
      example: 7
    published_entries_count:
      type: integer
      description: Those that are live now, whatever their visibility. Scheduled ones do not count.
      example: 6
    categories_count: {type: integer, description: Empty categories count too., example: 2}
    custom_domain:
      type: string
      description: Always null, since this server has no custom domains.
      nullable: true
      example: null
    domain_verified:
      type: boolean
      description: Always false, since this server has no custom domains.
    discoverable: {type: boolean, description: Search engines may index the site., example: true}
    theme_slug: {type: string, description: "Always `default`, the only theme here.", example: default}
    theme_mode: {$ref: "#/ThemeMode"}
    last_posted_at:
      $ref: "common.yaml#/OptionalTime"
      description: The latest `published_at` of a live entry, in UTC. Null if none is live.
      example: "2026-02-20T07:00:00Z"
    public_url:
      type: string
      description: The page that lists the site's public entries.
      example: "http://127.0.0.1:8000/@mei"
    preferences: {$ref: "#/Preferences"}
    created_at: {$ref: "common.yaml#/Time", description: "When the account was made, in UTC."}
    updated_at:
      $ref: "common.yaml#/Time"
      description: When a setting or preference last changed, in UTC. Entries do not move it.
Preferences:
  type: object
  description: Kept for clients to apply. The API's own default visibility stays `public`.
  required: [default_visibility, custom_instructions]
  properties:
    default_visibility:
      $ref: "common.yaml#/Visibility"
      description: What a client should send as a new entry's `visibility`.
    custom_instructions:
      type: string
      description: The owner's guidance for agents that write entries. Null if there is none.
      nullable: true
      example: Keep it short.
UpdateSiteRequest:
  type: object
  properties:
    site: {$ref: "#/SiteChanges"}
    preferences: {$ref: "#/PreferenceChanges"}
  example:
    site: {bio: Notes from the engine room}
    preferences: {defaults: {visibility: unlisted}, custom_instructions: Keep it short.}
SiteChanges:
  type: object
  description: The site's settings. One that is left out keeps its value.
  properties:
    title:
      type: string
      description: The heading of the site's page. Null removes it.
      nullable: true
      maxLength: 200
    bio:
      type: string
      description: Plain text under that heading. Null removes it.
      nullable: true
      maxLength: 2000
    timezone:
      type: string
      format: time-zone
      x-rule-pattern: '^[A-Z][A-Za-z0-9_+/-]*$'
      description: >-
        The IANA zone in which the pages show dates, such as `Europe/Oslo`. A new site has `UTC`.
      maxLength: 64
    locale: {$ref: "common.yaml#/Language"}
    discoverable:
      type: boolean
      description: False asks search engines not to index the site. A new site has true.
    theme_mode: {$ref: "#/ThemeMode"}
PreferenceChanges:
  type: object
  description: What is kept for clients to apply. A key that is left out keeps its value.
  properties:
    defaults: {$ref: "#/DefaultChanges"}
    custom_instructions:
      type: string
      description: Guidance for agents that write entries. Null or an empty string clears it.
      nullable: true
      maxLength: 2000
DefaultChanges:
  type: object
  description: What clients should assume for a new entry.
  properties:
    visibility:
      $ref: "common.yaml#/Visibility"
      description: Comes back as `preferences.default_visibility`. The server does not apply it.
User:
  type: object
  required: [id, nickname]
  properties:
    id:
      type: string
      description: Digits as text. It also identifies the site, since an account has exactly one.
      example: "1"
    nickname: {type: string, description: The site's username., example: mei}
    email: {type: string, description: Absent if none is known., example: mei@example.com}
