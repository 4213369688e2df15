ParentChoice:
  type: object
  description: The id wins, unless it is null or 0. An e2node is created for a title that is new.
  properties:
    e2node_id: {$ref: "common.yaml#/OptionalIdInput"}
    e2node_title: {type: string, nullable: true, maxLength: 240, example: Lapsang souchong}
  example: {e2node_title: Lapsang souchong}
ParentChosen:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [e2node]
  properties:
    e2node: {$ref: "#/Parent"}
Parent:
  allOf:
    - $ref: "common.yaml#/Pair"
  required: [created]
  properties:
    title: {type: string, example: Lapsang souchong}
    created: {type: boolean}
Publication:
  type: object
  description: >-
    `wrtype_writeuptype` is an id from `list_writeup_types`. `notnew` keeps the writeup out of New
    Writeups. `feedback_policy_id` has no effect.
  required: [parent_e2node, wrtype_writeuptype]
  properties:
    parent_e2node: {$ref: "common.yaml#/IdInput"}
    wrtype_writeuptype: {$ref: "common.yaml#/IdInput"}
    notnew: {$ref: "common.yaml#/FlagInput"}
    feedback_policy_id: {$ref: "common.yaml#/OptionalIdInput"}
    publishtime:
      type: string
      description: The time of publication, in UTC, if not now. Heeded for editors only.
      pattern: "^(19|20)[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01]) ([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]$"
      nullable: true
  example: {parent_e2node: 2200001, wrtype_writeuptype: 250, notnew: false}
Republication:
  allOf:
    - $ref: "#/ParentChoice"
  required: [e2node_title, wrtype_writeuptype]
  properties:
    e2node_title: {$ref: "common.yaml#/TitleInput"}
    wrtype_writeuptype: {$ref: "common.yaml#/IdInput"}
  example: {e2node_title: Lapsang souchong, wrtype_writeuptype: 250}
Published:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [writeup_id, e2node_id]
  properties:
    message: {type: string, example: Draft published successfully}
    writeup_id: {type: integer, format: int64, example: 2200002}
    e2node_id: {$ref: "common.yaml#/Id"}
PreviewRequest:
  type: object
  properties:
    html: {type: string, example: "<p>A cup of [Tea].</p>"}
Preview:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [html]
  properties:
    html:
      type: string
      example: <p>A cup of <a href="/title/Tea" title="Tea" class='populated' >Tea</a>.</p>
