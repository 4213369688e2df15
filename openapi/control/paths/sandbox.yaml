seed:
  post:
    tags: [sandbox]
    operationId: seed
    summary: Add data
    description: Adds a seed document to what is there, all or nothing.
    x-max-bytes: 67108864
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/seed.yaml#/Seed"}
    responses:
      "200":
        description: The ids of what was added, by name.
        content:
          application/json:
            schema: {$ref: "../schemas/seed.yaml#/SeedResult"}

reset:
  post:
    tags: [sandbox]
    operationId: reset
    summary: Go back to the start
    description: >-
      Restores the data that the server started with, real time and fresh rate limits, and forgets
      ordered faults.
    x-writes: false
    responses:
      "204": {description: Done.}

clock:
  post:
    tags: [sandbox]
    operationId: move_clock
    summary: Move the clock
    description: >-
      The clock keeps ticking from there, for every worker. Work that has fallen due is done before
      the answer.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sandbox.yaml#/ClockChange"}
    responses:
      "200":
        description: The new time.
        content:
          application/json:
            schema: {$ref: "../schemas/sandbox.yaml#/Clock"}

faults:
  post:
    tags: [sandbox]
    operationId: add_fault
    summary: Make calls fail or wait
    description: >-
      The next matching calls wait, or fail in their API's own error format and change nothing.
      Faults are used up in the order in which they were added.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sandbox.yaml#/Fault"}
    responses:
      "204": {description: The fault is waiting.}

mail:
  get:
    tags: [sandbox]
    operationId: list_mail
    summary: Read the mail
    description: What the sandbox would have sent since its last reset, such as activation links.
    responses:
      "200":
        description: Oldest first.
        content:
          application/json:
            schema: {$ref: "../schemas/sandbox.yaml#/Mailbox"}
