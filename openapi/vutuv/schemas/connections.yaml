Connection:
  type: object
  required: [type, id, status, requested_by_me, user]
  properties:
    type: {type: string, enum: [connection]}
    id: {$ref: "common.yaml#/Id"}
    status: {type: string, enum: [pending, accepted, declined]}
    requested_by_me: {type: boolean}
    user: {$ref: "common.yaml#/Person"}
ConnectionStanding:
  type: object
  required: [status, id]
  properties:
    status:
      type: string
      description: Only the requester reads `declined`; whoever declined reads `none`.
      enum: [pending_sent, pending_received, accepted, declined, none]
    id: {type: string, format: uuid, nullable: true, example: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7}
    requested_by_me: {type: boolean, description: Absent with `none`., example: true}
