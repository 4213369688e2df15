User:
  allOf:
    - $ref: "nodes.yaml#/NodeBase"
  description: A user's public page. A key that is not required is left out when empty or zero.
  required: [type, doctext, experience, GP, level, leveltitle, numcools, is_online]
  properties:
    title:
      type: string
      description: The username. Unique among users, in any case.
      example: marlow
    type: {type: string, description: Tells a user from the other kinds of node., enum: [user]}
    doctext:
      type: string
      description: >-
        The text of their page (*homenode*), as HTML with bracket links. It comes as it was sent, so
        screen it before you show it.
      example: <p>I mend boats and write about whatever floats past.</p>
    experience:
      type: integer
      format: int64
      description: >-
        Points (XP) from the C!s on their writeups and from grants. They count towards the level.
      example: 7800
    GP:
      type: integer
      format: int64
      description: >-
        Their balance of the currency that the gift shop and the wheel take. It can be negative.
      example: 640
    level:
      type: integer
      description: From 0 to 100. `list_levels` says what experience and writeups each takes.
      example: 12
    leveltitle:
      type: string
      description: What holders of their level are called, such as `Initiate` at level 0.
      example: Laureate
    numcools:
      type: integer
      description: How many C!s they have given, not received.
      example: 1
    numwriteups:
      type: integer
      description: >-
        How many writeups they have published, plus those that a seed credits them with. Absent if
        it is 0.
      example: 62
    is_online:
      $ref: "common.yaml#/Flag"
      description: 1 if they made a request in the last four minutes.
      example: 1
    lasttime:
      $ref: "common.yaml#/Time"
      description: >-
        When they were last marked as online, in UTC. Absent if they never were. With the preference
        `hidelastseen`, only they and editors get it.
    mission:
      type: string
      description: What they mean to do on the site, as they typed it. Absent if it is empty.
      example: One note for every tea
    missions:
      type: string
      description: Always the same as `mission`, for clients that know this spelling.
      example: One note for every tea
    motto:
      type: string
      description: A saying of their choice, as they typed it. Absent if it is empty.
      example: Measure twice, caulk once
    specialties:
      type: string
      description: What they know about, as they typed it. Absent if it is empty.
      example: Tides, knots, tea
    employment:
      type: string
      description: Where they work or study, as they typed it. Absent if it is empty.
      example: The corner shop
    imgsrc:
      type: string
      description: The path on this server that gives anyone their picture. Absent if they have none.
    message_forward_to:
      $ref: "common.yaml#/NodeRef"
      description: >-
        The user or usergroup that gets their messages in their place. Absent if there is none.
      example: {node_id: 2200002, title: odile, type: user}
    bookmarks:
      type: array
      description: >-
        In the order that the user chose, and otherwise by title. Absent if there are none.
      items: {$ref: "common.yaml#/NodeRef"}
      example: [{node_id: 2200015, title: Bowline, type: e2node}]
    groups:
      type: array
      description: >-
        The usergroups that they are directly in, by title. Absent if there are none. With the
        preference `hidehomenodeUG`, only they and editors get it.
      items: {$ref: "common.yaml#/NodeRef"}
      example:
        - {node_id: 2200007, title: kettle club, type: usergroup}
        - {node_id: 2200037, title: night watch, type: usergroup}
UserFound:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [user_id, username]
  properties:
    user_id: {$ref: "common.yaml#/Id", description: "The user's node id, which `get_user` takes."}
    username: {type: string, description: The name in its stored spelling., example: marlow}
ProfileChanges:
  type: object
  description: What is left out stays as it is, and an empty string clears a field.
  required: [node_id]
  properties:
    node_id:
      $ref: "common.yaml#/IdInput"
      description: The user whose profile it is. Only an admin may name another than the caller.
    realname:
      type: string
      description: Their name outside the site. It is stored, but no answer shows it.
      maxLength: 1000
    email:
      type: string
      description: Their mail address. It is not checked or confirmed, and no answer shows it.
      maxLength: 254
    passwd:
      type: string
      description: A new password, which ends the user's other sessions. Blank keeps the old one.
      maxLength: 1024
    user_doctext:
      type: string
      description: The text of their page, as HTML with bracket links. Answers call it `doctext`.
    mission:
      type: string
      description: What they mean to do on the site. Anyone can read it.
      maxLength: 10000
    specialties:
      type: string
      description: What they know about, as free text. Anyone can read it.
      maxLength: 10000
    employment:
      type: string
      description: Where they work or study. Anyone can read it.
      maxLength: 10000
    motto:
      type: string
      description: A saying of their choice. Anyone can read it.
      maxLength: 10000
    remove_image:
      $ref: "common.yaml#/FlagInput"
      description: If true, deletes their picture.
    bookmark_remove:
      $ref: "common.yaml#/IdList"
      description: The ids of the nodes to take off their bookmarks. Others are skipped.
      example: [2200015]
    bookmark_order:
      $ref: "common.yaml#/IdList"
      description: >-
        The ids of bookmarked nodes in their new order. Any that are left out come after them, by
        title.
      example: [2200015]
  example: {node_id: 2200001, motto: Steep longer}
ProfileChanged:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [changes]
  properties:
    changes:
      type: array
      description: >-
        Names what was sent, whether or not it differed. `passwd` shows as `password`,
        `user_doctext` as `doctext`, and the lists as `bookmarks_removed:N` and
        `bookmarks_reordered:N`. `image_removed` is there only if there was a picture to remove.
      items: {type: string}
      example: [motto]
Sanctity:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [username, sanctity]
  properties:
    username: {type: string, description: The name in its stored spelling., example: marlow}
    sanctity:
      $ref: "common.yaml#/Count"
      description: >-
        One point for each gift of votes or of a C! that they have received, and for each time that
        `sanctify_user` named them.
      example: 0
Availability:
  type: object
  required: [available, username]
  properties:
    available:
      type: boolean
      description: Whether the name is well formed and nobody has it. Asking does not reserve it.
      example: true
    username: {type: string, description: The name as it was sent., example: wren}
    reason:
      type: string
      description: >-
        Only for a name that nobody may have, such as one with brackets, a slash, or both spaces and
        underscores.
      enum: [invalid_format]
  example: {available: true, username: wren}
