NewWriteup:
  type: object
  required: [node_id, title, writeuptype, author, is_log, is_junk, notnew]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Lapsang souchong (thing)}
    writeuptype: {type: string, example: thing}
    author: {$ref: "common.yaml#/NodeRef"}
    parent: {$ref: "common.yaml#/NodeRef"}
    is_log: {type: boolean, description: "It is a daylog, or a dream, editor or root log."}
    is_junk: {type: boolean, description: Its reputation is below -8.}
    notnew: {type: boolean, description: It is hidden from all but editors.}
    hasvoted: {type: boolean, description: Sent to members.}
WriteupVisibility:
  type: object
  required: [node_id, notnew]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    notnew: {type: boolean}
