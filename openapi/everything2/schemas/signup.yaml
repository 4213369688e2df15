SignupRequest:
  type: object
  required: [username, password, email]
  properties:
    username: {type: string, minLength: 1, maxLength: 240, example: odile}
    password: {type: string, format: password, minLength: 1, maxLength: 1024, example: correct-horse}
    email:
      type: string
      pattern: '^[^\x00-\x20\x7f<>,;]+@[A-Za-z0-9_.-]+\.[A-Za-z0-9_]+$'
      maxLength: 254
      example: odile@example.com
    recaptcha_token: {type: string, description: Ignored., nullable: true}
SignedUp:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [username, linkvalid]
  properties:
    username: {type: string, example: odile}
    linkvalid: {type: integer, description: Days for which the mailed link works., example: 10}
