Problem:
  type: object
  required: [type, title, status, detail]
  properties:
    type: {type: string, description: "Always `about:blank`, so go by the status."}
    title: {type: string, description: "The HTTP reason phrase, such as `Not Found`."}
    status: {type: integer, description: The same number as in the answer's status line.}
    detail: {type: string, description: "What went wrong, for people. Its wording may change."}
    errors: {type: array, description: "Every bad value, on a 422.", items: {$ref: "#/BadValue"}}
BadValue:
  type: object
  required: [path, pointer, detail]
  properties:
    path: {type: string, description: "Where it is, as in `opentil.sites[0].username`, or a parameter's name."}
    pointer: {type: string, description: The same place as a JSON Pointer.}
    detail: {type: string, description: "What is wrong with it, as words that follow its name, such as `is taken`."}
