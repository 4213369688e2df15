Problem:
  type: object
  required: [type, title, status, detail]
  properties:
    type: {type: string}
    title: {type: string}
    status: {type: integer}
    detail: {type: string}
    errors: {type: array, description: "Every bad value, on a 422.", items: {$ref: "#/BadValue"}}
BadValue:
  type: object
  required: [path, pointer, detail]
  properties:
    path: {type: string, description: "Where it is, as in `opentil.sites[0].username`."}
    pointer: {type: string, description: The same place as a JSON Pointer.}
    detail: {type: string}
