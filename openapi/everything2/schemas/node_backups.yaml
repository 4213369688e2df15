NodeBackupRequest:
  type: object
  properties:
    contentType:
      type: string
      nullable: true
      description: >-
        `writeups`, `drafts` or `both`, which is the default. Anything else is refused.
      x-rule-pattern: "^(writeups|drafts|both|)$"
    format:
      type: string
      nullable: true
      description: >-
        `raw` for the texts as they were typed, `html` for pages, or `both`. Anything else, or
        nothing, counts as `both`.
    forNoder:
      type: string
      nullable: true
      description: >-
        The name of the author, in any case, if not the caller. Ignored unless an admin sends it.
  example: {contentType: writeups, format: raw}

NodeBackup:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [downloadUrl, filename, nodeCount]
  properties:
    downloadUrl:
      type: string
      description: >-
        Gives the zip to a plain `GET`. It needs no login and cannot be guessed, so keep it secret.
      example: http://127.0.0.1:8000/everything2/backups/Zk3vQ8mT1xRb7LwYc0NpHs5d/marlow.text.4821907.2026-03-02.zip
    filename:
      type: string
      description: >-
        The author, then `text`, `html` or `text-html`, seven random digits and the day (UTC).
      example: marlow.text.4821907.2026-03-02.zip
    nodeCount:
      type: integer
      description: How many files the zip has, so two for each node in the format `both`.
      example: 2
    warning:
      type: string
      description: For people to read. Only if the drafts of another author were asked for.
