ThemeMode: {type: string, enum: [auto, light, dark]}
Site:
  type: object
  required: [username, title, bio, timezone, locale, entries_count, published_entries_count,
    categories_count, custom_domain, domain_verified, discoverable, theme_slug, theme_mode,
    last_posted_at, public_url, preferences, created_at, updated_at]
  properties:
    username: {type: string, example: mei}
    title: {type: string, nullable: true, example: Mei's TIL}
    bio: {type: string, nullable: true, example: Notes from the engine room}
    timezone: {type: string, example: Asia/Shanghai}
    locale: {$ref: "common.yaml#/Language"}
    entries_count: {type: integer, description: Drafts included., example: 9}
    published_entries_count: {type: integer, example: 6}
    categories_count: {type: integer, example: 2}
    custom_domain: {type: string, description: Always null here., nullable: true, example: null}
    domain_verified: {type: boolean}
    discoverable: {type: boolean, description: Search engines may index the site., example: true}
    theme_slug: {type: string, example: default}
    theme_mode: {$ref: "#/ThemeMode"}
    last_posted_at: {$ref: "common.yaml#/OptionalTime"}
    public_url: {type: string, example: "http://127.0.0.1:8000/@mei"}
    preferences: {$ref: "#/Preferences"}
    created_at: {$ref: "common.yaml#/Time"}
    updated_at: {$ref: "common.yaml#/Time"}
Preferences:
  type: object
  description: Kept for clients to apply. The API's own default visibility stays `public`.
  required: [default_visibility, custom_instructions]
  properties:
    default_visibility: {$ref: "common.yaml#/Visibility"}
    custom_instructions: {type: string, nullable: true, example: Keep it short.}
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
  properties:
    title: {type: string, nullable: true, maxLength: 200}
    bio: {type: string, nullable: true, maxLength: 2000}
    timezone: {type: string, description: An IANA name such as `Europe/Oslo`., maxLength: 64}
    locale: {$ref: "common.yaml#/Language"}
    discoverable: {type: boolean}
    theme_mode: {$ref: "#/ThemeMode"}
PreferenceChanges:
  type: object
  properties:
    defaults: {$ref: "#/DefaultChanges"}
    custom_instructions:
      type: string
      description: Null or an empty string clears them.
      nullable: true
      maxLength: 2000
DefaultChanges:
  type: object
  properties:
    visibility: {$ref: "common.yaml#/Visibility"}
User:
  type: object
  required: [id, nickname]
  properties:
    id: {type: string, example: "1"}
    nickname: {type: string, description: The site's username., example: mei}
    email: {type: string, description: Absent if none is known., example: mei@example.com}
