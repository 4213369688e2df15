ListedPerson:
  allOf:
    - $ref: "common.yaml#/Person"
    - required: [work_info]
      properties:
        work_info:
          type: string
          description: The current position, else the headline, in at most 45 characters.
          nullable: true
          example: Engineer @ Larkspur
PeopleList:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [user, total, people]
      properties:
        type: {type: string, enum: [followers, following, connections]}
        user: {$ref: "common.yaml#/Person"}
        total: {type: integer, description: Across all pages., example: 1}
        people: {type: array, items: {$ref: "#/ListedPerson"}}
Listing:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [people]
      properties:
        type: {type: string, enum: [listing]}
        people: {type: array, items: {$ref: "#/ListedPerson"}}
Follow:
  type: object
  required: [type, user, following, followed_by]
  properties:
    type: {type: string, enum: [follow]}
    user: {$ref: "common.yaml#/Person"}
    following: {type: boolean, example: true}
    followed_by: {type: boolean, description: The member follows you.}
Relationship:
  type: object
  description: With yourself there is only `type`, `user` and `self`.
  required: [type, user, self]
  properties:
    type: {type: string, enum: [relationship]}
    user: {$ref: "common.yaml#/Person"}
    self: {type: boolean}
    following: {type: boolean, description: You follow the member.}
    followed_by: {type: boolean, description: The member follows you.}
    connection: {$ref: "connections.yaml#/ConnectionStanding"}
