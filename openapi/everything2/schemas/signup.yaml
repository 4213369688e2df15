SignupRequest:
  type: object
  required: [username, password, email]
  properties:
    username:
      type: string
      description: >-
        A name that `check_username` calls available. It becomes the title of the user's node.
      minLength: 1
      maxLength: 240
      example: wren
    password:
      type: string
      format: password
      description: >-
        In plain text. The activation page asks for it again, and `log_in` takes it as `passwd`.
      minLength: 1
      maxLength: 1024
      example: correct-horse
    email:
      type: string
      description: Where the activation link goes. No answer ever shows it.
      pattern: '^[^\x00-\x20\x7f<>,;]+@[A-Za-z0-9_.-]+\.[A-Za-z0-9_]+$'
      maxLength: 254
      example: wren@example.com
    recaptcha_token:
      type: string
      description: Accepted for clients that send it. Triptych checks no captcha.
      nullable: true
SignedUp:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [username, linkvalid]
  properties:
    username:
      type: string
      description: The name that is now taken, as it was sent.
      example: wren
    linkvalid: {type: integer, description: For how many days the mailed link works., example: 10}
