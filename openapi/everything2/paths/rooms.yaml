users:
  get:
    tags: [rooms]
    operationId: get_other_users
    summary: See who is online
    description: >-
      Leaves out those whom the caller ignores, unless the caller is an admin. Cloaked users show
      only to editors, chanops and those with infravision.
    responses:
      "200":
        description: The rooms and their users.
        content:
          application/json:
            schema: {$ref: "../schemas/rooms.yaml#/OtherUsers"}
            example:
              userCount: 1
              currentRoom: ""
              currentRoomId: 0
              rooms:
                - title: Outside
                  users:
                    - userId: 2200001
                      username: marlow
                      displayName: marlow
                      isCurrentUser: 1
                      flags: []
              availableRooms:
                - {room_id: 0, title: outside}
                - {room_id: 2200031, title: The Boathouse}
              canCloak: 1
              isCloaked: 0
              suspension: null
              canCreateRoom: 1
              createRoomSuspended: 0
        links:
          Enter:
            operationId: change_room
            requestBody: {room_id: "$response.body#/availableRooms/0/room_id"}
      "401": {$ref: "../responses.yaml#/Unauthorized"}

change:
  post:
    tags: [rooms]
    operationId: change_room
    summary: Change rooms
    description: Room 0 is outside. Only admins enter a locked room.
    x-refusals:
      guest: {status: 401, error: Guests cannot change rooms}
      body: &no_room {status: 400, error: room_id is required}
      room_id: *no_room
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/rooms.yaml#/RoomChoice"}
    responses:
      "200":
        description: The caller is in the room.
        content:
          application/json:
            schema: {$ref: "../schemas/rooms.yaml#/RoomEntered"}
            example:
              success: 1
              message: "Changed to room: The Boathouse"
              room_id: 2200031
              room_title: The Boathouse
              room_name: The Boathouse
              room_topic: null
              otherUsersData:
                userCount: 1
                currentRoom: The Boathouse
                currentRoomId: 2200031
                rooms:
                  - title: The Boathouse
                    users:
                      - userId: 2200001
                        username: marlow
                        displayName: marlow
                        isCurrentUser: 1
                        flags: []
                availableRooms:
                  - {room_id: 0, title: outside}
                  - {room_id: 2200031, title: The Boathouse}
                canCloak: 1
                isCloaked: 0
                suspension: null
                canCreateRoom: 1
                createRoomSuspended: 0
      "400":
        description: There is no id.
        content:
          application/json:
            schema: &error {$ref: "../schemas/common.yaml#/Error"}
            example: {error: room_id is required}
      "401":
        description: The caller is a guest.
        content:
          application/json: {schema: *error, example: {error: Guests cannot change rooms}}
      "403":
        description: The caller is suspended from changing rooms, or the room is locked.
        content:
          application/json: {schema: *error, example: {error: You are locked here for 3600 seconds}}
      "404":
        description: There is no such room.
        content:
          application/json: {schema: *error, example: {error: Room not found}}

cloak:
  post:
    tags: [rooms]
    operationId: set_cloaked
    summary: Cloak or uncloak
    description: For editors, for members from level 10, and for those with the `cancloak` parameter.
    x-refusals:
      guest: {status: 401, error: Guests cannot cloak}
      body: &no_flag {status: 400, error: cloaked parameter is required}
      cloaked: *no_flag
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/rooms.yaml#/CloakChoice"}
    responses:
      "200":
        description: The cloak now.
        content:
          application/json:
            schema: {$ref: "../schemas/rooms.yaml#/CloakState"}
            example:
              success: 1
              message: You are now cloaked
              cloaked: 1
              otherUsersData:
                userCount: 0
                currentRoom: ""
                currentRoomId: 0
                rooms: []
                availableRooms:
                  - {room_id: 0, title: outside}
                  - {room_id: 2200031, title: The Boathouse}
                canCloak: 1
                isCloaked: 1
                suspension: null
                canCreateRoom: 1
                createRoomSuspended: 0
      "400":
        description: There is no flag.
        content:
          application/json: {schema: *error, example: {error: cloaked parameter is required}}
      "401":
        description: The caller is a guest.
        content:
          application/json: {schema: *error, example: {error: Guests cannot cloak}}
      "403":
        description: The caller may not cloak.
        content:
          application/json: {schema: *error, example: {error: You do not have permission to cloak}}

create:
  post:
    tags: [rooms]
    operationId: create_room
    summary: Create a room
    description: >-
      For chanops, and for members from level 5. The caller moves into it, but stays where they are
      under a `changeroom` suspension. `otherUsersData.currentRoomId` says where that is.
    x-refusals:
      guest: {status: 401, error: Guests cannot create rooms}
      body: {status: 400, error: Request body is required}
      room_title: {status: 400, error: room_title is required and cannot be empty}
      room_doctext: {status: 400, error: room_doctext must be text}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/rooms.yaml#/NewRoom"}
    responses:
      "200":
        description: The new room.
        content:
          application/json:
            schema: {$ref: "../schemas/rooms.yaml#/RoomEntered"}
            example:
              success: 1
              message: Room created successfully
              room_id: 2200039
              room_title: Parlour
              room_name: Parlour
              room_topic: null
              otherUsersData:
                userCount: 1
                currentRoom: Parlour
                currentRoomId: 2200039
                rooms:
                  - title: Parlour
                    users:
                      - userId: 2200001
                        username: marlow
                        displayName: marlow
                        isCurrentUser: 1
                        flags: []
                availableRooms:
                  - {room_id: 0, title: outside}
                  - {room_id: 2200031, title: The Boathouse}
                  - {room_id: 2200039, title: Parlour}
                canCloak: 1
                isCloaked: 0
                suspension: null
                canCreateRoom: 1
                createRoomSuspended: 0
        links:
          Enter: {operationId: change_room, requestBody: {room_id: "$response.body#/room_id"}}
          Chatter: {operationId: list_chatter, parameters: {room: "$response.body#/room_id"}}
          Bounce: {operationId: bounce_users, requestBody: {room_title: "$response.body#/room_title"}}
      "400":
        description: The title is missing, blank, too long or reserved.
        content:
          application/json: {schema: *error, example: {error: Room title must be 80 characters or less}}
      "401":
        description: The caller is a guest.
        content:
          application/json: {schema: *error, example: {error: Guests cannot create rooms}}
      "403":
        description: The caller's level is too low, or they are suspended from creating rooms.
        content:
          application/json:
            schema: *error
            example: {error: You have been suspended from creating new rooms}
      "409":
        description: The title is taken.
        content:
          application/json: {schema: *error, example: {error: A room with this title already exists}}

bounce:
  post:
    tags: [rooms]
    operationId: bounce_users
    summary: Move users to a room
    description: >-
      Even into a locked one, and without telling them. A user who is suspended from changing rooms
      stays put.
    x-scope: chanop
    x-example-login: tamsin
    x-refusals:
      guest: {status: 401}
      role: {status: 200, error: Permission denied. Chanop access required.}
      body: {status: 200, error: Invalid JSON body}
      usernames: {status: 200, error: No usernames provided}
      room_title: {status: 200, error: No room specified}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/rooms.yaml#/BounceRequest"}
    responses:
      "200":
        description: >-
          Who moved, or a refusal for the caller's role, a missing field, or `Room "<title>" does not
          exist`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/rooms.yaml#/Bounced"
                - $ref: "../schemas/common.yaml#/Failure"
      "401": {$ref: "../responses.yaml#/Unauthorized"}

purge:
  post:
    tags: [rooms]
    operationId: purge_rooms
    summary: Take everybody offline
    description: Each user is online again with their next request.
    x-scope: admin
    x-example-login: root
    x-aliases: [GET /systemutilities/roompurge]
    x-refusals:
      role: {status: 403}
    responses:
      "200":
        description: How many were online.
        content:
          application/json:
            schema: {$ref: "../schemas/rooms.yaml#/RoomsPurged"}
