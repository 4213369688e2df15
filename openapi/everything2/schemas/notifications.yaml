Notification:
  type: object
  description: News of one event, for all who subscribe to its kind.
  required: [notified_id, text, timestamp]
  properties:
    notified_id:
      type: integer
      format: int64
      description: What `dismiss_notification` takes. It is the same for every subscriber.
      example: 1
    text:
      type: string
      description: What happened, with bracket links. It may quote what a user typed, so escape it.
      example: "New poll: [Morning cup]"
    timestamp:
      type: integer
      format: int64
      description: When it happened, in seconds since 1970 (Unix time).
      example: 1772442900
NotificationList:
  type: object
  required: [notifications]
  properties:
    notifications:
      type: array
      description: >-
        The newest ten that the caller has not dismissed and that have not expired, newest first.
      items: {$ref: "#/Notification"}
Dismissal:
  type: object
  required: [notified_id]
  properties:
    notified_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: One from `list_notifications`.
      example: 1
Dismissed:
  allOf:
    - $ref: "common.yaml#/Ok"
    - $ref: "#/NotificationList"
  required: [notified_id]
  properties:
    notified_id:
      type: integer
      format: int64
      description: The one that the caller no longer sees.
      example: 1
Subscriptions:
  type: object
  required: [notifications]
  properties:
    notifications:
      type: object
      description: >-
        The node id of each kind, with true to subscribe. A kind that is false or left out is
        unsubscribed.
      maxProperties: 100
      additionalProperties: {$ref: "common.yaml#/FlagInput"}
  example: {notifications: {"1930854": true}}
