messages:
  get:
    tags: [messages]
    operationId: list_messages
    summary: List messages
    description: >-
      Newest first. In the outbox `msgtext` reads `you said "…" to [<title>]`, and `for_user` is the
      broken reference.
    parameters:
      - &for_user
        name: for_user
        in: query
        description: >-
          The id of a bot whose box to read, or 0 for the caller's own. Editors hold those of Cool
          Man Eddie, Klaproth, EDB, Giant Teddy Bear, Webster 1913, everyone and Guest User;
          CST_Group holds Content_Salvage's, E2Docs holds Virgil's, and admins hold them all. Nobody
          reads an ordinary user's.
        schema: {type: integer, format: int64, default: 0}
        x-adjust: {invalid: 0}
      - &for_usergroup
        name: for_usergroup
        in: query
        description: >-
          Only what was sent to the group with this id, or with 0 only direct messages. Both if left
          out. It filters the outbox too, by whom the sender addressed. There the one copy of a mass
          message counts as direct, unless it reached a single group and nobody else.
        schema: {type: integer, format: int64, minimum: 0}
      - &box
        name: box
        in: query
        description: "`outbox` for what was sent. Anything else is the inbox."
        schema: {type: string, default: inbox}
      - &archived
        name: archived
        in: query
        description: 1 for the archive in place of the active messages.
        schema: &switch {type: integer, default: 0}
        x-adjust: &on_or_off {min: 0, max: 1, invalid: 0}
      - &archive
        name: archive
        in: query
        description: Another spelling of `archived`.
        schema: *switch
        x-adjust: *on_or_off
      - &outbox
        name: outbox
        in: query
        description: 1 is another spelling of `box=outbox`.
        schema: *switch
        x-adjust: *on_or_off
      - name: limit
        in: query
        description: The size of a page, up to 100. Less than 1 counts as 15.
        schema: {type: integer, default: 15}
        x-adjust: {min: 1, max: 100, below: 15, invalid: 15}
      - $ref: "../parameters.yaml#/Offset"
    responses:
      "200":
        description: The messages.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/Messages"}
            example:
              - message_id: 8
                timestamp: "2026-03-02T09:15:00Z"
                author_user: {node_id: 2200005, title: pip, type: user}
                for_user: {node_id: 2200001, title: marlow, type: user}
                msgtext: How do I get a draft looked at?
                archive: 0
              - message_id: 4
                timestamp: "2026-03-02T09:15:00Z"
                author_user: {node_id: 2200004, title: tamsin, type: user}
                for_user: {node_id: 2200001, title: marlow, type: user}
                for_usergroup: {node_id: 2200007, title: kettle club, type: usergroup}
                msgtext: Thursday in [The Boathouse]. Bring a mug.
                archive: 0
              - message_id: 2
                timestamp: "2026-03-02T09:15:00Z"
                author_user: {node_id: 2200002, title: odile, type: user}
                for_user: {node_id: 2200001, title: marlow, type: user}
                msgtext: "[Slack water] is lovely. Is there a sequel?"
                archive: 0
        links:
          Get: {operationId: get_message, parameters: &first {id: "$response.body#/0/message_id"}}
          Archive: {operationId: archive_message, parameters: *first}
          Delete: {operationId: delete_message, parameters: *first}
          DeleteSent: {operationId: delete_sent_message, parameters: *first}
      "401": &guest {$ref: "../responses.yaml#/Unauthorized"}
      "403": &closed
        description: The caller does not hold that inbox.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Cannot access this inbox}

count:
  get:
    tags: [messages]
    operationId: count_messages
    summary: Count messages
    description: How many the list has, under the same filters.
    parameters: [*for_user, *for_usergroup, *box, *archived, *archive, *outbox]
    responses:
      "200":
        description: The count.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/MessageCount"}
      "401": *guest
      "403": *closed

create:
  post:
    tags: [messages]
    operationId: send_message
    summary: Send a message
    description: >-
      To a user, or to each user in one of the sender's groups, the sender included. An account that
      forwards its messages passes it on, for up to ten hops, and keeps it if the target was
      deleted. `send_as` names a bot whose inbox the caller holds. Every 200 leaves a copy in the
      sender's outbox. An unknown recipient is a 400.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/messages.yaml#/NewMessage"}
    responses:
      "200":
        description: What became of it. It arrived only if `successes` is above 0.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/MessageDelivery"}
            examples:
              delivered: {value: {successes: 1}}
              ignored: {value: {ignores: 1}}
              partly_blocked:
                value: {successes: 2, errors: [User is blocking you], ignores: 0, poll_messages: 1}
              outsider: {value: {errors: 1, errortext: [You are not a member of kettle club]}}
        links:
          List: {operationId: list_messages}
      "401": *guest
      "403":
        description: The caller may not send as that user.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Not authorized to send as this user}

message:
  parameters: &id
    - name: id
      in: path
      required: true
      description: A `message_id` from the inbox or its archive. Anything but digits matches no route.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2
  get:
    tags: [messages]
    operationId: get_message
    summary: Get a message
    description: One from the caller's inbox, or from a bot's that the caller holds.
    x-refusals: &strangers
      guest: {status: 403}
    responses:
      "200":
        description: The message.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/Message"}
            example:
              message_id: 2
              timestamp: "2026-03-02T09:15:00Z"
              author_user: {node_id: 2200002, title: odile, type: user}
              for_user: {node_id: 2200001, title: marlow, type: user}
              msgtext: "[Slack water] is lovely. Is there a sequel?"
              archive: 0
      "403": &not_mine
        description: There is no such message in a box of the caller's. No body.

archive:
  parameters: *id
  post:
    tags: [messages]
    operationId: archive_message
    summary: Archive a message
    description: Moves it from the inbox to the archive.
    x-refusals: *strangers
    responses:
      "200":
        description: It is in the archive.
        content: &message_id
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/MessageId"}
        links:
          Unarchive: {operationId: unarchive_message, parameters: {id: "$response.body#/id"}}
      "403": *not_mine

unarchive:
  parameters: *id
  post:
    tags: [messages]
    operationId: unarchive_message
    summary: Unarchive a message
    description: Moves it from the archive to the inbox.
    x-refusals: *strangers
    responses:
      "200": {description: It is in the inbox., content: *message_id}
      "403": *not_mine

delete:
  parameters: *id
  post:
    tags: [messages]
    operationId: delete_message
    summary: Delete a received message
    description: The sender's copy and those of other recipients stay.
    x-refusals: *strangers
    responses: &deleted
      "200": {description: It is gone., content: *message_id}
      "403": *not_mine

delete_outbox:
  parameters:
    - name: id
      in: path
      required: true
      description: A `message_id` from the caller's own outbox. An inbox copy has another.
      schema: {type: integer, format: int64, minimum: 0}
      example: 11
  post:
    tags: [messages]
    operationId: delete_sent_message
    summary: Delete an outbox copy
    description: The recipients keep theirs.
    x-refusals: *strangers
    responses:
      <<: *deleted
      "200":
        description: It is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/messages.yaml#/MessageId"}
            example: {id: 11}

mass:
  post:
    tags: [messages]
    operationId: send_mass_message
    summary: Send one message to several recipients
    description: "Each gets it after the words `(massmail): `. The caller's outbox gets one summary."
    x-scope: editor
    x-example-login: odile
    x-refusals:
      guest: {status: 200, error: Not logged in}
      role: {status: 200, error: Permission denied. Editor access required.}
      body: {status: 200, error: Invalid JSON body}
      recipients:
        status: 200
        error: No recipients specified
        too_many: Too many recipients. Maximum is 20.
      message: {status: 200, error: No message specified}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/messages.yaml#/MassMessage"}
    responses:
      "200":
        description: >-
          Who got it, or a refusal for the caller's role, a missing field, or `Too many recipients.
          Maximum is 20.`
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/messages.yaml#/MassDelivery"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              sent_to: [tamsin, pip]
              errors: []
              message: The quest ends on Friday.
