Session:
  type: object
  description: Who the caller is. A guest's has only `display.is_guest`.
  required: [display]
  properties:
    display: {$ref: "#/SessionDisplay"}
    user: {$ref: "users.yaml#/User", description: The caller's own public page. Absent for a guest.}
SessionDisplay:
  type: object
  description: What only the caller sees of their account. A guest gets `is_guest` alone.
  required: [is_guest]
  properties:
    is_guest: {$ref: "common.yaml#/Flag", description: 1 if the request had no valid cookie.}
    infravision:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if the caller sees cloaked users without being an editor or chanop. Only a seed grants it.
    powers:
      type: array
      description: >-
        The caller's roles, of which `ed` is editor, `client` client developer and `dev` developer.
        An admin has `ed` and `chanop` too. Absent if there are none.
      items: {type: string, enum: [ed, admin, chanop, client, dev]}
    votesleft:
      $ref: "common.yaml#/Count"
      description: >-
        The votes that the caller can still cast today (UTC). 0 while suspended from voting.
      example: 50
    coolsleft:
      $ref: "common.yaml#/Count"
      description: The C!s that the caller can still give today (UTC). 0 while suspended from that.
    newxp:
      type: integer
      format: int64
      description: >-
        The experience gained since the last session answer, or lost if it is negative. Absent if it
        is unchanged.
    newgp:
      type: integer
      format: int64
      description: By how much GP has risen since the last session answer. Absent unless it has.
    xp_to_level:
      $ref: "common.yaml#/Count"
      description: The experience still needed for the next level. 0 if there is enough.
      example: 1300
    writeups_to_level:
      $ref: "common.yaml#/Count"
      description: The writeups still needed for the next level. 0 if there are enough.
Credentials:
  type: object
  required: [username, passwd]
  properties:
    username:
      type: string
      description: The account's name, in any case. A mail address does not work here.
      minLength: 1
      example: marlow
    passwd:
      type: string
      format: password
      description: The account's password, in plain text. Its case matters.
      minLength: 1
      example: correct-horse
