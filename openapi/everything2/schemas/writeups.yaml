Writeup:
  allOf:
    - $ref: "nodes.yaml#/NodeBase"
  description: A published text. Which keys it has depends on who asks.
  required: [type, doctext, writeuptype]
  properties:
    title:
      type: string
      description: Its e2node's title, then its type in parentheses. Several writeups may share it.
      example: Lapsang souchong (thing)
    type:
      type: string
      description: Tells a writeup from the other kinds of node.
      enum: [writeup]
    doctext:
      type: string
      description: >-
        Its text, as HTML with bracket links. It comes as it was sent, so screen it before you show
        it.
      example: >-
        <p>A black tea from Fujian, dried over burning pine. It smells like a tarred rope, which I
        mean as praise. Brew it for four minutes and drink it at [slack water].</p>
    writeuptype:
      type: string
      description: A title from `list_writeup_types`, such as `idea`.
      example: thing
    parent:
      $ref: "common.yaml#/NodeRef"
      description: The e2node that it is filed under. Absent if that was deleted.
      example: {node_id: 2200010, title: Lapsang souchong, type: e2node}
    cools:
      type: array
      description: The users who gave it a C!, oldest first. Absent if there are none.
      items: {$ref: "common.yaml#/NodeRef"}
    softlinks:
      type: array
      description: >-
        Those of its e2node, most hits first. Absent if there are none, and inside the e2node's own
        display.
      items: {$ref: "e2nodes.yaml#/Softlink"}
    vote:
      type: integer
      description: The caller's own, 1 for up or -1 for down. Absent if they have not voted on it.
      minimum: -1
      maximum: 1
      example: 1
    reputation:
      type: integer
      description: Its upvotes less its downvotes. Sent to the author, and to whoever voted on it.
      example: 1
    upvotes:
      type: integer
      description: How many voted for it. Sent with `reputation`.
      example: 2
    downvotes:
      type: integer
      description: How many voted against it, as a positive number. Sent with `reputation`.
      example: 1
    notnew:
      $ref: "common.yaml#/Flag"
      description: 1 if it is kept out of `list_new_writeups`. Sent to the author alone.
    bookmarked:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if the caller has bookmarked the writeup itself, not its e2node. Absent for a guest.
    edcooled:
      $ref: "common.yaml#/Flag"
      description: 1 if its e2node has the editor cool. Sent to editors.
    insured:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if an editor has marked it as one to keep. The mark does not stop its removal. Sent to
        editors.
    insured_by:
      $ref: "common.yaml#/Pair"
      description: The editor who marked it. Sent to editors while it is insured.
      example: {node_id: 2200002, title: odile}
WriteupRequest:
  type: object
  required: [title, writeuptype, doctext]
  properties:
    title:
      $ref: "common.yaml#/TitleInput"
      description: >-
        That of an existing e2node, in any case. The writeup's own gains its type in parentheses.
      example: Why do kettles sing?
    writeuptype:
      type: string
      description: A title from `list_writeup_types`, such as `idea`, in any case. It is no id.
      example: idea
    doctext:
      type: string
      description: The whole text, as HTML with bracket links.
      example: <p>Steam whistles through the spout.</p>
    notnew:
      $ref: "common.yaml#/FlagInput"
      description: If true, `list_new_writeups` hides it from all but editors. False if left out.
WriteupTypes:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [writeuptypes]
  properties:
    writeuptypes:
      type: array
      description: By title. `create_writeup` takes a type's title, and `publish_draft` its id.
      items: {$ref: "common.yaml#/Pair"}
      example:
        - {node_id: 251, title: idea}
        - {node_id: 1871559, title: poetry}
        - {node_id: 250, title: thing}
