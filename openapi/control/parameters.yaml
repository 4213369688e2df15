Api:
  name: api
  in: query
  description: Only calls to this one of the three APIs.
  schema: {$ref: "schemas/sandbox.yaml#/ApiName"}
Operation:
  name: operation
  in: query
  description: >-
    Only calls that reached this `operationId`. One that no API has, or that `api` lacks, is a 422,
    so that a misspelt name cannot pass for an operation that was never called.
  schema: {type: string}
Method:
  name: method
  in: query
  description: Only calls with this HTTP method, in any case.
  schema: {type: string, pattern: "^[A-Za-z-]*$"}
Status:
  name: status
  in: query
  description: Only calls that were answered with exactly this status.
  schema: {type: integer, minimum: 100, maximum: 599}
After:
  name: after
  in: query
  description: Only calls that came after the one with this `id`. Use it to page, or to follow the journal.
  schema: {type: integer, format: int64, minimum: 0, maximum: 999999999999999}
Limit:
  name: limit
  in: query
  description: The most calls to list, counted from the oldest that matches. 0 lists none.
  schema: {type: integer, minimum: 0, default: 100}
SnapshotName:
  name: name
  in: path
  required: true
  description: Up to 64 ASCII letters, digits, `_`, `-` and `.`, of which the first is no `.`. Case matters.
  schema: {type: string, pattern: "^[A-Za-z0-9_-][A-Za-z0-9_.-]{0,63}$"}
  example: logged-in
