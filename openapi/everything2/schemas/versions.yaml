VersionEcho:
  type: object
  description: Holds one of the two keys.
  properties:
    version:
      type: integer
      description: 3, unless `Accept` asked for version 2. It is then absent.
      example: 3
    v: {type: integer, description: "2 if `Accept` asked for version 2, and otherwise absent."}
