VersionEcho:
  type: object
  description: Holds one of the two keys.
  properties:
    version: {type: integer, description: In version 3., example: 3}
    v: {type: integer, description: In version 2.}
