requests:
  get:
    tags: [journal]
    operationId: list_requests
    summary: Read the journal
    description: >-
      The latest calls to the three APIs, refused and unrouted ones too. A call is here by the time
      its caller has the answer. Control calls, probes, pages, documentation and the preflights of
      `--cors-origin` are left out. Credentials are kept as they were sent.
    parameters:
      - $ref: "../parameters.yaml#/Api"
      - $ref: "../parameters.yaml#/Operation"
      - $ref: "../parameters.yaml#/Method"
      - $ref: "../parameters.yaml#/Status"
      - $ref: "../parameters.yaml#/After"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: Oldest first.
        content:
          application/json:
            schema: {$ref: "../schemas/journal.yaml#/Journal"}
      "422": {$ref: "../responses.yaml#/Invalid"}
  delete:
    tags: [journal]
    operationId: clear_requests
    summary: Empty the journal
    description: A reset does this too. Coverage stays, and ids go on rising.
    x-writes: false
    responses:
      "204": {description: It is empty.}

har:
  get:
    tags: [journal]
    operationId: export_requests
    summary: Read the journal as HAR
    description: The same calls as an HTTP Archive 1.2, which a browser's network panel can import.
    parameters:
      - $ref: "../parameters.yaml#/Api"
      - $ref: "../parameters.yaml#/Operation"
      - $ref: "../parameters.yaml#/Method"
      - $ref: "../parameters.yaml#/Status"
      - $ref: "../parameters.yaml#/After"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: Oldest first.
        content:
          application/json:
            schema: {$ref: "../schemas/har.yaml#/Har"}
      "422": {$ref: "../responses.yaml#/Invalid"}

coverage:
  get:
    tags: [journal]
    operationId: get_coverage
    summary: See which operations were called
    description: >-
      Counts every call that reached an operation since the start, whatever its answer. A reset
      keeps the counts, so that they cover a whole test run, and they do not depend on `--journal`.
    responses:
      "200":
        description: The counts.
        content:
          application/json:
            schema: {$ref: "../schemas/journal.yaml#/Coverage"}
  delete:
    tags: [journal]
    operationId: clear_coverage
    summary: Start the counts again
    description: The journal stays as it is.
    x-writes: false
    responses:
      "204": {description: No operation counts as called.}
