Session:
  type: object
  description: A guest's has only `display.is_guest`.
  required: [display]
  properties:
    display: {$ref: "#/SessionDisplay"}
    user: {$ref: "users.yaml#/User"}
SessionDisplay:
  type: object
  required: [is_guest]
  properties:
    is_guest: {$ref: "common.yaml#/Flag"}
    infravision: {$ref: "common.yaml#/Flag"}
    powers:
      type: array
      description: Left out if there are none.
      items: {type: string, enum: [ed, admin, chanop, client, dev]}
    votesleft: {$ref: "common.yaml#/Count"}
    coolsleft: {$ref: "common.yaml#/Count"}
    newxp: {type: integer, format: int64, description: "XP since the last session answer, if any."}
    newgp: {type: integer, format: int64, description: "GP won since the last session answer, if any."}
    xp_to_level: {$ref: "common.yaml#/Count"}
    writeups_to_level: {$ref: "common.yaml#/Count"}
Credentials:
  type: object
  required: [username, passwd]
  properties:
    username: {type: string, minLength: 1, example: marlow}
    passwd: {type: string, format: password, minLength: 1, example: correct-horse}
