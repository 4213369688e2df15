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
    node_id: {$ref: "#/Id", description: Unique among the nodes of all types. `get_node` takes it.}
    title:
      type: string
      description: The node's name, as it is stored. For a user that is the username.
      example: marlow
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
    type:
      type: string
      description: The kind of node, such as `user`, `usergroup`, `e2node`, `writeup` or `document`.
      example: user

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
  description: Node ids.
  maxItems: 10000
  items: {$ref: "#/IdInput"}
  example: [2200004]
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
    success:
      type: integer
      description: Always 1. A refusal has 0 here, or lacks the key.
      enum: [1]
OkMessage:
  allOf:
    - $ref: "#/Ok"
  required: [message]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Done
BooleanOk:
  type: object
  required: [success]
  properties:
    success:
      type: boolean
      description: Always `true`. A refusal has `false` here, or lacks the key.
      enum: [true]

# Refusals
Error:
  type: object
  description: A refusal. Nothing was changed.
  required: [error]
  properties:
    error:
      type: string
      description: >-
        Why the request was refused, as a code or a short sentence. Each operation lists its own.
      example: Node not found
ExplainedError:
  allOf:
    - $ref: "#/Error"
  required: [message]
  properties:
    message:
      type: string
      description: >-
        The cause, for people to read. Its wording may change. It may just repeat `error`.
      example: Not allowed.
Failure:
  allOf:
    - $ref: "#/Error"
  required: [success]
  properties:
    success:
      type: integer
      description: Always 0, which tells a refusal from a success when the status is 200.
      enum: [0]
ExplainedFailure:
  allOf:
    - $ref: "#/Failure"
    - $ref: "#/ExplainedError"
BooleanFailure:
  allOf:
    - $ref: "#/Error"
  required: [success]
  properties:
    success:
      type: boolean
      description: Always `false`, which tells a refusal from a success when the status is 200.
      enum: [false]
