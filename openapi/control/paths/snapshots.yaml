snapshots:
  get:
    tags: [snapshots]
    operationId: list_snapshots
    summary: List the snapshots
    description: They outlast a reset, and go when the sandbox stops.
    responses:
      "200":
        description: Sorted by name.
        content:
          application/json:
            schema: {$ref: "../schemas/snapshots.yaml#/SnapshotList"}

snapshot:
  parameters:
    - $ref: "../parameters.yaml#/SnapshotName"
  put:
    tags: [snapshots]
    operationId: save_snapshot
    summary: Save a snapshot
    description: Saves all rows, uploads, mail and the clock. It replaces a snapshot of the same name.
    x-writes: false
    responses:
      "204":
        description: It is saved.
        links:
          Restore: {operationId: restore_snapshot, parameters: {name: $request.path.name}}
          Delete: {operationId: delete_snapshot, parameters: {name: $request.path.name}}
      "422": {$ref: "../responses.yaml#/Invalid"}
  delete:
    tags: [snapshots]
    operationId: delete_snapshot
    summary: Delete a snapshot
    description: The data stays as it is. A name that no snapshot has is no error.
    x-writes: false
    responses:
      "204": {description: No snapshot has this name now.}
      "422": {$ref: "../responses.yaml#/Invalid"}

restore:
  parameters:
    - $ref: "../parameters.yaml#/SnapshotName"
  post:
    tags: [snapshots]
    operationId: restore_snapshot
    summary: Return to a snapshot
    description: >-
      Restores its rows, uploads, mail and clock, with fresh rate limits and no faults. A clock that
      had been moved or frozen returns to the moment of saving, and one on real time stays on real
      time. The journal is kept.
    x-writes: false
    responses:
      "204": {description: Done.}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "422": {$ref: "../responses.yaml#/Invalid"}
