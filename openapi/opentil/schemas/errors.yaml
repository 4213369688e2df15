ErrorEnvelope:
  type: object
  required: [error]
  properties:
    error: {$ref: "#/ErrorInfo"}
ErrorInfo:
  type: object
  description: Why the request was refused.
  required: [type, code, message]
  properties:
    type: {type: string, description: The family of the error., example: conflict_error}
    code: {type: string, description: The cause; branch on this., example: duplicate_content}
    message:
      type: string
      description: English for people. It may change, so do not branch on it.
      example: An entry with this content already exists
    details:
      type: array
      description: Every failing field, on `validation_failed`.
      items: {$ref: "#/ErrorDetail"}
      example: []
ErrorDetail:
  type: object
  required: [field, message]
  properties:
    field: {type: string, description: "The bare name: `title`, not `entry.title`."}
    message: {type: string, description: An English sentence that begins with the field's name.}
