notifications:
  get:
    tags: [notifications]
    operationId: list_notifications
    summary: List your notifications
    description: >-
      The newest first. They follow the present state, so an undone like or follow takes its item
      along. A hidden member's items are left out, and so is a reply for as long as you may not read
      it. Listing them does not mark them read.
    x-scope: social:read
    parameters:
      - $ref: "../parameters.yaml#/Limit"
      - $ref: "../parameters.yaml#/Cursor"
    responses:
      "200":
        description: One page of notifications.
        content:
          application/json:
            schema: {$ref: "../schemas/notifications.yaml#/NotificationList"}
            x-example:
              unread: 13
              notifications:
                - id: connection_request-0000de30-0000-7000-8000-000000000304
                  kind: connection_request
                  actor_id: 0000de30-0000-7000-8000-000000000106
                  actor_name: Farah Nasser
                  actor_slug: farah
                  actor_username: farah
        links:
          Next: {operationId: list_notifications, parameters: {cursor: "$response.body#/next_cursor"}}
          Actor: {operationId: get_relationship, parameters: {slug: "$response.body#/notifications/0/actor_slug"}}
      "400": {$ref: "../responses.yaml#/BadCursor"}

read:
  post:
    tags: [notifications]
    operationId: mark_notifications_read
    summary: Mark your notifications read
    description: >-
      Moves the marker to the newest one that you are shown. A later one that is hidden from you
      will be unread if it appears.
    x-scope: social:write
    responses:
      "204": {description: They are marked.}
