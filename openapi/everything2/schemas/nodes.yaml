NodeBase:
  type: object
  required: [node_id, title, author, createtime, creattime]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: Unique among the nodes of all types, and never given out again.
      example: 2200008
    title:
      type: string
      description: >-
        Unique among the nodes of its type, in any case. Only writeups and drafts may share one.
      example: House rules
    author:
      $ref: "common.yaml#/NodeRef"
      description: The user or usergroup that owns it. A user is their own author.
      example: {node_id: 2200002, title: odile, type: user}
    createtime:
      $ref: "common.yaml#/Time"
      description: >-
        When the node was made, in UTC. For a writeup that began as a draft, when the draft was.
    creattime:
      $ref: "common.yaml#/Time"
      description: Always the same as `createtime`, for clients that know this spelling.
Node:
  allOf:
    - $ref: "#/NodeBase"
  description: A node of a type with no keys of its own.
  required: [type]
  properties:
    type:
      type: string
      description: >-
        The kind of node. Users, usergroups, writeups and e2nodes have schemas of their own.
      enum: [document, draft, category, e2poll, room, nodetype, nodelet, superdoc, writeuptype,
        sustype, notification, publication_status]
    doctext:
      type: string
      description: >-
        Its text, as HTML with bracket links. It comes as it was sent, so screen it before you show
        it. Absent from rooms.
      example: <p>Write what you know, link what you mention, and say why when you vote down.</p>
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
    doctext:
      type: string
      description: >-
        The whole new text, as HTML with bracket links. Unchanged if left out. Only users,
        usergroups, documents and writeups take it.
      example: <p>Best read with a cup of tea.</p>
NodeDeleted:
  type: object
  required: [deleted]
  properties:
    deleted:
      $ref: "common.yaml#/Id"
      description: The id that the node had. It is not given out again.
      example: 2200008
CloneRequest:
  type: object
  required: [title]
  properties:
    title:
      $ref: "common.yaml#/TitleInput"
      description: >-
        The name of the copy, under the rules of its type, which `clone_node` lists. No node of the
        same type may have it.
      example: Spare copy
NodeCloned:
  type: object
  required: [message, original_node_id, original_title, cloned_node_id, cloned_title, cloned_node]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Node cloned successfully
    original_node_id:
      $ref: "common.yaml#/Id"
      description: The node that was copied, which stays as it was.
      example: 2200008
    original_title:
      type: string
      description: The name of the node that was copied.
      example: House rules
    cloned_node_id:
      $ref: "common.yaml#/Id"
      description: The id that the copy got.
      example: 2200039
    cloned_title:
      type: string
      description: The name of the copy, as it is stored.
      example: Spare copy
    cloned_node: {$ref: "#/AnyNode"}
