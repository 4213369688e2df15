openapi: 3.0.3
info:
  title: OpenTIL
  version: "1.0.0"
  description: |
    Write and publish short today-I-learned notes. Triptych serves this API and is independent of
    OpenTIL.

    ### Authentication
    Send `Authorization: Bearer til_…`. A token belongs to one site and holds some of the scopes
    `read:entries`, `write:entries` and `delete:entries`; none implies another. The **device**
    operations get one through a browser.

    ### Errors
    Every error is `{"error": {"type", "code", "message"}}`. A `422` adds `details`, with one item
    for each failing field. Unknown fields and query parameters are ignored, and so is a query
    parameter without a value.

    ### Examples
    The answers shown are those that the request examples get on a fresh demo
    (`triptych serve --demo`), with long lists cut short. Times and new ids will differ.

    ### Paging
    Lists take `page` and `per_page` and answer `data` and `meta`. A page past the end is empty.

    ### Limits
    A token may make 5,000 requests an hour, and an address without a valid token 60. The hour
    starts with the first request, and the `X-RateLimit-*` headers show what is left of it.
servers:
  - url: "{origin}/api/v1"
    variables:
      origin: {default: "http://127.0.0.1:8000", description: Where the service runs.}
security:
  - token: []
tags:
  - {name: entries, description: "Notes: drafts, scheduled and published."}
  - {name: sites, description: The site that the token belongs to.}
  - {name: taxonomy, description: "Tags, categories and series. Naming one in an entry creates it."}
  - {name: images, description: "Upload in three steps: presign, send the bytes, create the image."}
  - {name: device, description: Get a token by having its owner approve a code in a browser.}
paths:
  /entries: {$ref: "paths/entries.yaml#/entries"}
  /entries/drafts: {$ref: "paths/entries.yaml#/drafts"}
  /entries/{id}: {$ref: "paths/entries.yaml#/entry"}
  /entries/{id}/publish: {$ref: "paths/entries.yaml#/publish"}
  /entries/{id}/unpublish: {$ref: "paths/entries.yaml#/unpublish"}
  /site: {$ref: "paths/sites.yaml#/site"}
  /users/me: {$ref: "paths/sites.yaml#/user"}
  /tags: {$ref: "paths/taxonomy.yaml#/tags"}
  /categories: {$ref: "paths/taxonomy.yaml#/categories"}
  /taxonomy: {$ref: "paths/taxonomy.yaml#/taxonomy"}
  /uploads/presign: {$ref: "paths/images.yaml#/presign"}
  /uploads/{signed_id}/content: {$ref: "paths/images.yaml#/upload"}
  /images: {$ref: "paths/images.yaml#/images"}
  /oauth/device/code: {$ref: "paths/device.yaml#/code"}
  /oauth/device/token: {$ref: "paths/device.yaml#/token"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: A token that begins with `til_`.}
x-common-responses:
  always:
    "429": {$ref: "responses.yaml#/RateLimited"}
    "503": {$ref: "responses.yaml#/Unavailable"}
  secured:
    "401": {$ref: "responses.yaml#/Unauthorized"}
  scoped:
    "403": {$ref: "responses.yaml#/InsufficientScope"}
  body:
    "400": {$ref: "responses.yaml#/BadRequest"}
    "413": {$ref: "responses.yaml#/TooLarge"}
    "415": {$ref: "responses.yaml#/UnknownCoding"}
    "422": {$ref: "responses.yaml#/ValidationFailed"}
x-common-headers:
  X-RateLimit-Limit: {$ref: "headers.yaml#/RateLimitLimit"}
  X-RateLimit-Remaining: {$ref: "headers.yaml#/RateLimitRemaining"}
  X-RateLimit-Reset: {$ref: "headers.yaml#/RateLimitReset"}
