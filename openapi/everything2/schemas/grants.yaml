GrantRequest:
  type: object
  required: [users]
  properties:
    users: {type: array, minItems: 1, maxItems: 100, items: {$ref: "#/Grantee"}}
  example: {users: [{username: Virgil, amount: 5}]}
FavourRequest:
  type: object
  description: Needs one of the two lists.
  properties:
    users: {type: array, maxItems: 100, items: {$ref: "#/Grantee"}}
    usernames: {type: array, maxItems: 100, items: {type: string}}
  example: {usernames: [Virgil]}
Grantee:
  type: object
  description: One without a name is skipped.
  properties:
    username: {type: string, nullable: true}
    amount: {$ref: "#/GrantAmount"}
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
    results: {type: array, description: "One for each entry, in order.", items: {$ref: "#/GrantResult"}}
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
  required: [username, amount, message]
  properties:
    username: {type: string, example: Virgil}
    amount: {type: integer, format: int64, example: 5}
    new_total: {type: integer, format: int64, description: Not sent for hugs., example: 45}
    message: {type: string, example: User Virgil was given 5 GP}
NotGranted:
  allOf:
    - $ref: "common.yaml#/Failure"
  required: [username]
  properties:
    username: {type: string, example: nobody}
