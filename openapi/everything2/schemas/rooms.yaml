OtherUsers:
  type: object
  description: Who is online, and what the caller may do about rooms.
  required:
    [userCount, currentRoom, currentRoomId, rooms, availableRooms, canCloak, isCloaked, suspension,
     canCreateRoom, createRoomSuspended]
  properties:
    userCount: {type: integer, description: How many users `rooms` lists., example: 1}
    currentRoom: {type: string, description: Empty outside., example: Parlour}
    currentRoomId: {$ref: "#/RoomId"}
    rooms:
      type: array
      description: The rooms with anyone in them, the caller's first and then by falling id.
      items: {$ref: "#/OccupiedRoom"}
    availableRooms:
      type: array
      description: Outside, then the rooms that the caller may enter by rising id.
      items: {$ref: "#/AvailableRoom"}
    canCloak: {$ref: "common.yaml#/Flag"}
    isCloaked: {$ref: "common.yaml#/Flag"}
    suspension: {$ref: "#/RoomSuspension"}
    canCreateRoom: {$ref: "common.yaml#/Flag"}
    createRoomSuspended: {$ref: "common.yaml#/Flag"}
RoomId: {type: integer, format: int64, description: 0 is outside., example: 2200007}
OccupiedRoom:
  type: object
  required: [title, users]
  properties:
    title: {type: string, example: Parlour}
    users: {type: array, items: {$ref: "#/OnlineUser"}}
AvailableRoom:
  type: object
  required: [room_id, title]
  properties:
    room_id: {$ref: "#/RoomId"}
    title: {type: string, example: Parlour}
OnlineUser:
  type: object
  required: [userId, username, displayName, isCurrentUser, flags]
  properties:
    userId: {$ref: "common.yaml#/Id"}
    username: {type: string, example: marlow}
    displayName: {type: string, example: marlow}
    isCurrentUser: {$ref: "common.yaml#/Flag"}
    flags: {type: array, items: {$ref: "#/UserFlag"}}
UserFlag:
  type: object
  description: >-
    A mark beside a name. Editors see `newuser` for 30 days. A caller who is outside sees `room` on
    those who are not.
  required: [type]
  properties:
    type: {type: string, enum: [newuser, god, editor, chanop, borged, invisible, room]}
    days: {type: integer, description: The age of a new account.}
    veryNew: {$ref: "common.yaml#/Flag"}
    roomId: {$ref: "#/RoomId"}
    roomTitle: {type: string}
  example: {type: editor}
RoomSuspension:
  type: object
  description: What keeps the caller from changing rooms, or null.
  nullable: true
  required: [type]
  properties:
    type: {type: string, enum: [temporary, indefinite]}
    seconds_remaining: {type: integer, format: int64, example: 3600}
RoomChoice:
  type: object
  required: [room_id]
  properties:
    room_id: {$ref: "common.yaml#/IdInput"}
  example: {room_id: 0}
NewRoom:
  type: object
  required: [room_title]
  properties:
    room_title:
      type: string
      description: Up to 80 characters once trimmed. `outside` and `go outside` are reserved.
      pattern: "\\S"
      example: Parlour
    room_doctext: {type: string, nullable: true, example: For quiet talk.}
RoomEntered:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [message, room_id, room_title, room_name, room_topic, otherUsersData]
  properties:
    message: {type: string, example: "Changed to room: Parlour"}
    room_id: {$ref: "#/RoomId"}
    room_title: {type: string, example: Parlour}
    room_name: {type: string, description: The same as `room_title`., example: Parlour}
    room_topic: {type: string, nullable: true, example: Milk first or last?}
    otherUsersData: {$ref: "#/OtherUsers"}
CloakChoice:
  type: object
  required: [cloaked]
  properties:
    cloaked: {$ref: "common.yaml#/FlagInput"}
CloakState:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [message, cloaked, otherUsersData]
  properties:
    message: {type: string, example: You are now visible}
    cloaked: {$ref: "common.yaml#/Flag"}
    otherUsersData: {$ref: "#/OtherUsers"}
BounceRequest:
  type: object
  required: [usernames, room_title]
  properties:
    usernames: {type: array, minItems: 1, maxItems: 1000, items: {type: string}, example: [marlow]}
    room_title: {type: string, description: "A room, or `outside`.", pattern: "\\S", example: outside}
Bounced:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [moved, not_found, room_title, message]
  properties:
    moved: {type: array, items: {type: string}, example: [marlow]}
    not_found: {type: array, items: {type: string}, example: []}
    room_title: {type: string, example: outside}
    message: {type: string, example: 1 user(s) moved to outside}
RoomsPurged:
  type: object
  required: [purged]
  properties:
    purged: {$ref: "common.yaml#/Count"}
