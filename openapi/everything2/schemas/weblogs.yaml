WeblogGroups:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [groups]
  properties:
    groups:
      type: array
      description: The usergroups that the caller is directly in, by title. Empty for a guest.
      items: {$ref: "#/WeblogGroup"}
WeblogGroup:
  allOf:
    - $ref: "common.yaml#/Pair"
  description: A usergroup. Its id is also that of its weblog.
  properties:
    title: {type: string, description: "The group's name, as it is stored.", example: kettle club}
    ify_display:
      type: string
      description: The label of the button that posts here. Absent until an admin sets one.
      example: Steepify
Weblog:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [entries, has_more, offset, limit, can_remove]
  properties:
    entries:
      type: array
      description: One page, the latest link first.
      items: {$ref: "#/WeblogEntry"}
    has_more: {$ref: "common.yaml#/Flag", description: 1 if another page follows.}
    offset: {type: integer, format: int64, description: How many entries were skipped., example: 0}
    limit:
      type: integer
      description: The page size in force, which may differ from the one asked for.
      example: 5
    can_remove:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if the caller may remove any entry, as admins and the group's owner may. Others may remove
        their own.
      example: 1
WeblogEntry:
  type: object
  description: A node that was posted to a weblog.
  required: [to_node, title, type, doctext, linkedtime, linkedby, author, author_user]
  properties:
    to_node:
      $ref: "common.yaml#/Id"
      description: The id of the linked node, which `remove_weblog_entry` takes.
      example: 2200018
    title:
      type: string
      description: The linked node's name as it is now.
      example: Semicolon (essay)
    type:
      type: string
      description: The kind of the linked node, such as `writeup` or `document`.
      example: writeup
    doctext:
      type: string
      description: >-
        The linked node's text, as HTML with bracket links. It comes as it was sent, so screen it
        before you show it.
      example: >-
        <p>A full stop says that two thoughts are strangers; a semicolon introduces them. Use it
        when they will have something to say to each other.</p>
    linkedtime:
      $ref: "common.yaml#/SqlTime"
      description: When it was first posted here, in UTC as `YYYY-MM-DD hh:mm:ss`.
    linkedby:
      $ref: "common.yaml#/OptionalPair"
      description: Who last posted it here. Null if they were deleted.
    author:
      $ref: "common.yaml#/OptionalPair"
      description: Who wrote the linked node. Null if they were deleted.
      example: {node_id: 2200002, title: odile}
    author_user:
      $ref: "common.yaml#/OptionalId"
      description: The same as `author.node_id`, or null.
      example: 2200002
NewWeblogEntry:
  type: object
  required: [to_node]
  properties:
    to_node:
      $ref: "common.yaml#/PositiveIdInput"
      description: >-
        The id of the node to recommend, such as a writeup or a document. An e2node, room or
        usergroup is refused.
      example: 2200014
WeblogEntryAdded:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [message, weblog_id, to_node]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Entry added to weblog
    weblog_id:
      $ref: "common.yaml#/Id"
      description: The usergroup whose weblog it is.
      example: 2200007
    to_node:
      $ref: "common.yaml#/Id"
      description: The node that is now linked there.
      example: 2200014

WeblogEntryReference:
  type: object
  required: [weblog_id, node_id]
  properties:
    weblog_id:
      $ref: "common.yaml#/IdInput"
      description: The `node_id` of the usergroup that keeps the weblog.
      example: 2200007
    node_id:
      $ref: "common.yaml#/IdInput"
      description: The linked node, which `get_weblog` calls `to_node`.
      example: 2200018

WeblogMenu:
  type: object
  description: What is left out stays as it is.
  properties:
    nameifyWeblogs:
      $ref: "common.yaml#/FlagInput"
      description: Whether a client shows each group's own label, from `set_weblog_label`.
    weblogs:
      type: object
      description: >-
        By a group's id, whether it is shown. A group is skipped unless it has a label and the
        caller is directly in it.
      additionalProperties: {$ref: "common.yaml#/FlagInput"}
  example: {nameifyWeblogs: true, weblogs: {"2200007": false}}
