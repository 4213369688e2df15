SnapshotList:
  type: object
  required: [snapshots]
  properties:
    snapshots: {type: array, description: "All that there are, sorted by name.", items: {$ref: "#/Snapshot"}}
Snapshot:
  type: object
  required: [name]
  properties:
    name: {type: string, description: What it was saved under and is restored by., example: logged-in}
