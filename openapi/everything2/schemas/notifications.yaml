Notification:
  type: object
  required: [notified_id, text, timestamp]
  properties:
    notified_id: {type: integer, format: int64, example: 12}
    text: {type: string, example: "New poll: [Green or black]"}
    timestamp: {type: integer, format: int64, description: In Unix seconds., example: 1772442900}
NotificationList:
  type: object
  required: [notifications]
  properties:
    notifications: {type: array, items: {$ref: "#/Notification"}}
Dismissal:
  type: object
  required: [notified_id]
  properties:
    notified_id: {$ref: "common.yaml#/PositiveIdInput"}
  example: {notified_id: 12}
Dismissed:
  allOf:
    - $ref: "common.yaml#/Ok"
    - $ref: "#/NotificationList"
  required: [notified_id]
  properties:
    notified_id: {type: integer, format: int64, example: 12}
Subscriptions:
  type: object
  required: [notifications]
  properties:
    notifications:
      type: object
      description: The ids of kinds of notification, each with a flag.
      maxProperties: 100
      additionalProperties: {$ref: "common.yaml#/FlagInput"}
  example: {notifications: {"1930854": 1}}
