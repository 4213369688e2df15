RenameBatch:
  type: object
  required: [renames]
  properties:
    renames:
      type: array
      description: An item is skipped, and has no result, if either title is blank or missing.
      maxItems: 500
      items: {$ref: "#/TitleChange"}
  example: {renames: [{from: Oatcakes, to: Scottish oatcakes}]}

TitleChange:
  type: object
  description: One e2node and its new title.
  properties:
    from:
      type: string
      nullable: true
      description: The title that it has now, in any case. It is trimmed.
    to:
      type: string
      nullable: true
      description: >-
        Its new title, which may differ only in case. It loses `[`, `]`, `|`, `<`, `>` and spare
        white space.

RenameResult:
  type: object
  description: What became of one item.
  required: [from, to, status, message]
  properties:
    from: {type: string, description: "The old title as it was sent, trimmed.", example: Oatcakes}
    to: {type: string, description: "The new title, cleaned.", example: Scottish oatcakes}
    status:
      type: string
      description: >-
        The first that fits. `no_change` means that `to` is exactly the stored title,
        `target_exists` that another e2node has it, and `too_long` that it has over 240 characters.
      enum: [not_found, no_change, target_exists, too_long, renamed]
      example: renamed
    message: &message
      type: string
      description: The status for people to read. Its wording may change.
      example: Renamed
    nodeId:
      $ref: "common.yaml#/Id"
      description: The e2node that was renamed. Only with `renamed`.
      example: 2200019
    targetNodeId:
      $ref: "common.yaml#/Id"
      description: The e2node that has the new title already. Only with `target_exists`.
  example:
    {from: Oatcakes, to: Scottish oatcakes, status: renamed, message: Renamed, nodeId: 2200019}

RenameReport:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [results, counts]
  properties:
    results:
      type: array
      description: &results One for each item that was not skipped, in order.
      items: {$ref: "#/RenameResult"}
    counts: &counts
      type: object
      description: How many results have each `status`. One that did not occur is left out.
      additionalProperties: {type: integer}
      example: {renamed: 1}

NodeshellBatch:
  type: object
  required: [nodeshells]
  properties:
    nodeshells:
      type: array
      description: >-
        Titles of e2nodes, in any case. Each loses `[` and `]` and is trimmed. One that is then
        blank is skipped, and has no result.
      maxItems: 500
      items: {type: string}
      example: [Spring tides]

NodeshellResult:
  type: object
  description: What became of one title.
  required: [title, status, message]
  properties:
    title:
      type: string
      description: As it was sent, trimmed and without brackets.
      example: Spring tides
    status:
      type: string
      description: >-
        The first that fits. `not_empty` means that it has writeups, `has_firmlink` that a firmlink
        starts at it, and `protected` that it has the parameter `prevent_nuke`.
      enum: [not_found, not_empty, has_firmlink, protected, deleted]
      example: deleted
    message: {<<: *message, example: Deleted}
    node_id:
      $ref: "common.yaml#/Id"
      description: The e2node with this title. Absent with `not_found`.
      example: 2200034

NodeshellReport:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [results, counts]
  properties:
    results:
      type: array
      description: *results
      items: {$ref: "#/NodeshellResult"}
    counts: {<<: *counts, example: {deleted: 1}}
