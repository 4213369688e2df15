NewWriteup:
  type: object
  description: A recent writeup, without its text.
  required: [node_id, title, writeuptype, author, is_log, is_junk, notnew]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: "`get_writeup` takes it, and gives the text."
      example: 2200022
    title:
      type: string
      description: Its e2node's title, then its type in parentheses.
      example: Harbour at five (poetry)
    writeuptype:
      type: string
      description: A title from `list_writeup_types`, such as `idea`.
      example: poetry
    author:
      $ref: "common.yaml#/NodeRef"
      description: The user who wrote it.
      example: {node_id: 2200005, title: pip, type: user}
    parent:
      $ref: "common.yaml#/NodeRef"
      description: The e2node that it is filed under. Absent if that was deleted.
      example: {node_id: 2200021, title: Harbour at five, type: e2node}
    is_log:
      type: boolean
      description: >-
        Whether its title marks a daylog, such as `March 2, 2026`, or a dream, editor or root log.
    is_junk:
      type: boolean
      description: Whether its reputation is below -8. Only editors are shown such writeups.
    notnew:
      type: boolean
      description: Whether it is hidden from this list. Only editors are shown such writeups.
    hasvoted: {type: boolean, description: Whether the caller has voted on it. Absent for a guest.}
WriteupVisibility:
  type: object
  required: [node_id, notnew]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The writeup that was hidden or shown.
      example: 2200011
    notnew:
      type: boolean
      description: Whether `list_new_writeups` now hides it from all but editors.
      example: true
