NodeId:
  name: id
  in: path
  required: true
  description: The node's id. Anything but digits matches no route.
  schema: {type: integer, format: int64, minimum: 0}
  example: 2200001
PositiveId:
  name: id
  in: path
  required: true
  description: The id. Anything but a positive number is a 400.
  schema: {type: integer, format: int64, minimum: 1}
  example: 2200001
NodeType:
  name: type
  in: path
  required: true
  description: The node's type, such as `user`, `document` or `e2node`.
  schema: {type: string, minLength: 1}
  example: user
NodeTitle:
  name: title
  in: path
  required: true
  description: The node's title, in any case.
  schema: {type: string, minLength: 1}
  example: Virgil
Offset:
  name: offset
  in: query
  description: How many to skip. A negative number counts as 0.
  schema: {type: integer, format: int64, default: 0}
  x-adjust: {min: 0, invalid: 0}
