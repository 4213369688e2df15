PasswordResetRequest:
  type: object
  required: [who, password, passwordConfirm]
  properties:
    who:
      type: string
      description: >-
        A username or else a mail address, in any case. Of several accounts with one address, the
        oldest is meant.
      pattern: '\S'
      example: marlow
    password:
      type: string
      format: password
      description: The new one, in plain text. It needs at least six characters.
      minLength: 1
      maxLength: 1024
      x-rule-pattern: '^[^\x00]{6,}$'
      example: battery-staple
    passwordConfirm:
      type: string
      format: password
      description: Must be the same as `password`.
      example: battery-staple
