OtherUsers:
  type: object
  description: Who is online, and what the caller may do about rooms.
  required:
    [userCount, currentRoom, currentRoomId, rooms, availableRooms, canCloak, isCloaked, suspension,
     canCreateRoom, createRoomSuspended]
  properties:
    userCount:
      type: integer
      description: How many users `rooms` lists, in all rooms together.
      example: 1
    currentRoom:
      type: string
      description: The title of the room that the caller is in. Empty outside.
      example: ""
    currentRoomId:
      $ref: "#/RoomId"
      description: The room that the caller is in, or 0 for outside.
      example: 0
    rooms:
      type: array
      description: The rooms with anyone in them, the caller's first and then by falling id.
      items: {$ref: "#/OccupiedRoom"}
    availableRooms:
      type: array
      description: Outside, then the rooms that the caller may enter by rising id.
      items: {$ref: "#/AvailableRoom"}
    canCloak:
      $ref: "common.yaml#/Flag"
      description: 1 if the caller may use `set_cloaked`.
      example: 1
    isCloaked:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if the caller is hidden from all but editors, chanops and those with infravision.
    suspension: {$ref: "#/RoomSuspension"}
    canCreateRoom:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if the caller's level or role allows `create_room`, even while suspended from it.
      example: 1
    createRoomSuspended:
      $ref: "common.yaml#/Flag"
      description: 1 if the caller is barred from creating rooms.
RoomId: {type: integer, format: int64, description: 0 is outside., example: 2200031}
OccupiedRoom:
  type: object
  description: A room with someone online in it.
  required: [title, users]
  properties:
    title:
      type: string
      description: The room's name. `Outside`, with a capital, stands for no room.
      example: Outside
    users:
      type: array
      description: Those in it whom the caller may see, by name.
      items: {$ref: "#/OnlineUser"}
AvailableRoom:
  type: object
  description: A room that the caller may enter.
  required: [room_id, title]
  properties:
    room_id: {$ref: "#/RoomId", description: What `change_room` takes. 0 is outside., example: 0}
    title: {type: string, description: "The room's name, or `outside`.", example: outside}
OnlineUser:
  type: object
  description: A member who made a request in the last four minutes.
  required: [userId, username, displayName, isCurrentUser, flags]
  properties:
    userId: {$ref: "common.yaml#/Id", description: "The member's node id, which `get_user` takes."}
    username: {type: string, description: The name that they log in with., example: marlow}
    displayName:
      type: string
      description: Their costume from 25 October to 2 November (UTC), or else their `username`.
      example: marlow
    isCurrentUser: {$ref: "common.yaml#/Flag", description: 1 if this is the caller., example: 1}
    flags:
      type: array
      description: The marks to show beside the name. Often there are none.
      items: {$ref: "#/UserFlag"}
UserFlag:
  type: object
  description: >-
    A mark beside a name. Editors see `newuser` for 30 days. A caller who is outside sees `room` on
    those who are not.
  required: [type]
  properties:
    type:
      type: string
      description: >-
        `god` marks an admin, `borged` someone who is silenced, and `invisible` someone who is
        cloaked.
      enum: [newuser, god, editor, chanop, borged, invisible, room]
    days: {type: integer, description: The account's age in whole days. Only with `newuser`.}
    veryNew:
      $ref: "common.yaml#/Flag"
      description: 1 if `days` is 3 or less. Only with `newuser`.
    roomId: {$ref: "#/RoomId", description: The room that the user is in. Only with `room`.}
    roomTitle: {type: string, description: The name of that room. Only with `room`.}
  example: {type: editor}
RoomSuspension:
  type: object
  description: What keeps the caller from changing rooms, or null.
  nullable: true
  required: [type]
  properties:
    type:
      type: string
      description: "`temporary` ends by itself, and `indefinite` only when the staff lift it."
      enum: [temporary, indefinite]
    seconds_remaining:
      type: integer
      format: int64
      description: How long it still lasts, rounded up. Only with `temporary`.
      example: 3600
RoomChoice:
  type: object
  required: [room_id]
  properties:
    room_id:
      $ref: "common.yaml#/IdInput"
      description: One of the `availableRooms` from `get_other_users`. 0 is outside.
      example: 2200031
NewRoom:
  type: object
  required: [room_title]
  properties:
    room_title:
      type: string
      description: >-
        A name that no room has, of up to 80 characters once trimmed. `outside` and `go outside` are
        reserved.
      pattern: '\S'
      example: Parlour
    room_doctext:
      type: string
      nullable: true
      description: What the room is for. It is stored, but no answer shows it.
      example: For quiet talk.
RoomEntered:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [message, room_id, room_title, room_name, room_topic, otherUsersData]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: "Changed to room: The Boathouse"
    room_id:
      $ref: "#/RoomId"
      description: The room that was entered or created, or 0 for outside.
      example: 2200031
    room_title:
      type: string
      description: That room's name, or `outside`.
      example: The Boathouse
    room_name: {type: string, description: Always the same as `room_title`., example: The Boathouse}
    room_topic:
      type: string
      nullable: true
      description: Safe HTML from `set_topic`, or null if there is none. Only outside can have one.
      example: Milk first or last?
    otherUsersData: {$ref: "#/OtherUsers"}
CloakChoice:
  type: object
  required: [cloaked]
  properties:
    cloaked:
      $ref: "common.yaml#/FlagInput"
      description: True hides the caller from the list of who is online, and false shows them again.
      example: true
CloakState:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [message, cloaked, otherUsersData]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: You are now cloaked
    cloaked:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if the caller is now hidden from all but editors, chanops and those with infravision.
      example: 1
    otherUsersData: {$ref: "#/OtherUsers"}
BounceRequest:
  type: object
  required: [usernames, room_title]
  properties:
    usernames:
      type: array
      description: Whom to move, in any case. They need not be online. Blank names are skipped.
      minItems: 1
      maxItems: 1000
      items: {type: string}
      example: [pip]
    room_title:
      type: string
      description: The name of the room to move them to, in any case, or `outside`.
      pattern: '\S'
      example: The Boathouse
Bounced:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [moved, not_found, room_title, message]
  properties:
    moved:
      type: array
      description: >-
        The stored names of those who are now in the room. Anyone suspended from changing rooms is
        in neither list.
      items: {type: string}
      example: [pip]
    not_found:
      type: array
      description: The names sent that no user has.
      items: {type: string}
      example: []
    room_title:
      type: string
      description: The destination's name in its stored spelling, or `outside`.
      example: The Boathouse
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: 1 user(s) moved to The Boathouse
RoomsPurged:
  type: object
  required: [purged]
  properties:
    purged:
      $ref: "common.yaml#/Count"
      description: How many users were online, the caller included.
      example: 1
