Writeup:
  allOf:
    - $ref: "nodes.yaml#/NodeBase"
  description: |
    What a writeup shows depends on who asks.

    | Keys | Sent to |
    |---|---|
    | `reputation`, `upvotes`, `downvotes` | The author, and whoever voted on it |
    | `vote` | Whoever voted on it |
    | `notnew` | The author |
    | `bookmarked` | Members |
    | `edcooled` (about its e2node), `insured`, `insured_by` | Editors |
  required: [type, doctext, writeuptype]
  properties:
    title: {type: string, example: Lapsang souchong (thing)}
    type: {type: string, enum: [writeup]}
    doctext: {type: string, example: <p>A black tea dried over pinewood.</p>}
    writeuptype: {type: string, example: thing}
    parent: {$ref: "common.yaml#/NodeRef"}
    cools: {type: array, description: "Who gave it a C!, oldest first.", items: {$ref: "common.yaml#/NodeRef"}}
    softlinks:
      type: array
      description: Those of its e2node. Left out inside the e2node's own display.
      items: {$ref: "e2nodes.yaml#/Softlink"}
    vote: {type: integer, description: 1 or -1., minimum: -1, maximum: 1, example: 1}
    reputation: {type: integer, example: 2}
    upvotes: {type: integer, example: 3}
    downvotes: {type: integer, example: 1}
    notnew: {$ref: "common.yaml#/Flag"}
    bookmarked: {$ref: "common.yaml#/Flag"}
    edcooled: {$ref: "common.yaml#/Flag"}
    insured: {$ref: "common.yaml#/Flag"}
    insured_by: {$ref: "common.yaml#/Pair"}
WriteupRequest:
  type: object
  required: [title, writeuptype, doctext]
  properties:
    title: {$ref: "common.yaml#/TitleInput"}
    writeuptype: {type: string, description: The name of a writeup type., example: thing}
    doctext: {type: string, example: <p>A black tea dried over pinewood.</p>}
    notnew: {$ref: "common.yaml#/FlagInput"}
WriteupTypes:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [writeuptypes]
  properties:
    writeuptypes: {type: array, items: {$ref: "common.yaml#/Pair"}, example: [{node_id: 250, title: thing}]}
