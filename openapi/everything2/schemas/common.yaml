# In answers
Id: {type: integer, format: int64, example: 2200001}
OptionalId: {type: integer, format: int64, nullable: true, example: 2200001}
Count: {type: integer, format: int64, example: 3}
Flag: {type: integer, description: "1 for yes, 0 for no.", minimum: 0, maximum: 1, example: 0}
Time: {type: string, format: date-time, example: "2026-03-02T09:15:00Z"}
SqlTime:
  type: string
  description: A time in UTC, with a space and no zone.
  pattern: "^[0-9]{4}-[0-9]{2}-[0-9]{2} [0-9]{2}:[0-9]{2}:[0-9]{2}$"
  example: "2026-03-02 09:15:00"
Pair:
  type: object
  description: A node's id and title.
  required: [node_id, title]
  properties:
    node_id: {$ref: "#/Id"}
    title: {type: string, example: marlow}
OptionalPair:
  allOf:
    - $ref: "#/Pair"
  nullable: true
NodeRef:
  allOf:
    - $ref: "#/Pair"
  description: Points to a node. One that is gone has the id 0, and `(unknown)` as title and type.
  required: [type]
  properties:
    type: {type: string, example: user}

# In requests
IdInput:
  description: An id, as a number or a string of digits.
  x-read-as: integer
  oneOf:
    - {type: integer, format: int64, minimum: 0, maximum: 9007199254740991}
    - {type: string, pattern: "^[0-9]{1,15}$"}
  example: 2200001
PositiveIdInput:
  description: A positive number, or a string of its digits.
  x-read-as: integer
  oneOf:
    - {type: integer, format: int64, minimum: 1, maximum: 9007199254740991}
    - {type: string, pattern: "^[1-9][0-9]{0,14}$"}
  example: 2200001
OptionalIdInput:
  description: An id, as a number or a string of digits, or null for none.
  x-read-as: integer
  oneOf:
    - {type: integer, format: int64, minimum: 0, maximum: 9007199254740991, nullable: true}
    - {type: string, pattern: "^[0-9]{1,15}$"}
  example: 2200001
IdList:
  type: array
  maxItems: 10000
  items: {$ref: "#/IdInput"}
FlagInput:
  description: Yes or no, as a boolean, 1 or 0, or "1" or "0".
  x-read-as: boolean
  oneOf:
    - {type: boolean}
    - {type: integer, minimum: 0, maximum: 1}
    - {type: string, pattern: "^[01]$"}
  example: false
TitleInput: {type: string, pattern: "\\S", maxLength: 240, example: Lapsang souchong}

# Bases of the answers that succeed
Ok:
  type: object
  required: [success]
  properties:
    success: {type: integer, enum: [1]}
OkMessage:
  allOf:
    - $ref: "#/Ok"
  required: [message]
  properties:
    message: {type: string, example: Done}
BooleanOk:
  type: object
  required: [success]
  properties:
    success: {type: boolean, enum: [true]}

# Refusals
Error:
  type: object
  description: A refusal. Nothing was changed.
  required: [error]
  properties:
    error: {type: string, example: Node not found}
ExplainedError:
  allOf:
    - $ref: "#/Error"
  required: [message]
  properties:
    message: {type: string, description: For people; its wording may change., example: Not allowed.}
Failure:
  allOf:
    - $ref: "#/Error"
  required: [success]
  properties:
    success: {type: integer, enum: [0]}
ExplainedFailure:
  allOf:
    - $ref: "#/Failure"
    - $ref: "#/ExplainedError"
BooleanFailure:
  allOf:
    - $ref: "#/Error"
  required: [success]
  properties:
    success: {type: boolean, enum: [false]}
