GrantRequest:
  type: object
  required: [users]
  properties:
    users:
      type: array
      description: Who gets how much. A user who is listed twice gets both amounts.
      minItems: 1
      maxItems: 100
      items: {$ref: "#/Grantee"}
  example: {users: [{username: Virgil, amount: 5}]}
FavourRequest:
  type: object
  description: Needs one of the two lists.
  properties:
    users:
      type: array
      description: >-
        The recipients as objects, whose `amount` is not read. Unless it is empty, it wins over
        `usernames`.
      maxItems: 100
      items: {$ref: "#/Grantee"}
    usernames:
      type: array
      description: The recipients by name, in any case. Blank names are skipped.
      maxItems: 100
      items: {type: string}
  example: {usernames: [Virgil]}
Grantee:
  type: object
  description: One recipient of a gift from the staff.
  properties:
    username:
      type: string
      nullable: true
      description: >-
        In any case. An entry whose name is blank, null or left out is skipped, and has no result.
    amount:
      $ref: "#/GrantAmount"
      description: >-
        How much to give, as a whole number of up to nine digits. Anything else fails this entry
        alone. Hugs and eggs ignore it.
GrantAmount:
  description: >-
    A whole number of up to nine digits, or a string of one. Anything else fails this entry alone.
  oneOf:
    - {type: number, nullable: true}
    - {type: string}
GrantResults:
  type: object
  required: [results]
  properties:
    results:
      type: array
      description: One for each entry that has a name, in order. Check the `success` of each.
      items: {$ref: "#/GrantResult"}
HugResults:
  allOf:
    - $ref: "common.yaml#/Ok"
    - $ref: "#/GrantResults"
GrantResult:
  oneOf:
    - $ref: "#/Granted"
    - $ref: "#/NotGranted"
Granted:
  allOf:
    - $ref: "common.yaml#/Ok"
  description: An entry that was carried out.
  required: [username, amount, message]
  properties:
    username:
      type: string
      description: The recipient's name in its stored spelling.
      example: Virgil
    amount:
      type: integer
      format: int64
      description: >-
        How much was given, or taken if it is negative. It is reported even if the user has opted
        out of GP and got none.
      example: 5
    new_total:
      type: integer
      format: int64
      description: How much of it the user has now. Absent for hugs.
      example: 5
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: User Virgil was given 5 GP
NotGranted:
  allOf:
    - $ref: "common.yaml#/Failure"
  description: An entry that was refused. The others still count.
  required: [username]
  properties:
    username: {type: string, description: "The name as it was sent, but trimmed.", example: nobody}
