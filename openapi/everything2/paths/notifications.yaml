notifications:
  get:
    tags: [notifications]
    operationId: list_notifications
    summary: List notifications
    description: >-
      The ten newest of the caller's subscriptions that are not dismissed, including those from
      before subscribing.
    responses:
      "200":
        description: The notifications, newest first.
        content:
          application/json:
            schema: {$ref: "../schemas/notifications.yaml#/NotificationList"}
        links:
          Dismiss:
            operationId: dismiss_notification
            requestBody: {notified_id: "$response.body#/notifications/0/notified_id"}
      "401": &guest {$ref: "../responses.yaml#/Unauthorized"}

dismiss:
  post:
    tags: [notifications]
    operationId: dismiss_notification
    summary: Dismiss a notification
    description: Hides it from the caller alone. It may be repeated.
    x-refusals:
      body: &no_id {status: 400, error: Valid notified_id is required}
      notified_id: *no_id
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/notifications.yaml#/Dismissal"}
    responses:
      "200":
        description: The notifications that are left.
        content:
          application/json:
            schema: {$ref: "../schemas/notifications.yaml#/Dismissed"}
            example: {success: 1, notifications: [], notified_id: 1}
      "400":
        description: The id is missing, 0 or not digits.
        content:
          application/json:
            schema: &error {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Valid notified_id is required}
      "401": *guest
      "403":
        description: It is not meant for the caller.
        content:
          application/json:
            schema: *error
            example: {error: "Cannot dismiss another user's notification"}
      "404":
        description: There is no such notification.
        content:
          application/json:
            schema: *error
            example: {error: Notification not found}

subscriptions:
  post:
    tags: [notifications]
    operationId: set_subscriptions
    summary: Choose kinds of notification
    description: >-
      Replaces all subscriptions; a new member has none. Two kinds are raised here. `1930854` tells
      of a new current poll, for 30 days, and `1930989` tells editors of a node note, for three. The
      other nodes of type `notification` may be chosen too.
    x-refusals:
      body: {status: 400, error: invalid_data}
      notifications: {status: 400, error: invalid_notifications, missing: invalid_data}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/notifications.yaml#/Subscriptions"}
    responses:
      "200":
        description: The subscriptions are saved.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Ok"}
        links:
          List: {operationId: list_notifications}
      "400":
        description: >-
          `invalid_data` without the key, `invalid_notifications` for no object of flags,
          `invalid_notification_id` for a key that is not digits, or `notification_not_found`.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedFailure"}
            example: {success: 0, error: notification_not_found, message: There is no kind 7}
      "401": *guest
