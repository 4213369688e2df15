PublicUserTag:
  type: object
  required: [name, slug, endorsements, url, honor]
  properties:
    name: {type: string, description: Spelt as by whoever used the tag first., example: Phoenix}
    slug:
      type: string
      description: >-
        Names the tag in paths, and is the same for all who hold it. It ends in a dot and eight hex
        digits if another tag had the plain slug first.
      example: phoenix
    endorsements:
      type: integer
      description: How many members vouch for this member's claim to it.
      example: 2
    url:
      type: string
      description: The tag's page.
      example: "http://127.0.0.1:8000/tags/phoenix"
      x-example-template: "http://127.0.0.1:8000/tags/{slug}"
    honor: {type: boolean, description: "Always false, since staff award no tags on this server."}
UserTag:
  description: A member's claim to a tag. The `id` is the claim's, not the tag's.
  allOf: [$ref: "sections.yaml#/Identified", $ref: "#/PublicUserTag"]
NewUserTag:
  type: object
  required: [name]
  properties:
    name:
      type: string
      description: >-
        One tag; commas do not split it. It joins the tag with this name, in any case, or with this
        slug, unless the slug lacks a sign from either end of that tag's name: `C` is not `C++`. A new
        tag's slug may have 60 characters, not counting the vowel signs and tone marks that it keeps.
      pattern: '\S'
      maxLength: 255
      example: SQLite
TagRef:
  type: object
  description: The tag that the endorsements are for.
  required: [name, slug, url]
  properties:
    name: {type: string, description: Spelt as by whoever used the tag first., example: Phoenix}
    slug: {type: string, description: Names the tag in paths., example: phoenix}
    url:
      type: string
      description: The page that lists the tag's most endorsed holders.
      example: "http://127.0.0.1:8000/tags/phoenix"
TagPage:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [name, slug, most_endorsed_users]
      properties:
        type: {type: string, description: Tells this kind of document from the others., enum: [tag]}
        name: {type: string, description: Spelt as by whoever used the tag first., example: Phoenix}
        slug: {type: string, description: Names the tag in paths., example: phoenix}
        most_endorsed_users:
          type: array
          description: The ten holders with the most endorsements.
          items: {$ref: "follows.yaml#/ListedPerson"}
Endorser:
  allOf:
    - $ref: "follows.yaml#/ListedPerson"
    - required: [endorsed_at]
      properties:
        endorsed_at:
          $ref: "common.yaml#/NaiveTime"
          description: When this member vouched for the claim, in UTC and written without a zone.
Endorsers:
  allOf:
    - $ref: "follows.yaml#/PeopleList"
    - required: [tag]
      properties:
        type:
          type: string
          description: Tells this kind of document from the others.
          enum: [tag_endorsers]
        people:
          type: array
          description: The endorsers of this page, in the order of `sort` and `dir`.
          items: {$ref: "#/Endorser"}
        tag: {$ref: "#/TagRef"}
