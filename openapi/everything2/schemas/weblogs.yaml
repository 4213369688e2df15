WeblogGroups:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [groups]
  properties:
    groups: {type: array, items: {$ref: "#/WeblogGroup"}}
WeblogGroup:
  allOf:
    - $ref: "common.yaml#/Pair"
  properties:
    title: {type: string, example: tea drinkers}
    ify_display: {type: string, description: The label of the button that posts here., example: Steepify}
Weblog:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [entries, has_more, offset, limit, can_remove]
  properties:
    entries: {type: array, items: {$ref: "#/WeblogEntry"}}
    has_more: {$ref: "common.yaml#/Flag"}
    offset: {type: integer, format: int64, example: 0}
    limit: {type: integer, example: 5}
    can_remove: {$ref: "common.yaml#/Flag"}
WeblogEntry:
  type: object
  required: [to_node, title, type, doctext, linkedtime, linkedby, author, author_user]
  properties:
    to_node: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Lapsang souchong (thing)}
    type: {type: string, example: writeup}
    doctext: {type: string, example: <p>Dried over pine smoke.</p>}
    linkedtime: {$ref: "common.yaml#/SqlTime"}
    linkedby: {$ref: "common.yaml#/OptionalPair"}
    author: {$ref: "common.yaml#/OptionalPair"}
    author_user: {$ref: "common.yaml#/OptionalId"}
NewWeblogEntry:
  type: object
  required: [to_node]
  properties:
    to_node: {$ref: "common.yaml#/PositiveIdInput"}
WeblogEntryAdded:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [message, weblog_id, to_node]
  properties:
    message: {type: string, example: Entry added to weblog}
    weblog_id: {$ref: "common.yaml#/Id"}
    to_node: {$ref: "common.yaml#/Id"}
