ListedPerson:
  allOf:
    - $ref: "common.yaml#/Person"
    - required: [work_info]
      properties:
        work_info:
          type: string
          description: >-
            The current position, else the headline, in at most 45 characters. Null if the member
            has neither.
          nullable: true
          example: Engineer @ Larkspur
PeopleList:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [user, total, people]
      properties:
        type:
          type: string
          description: Tells which of the member's three lists this is.
          enum: [followers, following, connections]
        user: {$ref: "common.yaml#/Person", description: The member whose list this is.}
        total:
          type: integer
          description: How many people the list has, across all pages.
          example: 1
        people:
          type: array
          description: Those of this page, the newest tie first. Hidden members are left out.
          items: {$ref: "#/ListedPerson"}
Listing:
  allOf:
    - $ref: "common.yaml#/Head"
    - required: [people]
      properties:
        type: {type: string, description: Tells this kind of document from the others., enum: [listing]}
        people:
          type: array
          description: Up to 100 members, the most followed first.
          items: {$ref: "#/ListedPerson"}
Follow:
  type: object
  required: [type, user, following, followed_by, connected]
  properties:
    type: {type: string, description: Tells this kind of document from the others., enum: [follow]}
    user: {$ref: "common.yaml#/Person", description: The member whom you follow.}
    following: {type: boolean, description: "Always true, since you follow them now.", example: true}
    followed_by: {type: boolean, description: True if the member follows you too.}
    connected:
      type: boolean
      description: True if you follow each other. It says nothing of a connection that was asked for.
  x-example: {user: {name: Dr. Chidi Okafor, slug: chidi}}
Relationship:
  type: object
  description: With yourself there is only `type`, `user` and `self`.
  required: [type, user, self]
  properties:
    type:
      type: string
      description: Tells this kind of document from the others.
      enum: [relationship]
    user: {$ref: "common.yaml#/Person", description: The member whom you asked about.}
    self: {type: boolean, description: True if that member is you.}
    following: {type: boolean, description: True if you follow the member. Absent with yourself.}
    followed_by: {type: boolean, description: True if the member follows you. Absent with yourself.}
    connected:
      type: boolean
      description: True if you follow each other, whatever `connection` says. Absent with yourself.
    connection: {$ref: "connections.yaml#/ConnectionStanding"}
  x-example: {user: {name: Dr. Chidi Okafor, slug: chidi}, following: true}
