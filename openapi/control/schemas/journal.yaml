Journal:
  type: object
  required: [requests, total]
  properties:
    requests: {type: array, description: "The oldest calls that match, up to `limit`.", items: {$ref: "#/RecordedRequest"}}
    total: {type: integer, description: "How many kept calls match the filters, `after` included, whatever the `limit`.", example: 1}
RecordedRequest:
  type: object
  description: One call to an API, and its answer.
  required:
    [id, at, api, operation, method, origin, path, query, headers, body, body_bytes, status,
     response_headers, response_body, response_body_bytes, duration_ms, fault, problems]
  properties:
    id: {type: integer, format: int64, description: "Rises in the order of the answers, and is never used again while the sandbox runs.", example: 7}
    at: {type: string, format: date-time, description: "When the call arrived, by the sandbox's clock.", example: "2026-03-01T09:00:00Z"}
    api: {$ref: "sandbox.yaml#/ApiName", description: The API that the path belongs to.}
    operation: {type: string, nullable: true, description: The `operationId` that it reached. Null where no route matched., example: create_entry}
    method: {type: string, description: "As it was sent, in upper case.", example: POST}
    origin: {type: string, description: The public URL that `path` follows., example: "http://127.0.0.1:8000"}
    path: {type: string, description: "As it was sent, with its escapes and without the query.", example: /api/v1/entries}
    query: {type: string, description: "As it was sent, without the `?`. Empty if there was none.", example: ""}
    headers:
      type: object
      description: By lower-case name. The values of a repeated one are joined with commas.
      additionalProperties: {type: string}
      example: {content-type: application/json}
    body:
      type: string
      nullable: true
      description: >-
        Decompressed, and cut at 64 KiB. Null if it was absent, was not text, or was over the
        operation's limit and so not read.
      example: '{"entry": {"content": "Hi", "tagnames": ["go"]}}'
    body_bytes: {type: integer, description: "The whole body's size as it was sent, or 0 if it was not read.", example: 48}
    status: {type: integer, nullable: true, description: The answer's HTTP status. Null where the connection was dropped., example: 201}
    response_headers:
      type: object
      description: By lower-case name, without the `date` that the server adds last. Empty for a dropped connection.
      additionalProperties: {type: string}
      example: {content-type: application/json}
    response_body:
      type: string
      nullable: true
      description: Decompressed, and cut at 64 KiB. Null if it was absent or not text.
      example: '{"id": "4", "title": "Hi"}'
    response_body_bytes: {type: integer, description: The size of the answer's whole body as it was sent., example: 26}
    duration_ms: {type: number, description: "Real time from the request's headers to the answer, with any ordered delay.", example: 1.9}
    fault: {type: boolean, description: "Whether an ordered fault delayed, replaced or dropped the answer.", example: false}
    problems:
      type: array
      description: >-
        Where the request departs from the published document, even if the server put up with it.
        Each is a sentence for people that begins with the place, such as `query.perpage` or
        `body.entry.title`. At most 100 are listed.
      items: {type: string}
      example: ["body.entry.tagnames is not a known key; did you mean tag_names?"]
Coverage:
  type: object
  required: [apis]
  properties:
    apis:
      type: object
      description: Has the keys `opentil`, `everything2` and `vutuv`.
      additionalProperties: {$ref: "#/ApiCoverage"}
      example: {opentil: {called: {list_entries: 3}, not_called: [create_entry]}}
ApiCoverage:
  type: object
  required: [called, not_called]
  properties:
    called:
      type: object
      description: The number of calls by `operationId`, for those that had any.
      additionalProperties: {type: integer, format: int64}
    not_called: {type: array, description: "Every other `operationId`, in the document's order.", items: {type: string}}
