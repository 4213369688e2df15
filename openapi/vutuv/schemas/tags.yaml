PublicUserTag:
  type: object
  required: [name, slug, endorsements, url]
  properties:
    name: {type: string, example: Phoenix}
    slug: {type: string, example: phoenix}
    endorsements: {type: integer, example: 3}
    url: {type: string, description: The tag's page., example: "http://127.0.0.1:8000/tags/phoenix"}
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
        slug. A new tag's slug may have 60 characters.
      pattern: '\S'
      maxLength: 255
      example: SQLite
TagRef:
  type: object
  required: [name, slug, url]
  properties:
    name: {type: string, example: Phoenix}
    slug: {type: string, example: phoenix}
    url: {type: string, example: "http://127.0.0.1:8000/tags/phoenix"}
TagPage:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [name, slug, most_endorsed_users]
      properties:
        type: {type: string, enum: [tag]}
        name: {type: string, example: Phoenix}
        slug: {type: string, example: phoenix}
        most_endorsed_users:
          type: array
          description: The ten holders with the most endorsements.
          items: {$ref: "follows.yaml#/ListedPerson"}
Endorser:
  allOf:
    - $ref: "follows.yaml#/ListedPerson"
    - required: [endorsed_at]
      properties:
        endorsed_at: {$ref: "common.yaml#/NaiveTime"}
Endorsers:
  allOf:
    - $ref: "follows.yaml#/PeopleList"
    - required: [tag]
      properties:
        type: {type: string, enum: [tag_endorsers]}
        people: {type: array, items: {$ref: "#/Endorser"}}
        tag: {$ref: "#/TagRef"}
