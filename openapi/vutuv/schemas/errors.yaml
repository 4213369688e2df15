Problem:
  type: object
  required: [title, status]
  properties:
    title: {type: string, description: The kind of error., example: Validation failed}
    status: {type: integer, description: The HTTP status., example: 422}
    detail: {type: string, description: Prose for people; do not branch on it. It may be absent.}
    reason:
      type: string
      description: The cause of a `409`, and of some `403`s and `422`s.
      enum: [already_connected, already_requested, cooldown, restricted, visibility_locked,
        pending_limit, invalid_denials, invalid_images, too_many_images, unknown_organization,
        attribution_denied, account_too_new, member_quota, organization_quota, not_editable,
        not_closeable, not_draft]
    required_scope:
      type: string
      description: The scope that the token lacks. Only on that kind of `403`.
    errors: {$ref: "#/FieldErrors"}
FieldErrors:
  type: object
  description: The messages for each failing field, by its name. Only on a `422`.
  additionalProperties: {type: array, items: {type: string}}
