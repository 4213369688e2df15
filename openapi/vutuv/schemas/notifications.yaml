NotificationList:
  allOf:
    - $ref: "common.yaml#/Paging"
    - required: [unread, notifications]
      properties:
        type:
          type: string
          description: Tells this kind of document from the others.
          enum: [notifications]
        unread:
          type: integer
          description: How many of those on all pages have come since you last marked them read.
          example: 1
        notifications:
          type: array
          description: Those of this page, newest first, whether read or not.
          items: {$ref: "#/Notification"}
Notification:
  type: object
  required: [id, kind, at, actor_slug, actor_username, actor_avatar]
  properties:
    id: {type: string, description: A prefix for the kind and the UUID of the record behind it.}
    kind:
      type: string
      description: >-
        `connection_accepted` goes to the member who asked, `connection` to the one who accepted.
        `report_protection` says that your report cut, or no longer cuts, your tie to the actor.
      enum: [follower, endorsement, connection_request, connection_accepted, connection, reply,
        like, moderation, report_protection]
    at:
      $ref: "common.yaml#/NaiveTime"
      description: When it happened, in UTC and written without a zone.
    actor_id:
      type: string
      format: uuid
      description: >-
        The member id of whoever acted, as `denied_user_id` takes it. Absent on `moderation`.
    actor_name:
      type: string
      description: >-
        Their first and last name, or `Someone` if they have neither. Absent on `moderation`.
    actor_slug: {type: string, description: Their username. Null on `moderation`., nullable: true}
    actor_username:
      type: string
      description: The same as `actor_slug`, under its newer name.
      nullable: true
    actor_avatar:
      type: string
      description: Always null, since members have no pictures on this server.
      nullable: true
    tag: {type: string, description: "On `endorsement`: the tag's name."}
    post_id:
      type: string
      format: uuid
      description: "On `like` and `reply`: your post, or null once it is deleted."
      nullable: true
    case_id:
      type: string
      format: uuid
      description: "On `moderation`: the moderators' case. No operation takes it."
    status:
      type: string
      description: >-
        On `moderation`, how the case stands. `severed` and `restored` come on `report_protection`.
        Absent on other kinds.
      enum: [pending_owner, flagged, escalated, resolved_deleted, resolved_edited, upheld, rejected,
        severed, restored]
  example:
    id: follower-019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
    kind: follower
    at: "2026-03-02T09:15:00"
    actor_id: 0000de30-0000-7000-8000-000000000102
    actor_name: Bo Lindqvist
    actor_slug: bo_l
    actor_username: bo_l
    actor_avatar: null
