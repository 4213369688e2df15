Fault:
  type: object
  additionalProperties: false
  required: [api]
  properties:
    api:
      type: string
      description: Only calls that reach an operation of this API match.
      enum: [opentil, everything2, vutuv]
    operation:
      type: string
      description: An `operationId` of that API. Without it every operation matches.
    credential:
      type: string
      description: >-
        Only calls that carry this bearer token, or a cookie with this value, match. Without it
        every caller does.
      minLength: 1
      maxLength: 4096
    skip:
      type: integer
      description: How many matching calls pass untouched first; 0 if absent.
      minimum: 0
      maximum: 1000000
    times: {type: integer, description: How many calls it hits; 1 if absent., minimum: 1, maximum: 1000000}
    forever:
      type: boolean
      description: True means that it is never used up, whatever `times` says.
    delay_ms: {type: integer, description: How many milliseconds each call waits., minimum: 0, maximum: 600000}
    status:
      type: integer
      description: >-
        The answer's status: from 400 on, or from 200 on with a `body`. Without it a fault with a
        `delay_ms` and no `body` only waits, and any other answers 503.
      minimum: 200
      maximum: 599
    body:
      description: >-
        The answer's body, in place of the API's own error. A string is sent as it is, as
        `text/plain` unless `headers` has a `Content-Type`. Any other value is sent as JSON. With
        the status 204 or 304 it must be the empty string.
    headers:
      type: object
      description: >-
        Headers to add to the answer or to replace in it, by name in any case. `Content-Length` and
        `Transfer-Encoding` are refused, and so is a value with a line break.
      maxProperties: 100
      additionalProperties: {type: string, maxLength: 8192, pattern: '^[^\x00-\x08\x0a-\x1f\x7f]*$'}
    drop:
      type: boolean
      description: >-
        True closes the connection without an answer, so it does not go with `status`, `body` or
        `headers`.
    after:
      type: boolean
      description: >-
        True lets the call run and commit first. Only its answer is then lost, delayed or replaced.
  example: {api: opentil, operation: create_entry, status: 503, times: 2}
FaultList:
  type: object
  required: [faults]
  properties:
    faults: {type: array, description: In the order in which they will be used up., items: {$ref: "#/WaitingFault"}}
WaitingFault:
  type: object
  description: A fault as it was added, with its defaults filled in and its counts as they now stand.
  required: [api, skip, times, forever, delay_ms, drop, after]
  properties:
    api: {$ref: "sandbox.yaml#/ApiName", description: The API whose calls it waits for.}
    operation: {type: string, description: The `operationId` that it waits for. Absent if any matches.}
    credential: {type: string, description: The token or cookie value that it waits for. Absent if any matches.}
    skip: {type: integer, description: How many matching calls are still to pass first.}
    times: {type: integer, nullable: true, description: How many calls it has yet to hit. Null if it lasts `forever`.}
    forever: {type: boolean, description: Whether it is never used up.}
    delay_ms: {type: integer, description: How many milliseconds each call waits; 0 for none.}
    status: {type: integer, description: What a call is answered with. Absent if it only waits or is dropped.}
    body: {description: The string or JSON value that is sent. Absent for the API's own error.}
    headers:
      type: object
      description: What is added to the answer or replaced in it. Absent if nothing is.
      additionalProperties: {type: string}
    drop: {type: boolean, description: Whether the connection is closed without an answer.}
    after: {type: boolean, description: Whether the call runs and commits first.}
  example:
    {api: opentil, operation: create_entry, skip: 0, times: 2, forever: false, delay_ms: 0, status: 503, drop: false, after: false}
