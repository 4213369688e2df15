NotificationList:
  allOf:
    - $ref: "common.yaml#/Paging"
    - required: [unread, notifications]
      properties:
        type: {type: string, enum: [notifications]}
        unread: {type: integer, description: Across all pages., example: 1}
        notifications: {type: array, items: {$ref: "#/Notification"}}
Notification:
  type: object
  required: [id, kind, at, actor_slug, actor_avatar]
  properties:
    id: {type: string, description: A prefix for the kind and the UUID of the record behind it.}
    kind:
      type: string
      description: >-
        `connection_accepted` goes to the member who asked, `connection` to the one who accepted.
        `report_protection` says that your report cut, or no longer cuts, your tie to the actor.
      enum: [follower, endorsement, connection_request, connection_accepted, connection, reply,
        like, moderation, report_protection]
    at: {$ref: "common.yaml#/NaiveTime"}
    actor_id: {type: string, format: uuid, description: A member id. Absent on `moderation`.}
    actor_name: {type: string, description: First and last name. Absent on `moderation`.}
    actor_slug: {type: string, nullable: true}
    actor_avatar: {type: string, nullable: true}
    tag: {type: string, description: "On `endorsement`: the tag's name."}
    post_id:
      type: string
      format: uuid
      description: "On `like` and `reply`: your post, or null once it is deleted."
      nullable: true
    case_id: {type: string, format: uuid, description: On `moderation`.}
    status:
      type: string
      description: On `moderation`; the last two on `report_protection`.
      enum: [pending_owner, flagged, escalated, resolved_deleted, resolved_edited, upheld, rejected,
        severed, restored]
  example:
    id: follower-019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
    kind: follower
    at: "2026-03-02T09:15:00"
    actor_id: 019c1f02-77e0-7b3a-8c14-92a5d07e6f38
    actor_name: Bo Lindqvist
    actor_slug: bo_l
    actor_avatar: null
