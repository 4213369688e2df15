NodeBase:
  type: object
  required: [node_id, title, author, createtime, creattime]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Lapsang souchong}
    author: {$ref: "common.yaml#/NodeRef"}
    createtime: {$ref: "common.yaml#/Time"}
    creattime: {$ref: "common.yaml#/Time"}
Node:
  allOf:
    - $ref: "#/NodeBase"
  description: A node of a type with no keys of its own. `creattime` repeats `createtime`.
  required: [type]
  properties:
    type:
      type: string
      enum: [document, draft, category, e2poll, room, nodetype, nodelet, superdoc, writeuptype,
        sustype, notification, publication_status]
    doctext: {type: string, description: HTML as it was sent. Not on rooms., example: <p>Smoky.</p>}
AnyNode:
  description: The full display of a node; `type` says which.
  oneOf:
    - $ref: "#/Node"
    - $ref: "users.yaml#/User"
    - $ref: "usergroups.yaml#/Usergroup"
    - $ref: "writeups.yaml#/Writeup"
    - $ref: "e2nodes.yaml#/E2node"
NodeChanges:
  type: object
  properties:
    doctext: {type: string, example: <p>Dried over pinewood.</p>}
NodeDeleted:
  type: object
  required: [deleted]
  properties:
    deleted: {$ref: "common.yaml#/Id"}
CloneRequest:
  type: object
  required: [title]
  properties:
    title: {$ref: "common.yaml#/TitleInput"}
NodeCloned:
  type: object
  required: [message, original_node_id, original_title, cloned_node_id, cloned_title, cloned_node]
  properties:
    message: {type: string, example: Node cloned successfully}
    original_node_id: {$ref: "common.yaml#/Id"}
    original_title: {type: string, example: Keemun}
    cloned_node_id: {$ref: "common.yaml#/Id"}
    cloned_title: {type: string, example: Lapsang souchong}
    cloned_node: {$ref: "#/AnyNode"}
