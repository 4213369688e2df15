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
      Restores the data that the server started with, real time (or the time of `--clock`) and
      fresh rate limits. It forgets faults, mail and the journal, and keeps snapshots and coverage.
    x-writes: false
    responses:
      "204": {description: Done.}

clock:
  get:
    tags: [sandbox]
    operationId: get_clock
    summary: Read the clock
    description: The time by which all three APIs go.
    responses:
      "200":
        description: The time.
        content:
          application/json:
            schema: {$ref: "../schemas/sandbox.yaml#/Clock"}
  post:
    tags: [sandbox]
    operationId: move_clock
    summary: Move, freeze or thaw the clock
    description: >-
      A running clock keeps ticking from where it is moved to, and a frozen one stays frozen. Work
      that has fallen due is done before the answer.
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
  get:
    tags: [sandbox]
    operationId: list_faults
    summary: List the waiting faults
    description: Those that are not used up, with what is left of their `skip` and `times`.
    responses:
      "200":
        description: Oldest first.
        content:
          application/json:
            schema: {$ref: "../schemas/faults.yaml#/FaultList"}
  delete:
    tags: [sandbox]
    operationId: clear_faults
    summary: Forget all faults
    description: A call that is already waiting out a delay still meets its fault.
    responses:
      "204": {description: None is left.}
  post:
    tags: [sandbox]
    operationId: add_fault
    summary: Make calls fail or wait
    description: >-
      The next matching calls wait, fail in their API's own error format, get an answer of your
      choice or lose their connection. A failed call changes nothing, unless the fault comes `after`
      it. Each call meets only the oldest fault that matches it, so faults are used up in the order
      in which they were added.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/faults.yaml#/Fault"}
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
