AutosaveRequest:
  type: object
  required: [node_id, doctext]
  properties:
    node_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: The node to save to, usually a draft. An e2node or a room has no text.
      example: 2200025
    doctext:
      type: string
      description: >-
        The whole new text, as HTML with bracket links. It replaces the node's own at once.
      example: <p>They follow the new moon and the full.</p>
Autosaved:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [saved, save_type]
  properties:
    saved:
      type: integer
      description: 1 if the text was replaced, and 0 if the node had it already.
      minimum: 0
      maximum: 1
      example: 1
    save_type:
      type: string
      description: How the history marks a version that this operation keeps.
      enum: [auto]
    autosave_id:
      type: integer
      format: int64
      description: >-
        The version that now holds the old text. Absent if that was empty, or nothing was saved.
      example: 2
    message: {type: string, description: "`no_changes` if nothing was saved, and otherwise absent."}
SavedVersion:
  type: object
  required: [autosave_id, createtime, save_type]
  properties:
    autosave_id:
      type: integer
      format: int64
      description: What `restore_autosave` and `delete_autosave` take. It is no node's id.
      example: 1
    createtime:
      $ref: "common.yaml#/SqlTime"
      description: When this text was replaced, in UTC as `YYYY-MM-DD hh:mm:ss`.
      example: "2026-03-02 09:15:00"
    save_type:
      type: string
      description: >-
        `auto` if an autosave replaced this text, and `manual` if a draft's update or a restore did.
      enum: [auto, manual]
      example: auto
Autosave:
  allOf:
    - $ref: "#/SavedVersion"
  description: A text that a node had before.
  required: [doctext]
  properties:
    doctext:
      type: string
      description: >-
        The earlier text, as HTML with bracket links. It comes as it was sent, so screen it before
        you show it.
      example: <p>They have nothing to do with the season.</p>
AutosaveList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [node_id, autosaves]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The node that was asked for, even if it does not exist.
      example: 2200025
    autosaves:
      type: array
      description: The texts that the caller has replaced, newest first. At most 20 are kept.
      items: {$ref: "#/Autosave"}
VersionOutline:
  allOf:
    - $ref: "#/SavedVersion"
  description: An earlier text's size and beginning.
  required: [content_length, preview]
  properties:
    content_length:
      type: integer
      description: The size of the whole text, in bytes of UTF-8.
      example: 47
    preview:
      type: string
      description: The first 100 characters of the text. They may end inside a tag.
      example: <p>They have nothing to do with the season.</p>
VersionHistory:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [node_id, versions]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: The node whose versions these are.
      example: 2200025
    versions:
      type: array
      description: The texts that the caller has replaced, newest first. At most 20 are kept.
      items: {$ref: "#/VersionOutline"}
AutosaveRestored:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [restored_from, node_id]
  properties:
    restored_from:
      type: integer
      format: int64
      description: The `autosave_id` of the version that was put back. It stays in the history.
      example: 1
    node_id:
      $ref: "common.yaml#/Id"
      description: The node that has that text again.
      example: 2200025
AutosaveDeleted:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [deleted]
  properties:
    deleted:
      type: integer
      format: int64
      description: The `autosave_id` of the version that is gone.
      example: 1
