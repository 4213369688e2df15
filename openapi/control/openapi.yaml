openapi: 3.0.3
info:
  title: Triptych control
  version: "1.0"
  description: |
    Seeds, resets and steers a sandbox from your tests, and tells you what your client sent. It
    exists only under `triptych serve --sandbox`, and all of it holds across `--workers`.

    ### Authentication
    Send `Authorization: Bearer <control token>`. The token is `--control-token`, or a random one
    that the server prints.

    ### Errors
    RFC 9457 problems. A 422 lists the path of each bad value, and nothing has changed.

    ### Limits
    A seed document may have 64 MiB. The journal keeps the latest `--journal` calls, and the first
    64 KiB of each body. There is no rate limit.
servers:
  - url: "{origin}/_control"
    variables:
      origin: {default: "http://127.0.0.1:8000", description: Where the service runs.}
security:
  - controlToken: []
tags:
  - {name: sandbox, description: "The data, the clock and failures on demand."}
  - {name: journal, description: "The calls that the three APIs have had, and which operations they reached."}
  - {name: snapshots, description: Prepared states to return to.}
  - {name: inspector, description: All of this on a web page.}
  - {name: opentil, description: What a person would do in OpenTIL's pages.}
  - {name: vutuv, description: What a person would do in vutuv's pages.}
paths:
  /seed: {$ref: "paths/sandbox.yaml#/seed"}
  /reset: {$ref: "paths/sandbox.yaml#/reset"}
  /clock: {$ref: "paths/sandbox.yaml#/clock"}
  /mail: {$ref: "paths/sandbox.yaml#/mail"}
  /faults: {$ref: "paths/sandbox.yaml#/faults"}
  /requests: {$ref: "paths/journal.yaml#/requests"}
  /requests.har: {$ref: "paths/journal.yaml#/har"}
  /coverage: {$ref: "paths/journal.yaml#/coverage"}
  /snapshots: {$ref: "paths/snapshots.yaml#/snapshots"}
  /snapshots/{name}: {$ref: "paths/snapshots.yaml#/snapshot"}
  /snapshots/{name}/restore: {$ref: "paths/snapshots.yaml#/restore"}
  /inspector: {$ref: "paths/inspector.yaml#/inspector"}
  /opentil/device: {$ref: "paths/opentil.yaml#/device"}
  /vutuv/authorize: {$ref: "paths/vutuv.yaml#/authorize"}
components:
  securitySchemes:
    controlToken: {type: http, scheme: bearer, description: The sandbox's control token.}
x-common-responses:
  always:
    "503": {$ref: "responses.yaml#/Unavailable"}
  secured:
    "401": {$ref: "responses.yaml#/Unauthorized"}
  body:
    "400": {$ref: "responses.yaml#/BadRequest"}
    "413": {$ref: "responses.yaml#/TooLarge"}
    "415": {$ref: "responses.yaml#/UnknownCoding"}
    "422": {$ref: "responses.yaml#/Invalid"}
