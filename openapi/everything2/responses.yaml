BadRequest:
  description: The body, a parameter or the version in `Accept` is not understood. No body.
Unauthorized:
  description: The caller is not logged in. No body.
Forbidden:
  description: The caller may not do this, or a browser sent it from another site. No body.
NotFound:
  description: There is no such node, or it is of another type. No body.
Unimplemented:
  description: The method and path match no route, as when an id is not digits. No body.
DuplicateTitle:
  description: >-
    A node of this type has the title already. A user's name must also pass `check_username`.
  content:
    application/json:
      schema: {$ref: "schemas/common.yaml#/Error"}
      example: {error: A node with this title already exists}
TooLarge:
  description: The body is over the size limit. No body.
UnknownCoding:
  description: The body has a `Content-Encoding` other than `gzip` and `deflate`. No body.
RateLimited:
  description: An hourly rate limit is reached. No body.
Unavailable:
  description: The service cannot reach its storage. Try again later. No body.
BadCloneTitle:
  description: The title is missing, blank, too long, or not one that this type may have.
  content: &error
    application/json:
      schema: {$ref: "schemas/common.yaml#/Error"}
CloneForbidden:
  description: >-
    The caller is a guest or no admin, or is suspended from making such a node, or the original is a
    writeup in a locked e2node.
  content: *error
NothingToClone:
  description: There is no such node, or it is of another type.
  content: *error
