UserSuspensions:
  type: object
  required: [username, user_id, suspensions, available_types]
  properties:
    username: {type: string, description: The name in its stored spelling., example: hawker}
    user_id:
      $ref: "common.yaml#/Id"
      description: The user's node id, which `get_user` takes.
      example: 2200033
    suspensions:
      type: array
      description: One for each of `available_types`, whether or not it is in force.
      items: {$ref: "#/SuspensionState"}
    available_types:
      type: array
      description: Those that the caller may impose and lift. A chanop who is no editor has three.
      items: {$ref: "#/SuspensionType"}
SuspensionType:
  type: object
  description: An activity that a user can be barred from.
  required: [node_id, title, description]
  properties:
    node_id:
      type: integer
      format: int64
      description: What `suspend_user` and `unsuspend_user` take as `sustype_id`.
      example: 1877740
    title:
      type: string
      description: A word for the activity, such as `chat`, `vote` or `writeup`.
      example: chat
    description:
      type: string
      description: What a suspended user cannot do, in a sentence.
      example: May not post chatter.
SuspensionState:
  type: object
  description: Whether the user is barred from one activity.
  required: [type, type_id, description, suspended, suspended_by, started]
  properties:
    type:
      type: string
      description: A word for the activity, such as `chat`, `vote` or `writeup`.
      example: chat
    type_id:
      type: integer
      format: int64
      description: What `suspend_user` and `unsuspend_user` take as `sustype_id`.
      example: 1877740
    description:
      type: string
      description: What a suspended user cannot do, in a sentence.
      example: May not post chatter.
    suspended: {$ref: "common.yaml#/Flag", description: 1 if it is in force now., example: 1}
    suspended_by:
      type: string
      nullable: true
      description: >-
        The name of whoever imposed it. Null if it is not in force, a seed imposed it, or they were
        deleted.
      example: null
    started:
      allOf: [{$ref: "common.yaml#/SqlTime"}]
      nullable: true
      description: When it was imposed, in UTC as `YYYY-MM-DD hh:mm:ss`. Null if it is not in force.
      example: "2026-03-02 09:15:00"
SuspensionRequest:
  type: object
  required: [username, sustype_id]
  properties:
    username:
      type: string
      description: Whose activity it concerns, in any case. `_` may stand for a space.
      minLength: 1
      example: pip
    sustype_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: >-
        The `node_id` of one of the `available_types` from `list_suspensions`, such as 1877740 for
        `chat`. Editors may also give 1948205 for `email`, which is never listed and has no effect.
      example: 1877740
