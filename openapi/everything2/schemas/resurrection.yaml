ResurrectionRequest:
  type: object
  required: [node_id]
  properties:
    node_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: The id that the node had, and will have again.
      example: 2200038
    source:
      type: string
      nullable: true
      description: >-
        Where to look. Every copy is in the `tomb`, and `heaven` is always empty. Anything else, or
        nothing, counts as `tomb`.
      example: tomb

Resurrected:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [node_id, title, source, e2nodeAttached]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The same as before it was deleted.
      example: 2200038
    title:
      type: string
      description: The one that it has now. A writeup's or a draft's may differ from its old one.
      example: Old house rules
    source: {type: string, description: "Where the copy was, which is always `tomb`.", example: tomb}
    e2nodeAttached:
      type: boolean
      description: True only for a writeup that found an e2node to go in.
      example: false
  x-example: {message: Node resurrected}

ResurrectionFailure:
  allOf:
    - $ref: "common.yaml#/Failure"
  properties:
    existingTitle:
      type: string
      description: The title of the node with this id. Only if that node is alive.
      example: House rules
