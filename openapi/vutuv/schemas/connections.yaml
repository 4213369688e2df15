Connection:
  type: object
  required: [type, id, status, requested_by_me, user]
  properties:
    type: {type: string, description: Tells this kind of document from the others., enum: [connection]}
    id:
      $ref: "common.yaml#/Id"
      description: The same for both members. Accepting, declining and deleting take it.
    status:
      type: string
      description: "`pending` until the member who was asked accepts or declines."
      enum: [pending, accepted, declined]
    requested_by_me:
      type: boolean
      description: True if you asked, and false if the other member did.
    user: {$ref: "common.yaml#/Person", description: The other member.}
  x-example: {user: {name: Dr. Chidi Okafor, slug: chidi}}
ConnectionStanding:
  type: object
  description: Your connection with the member, or the request for one. Absent with yourself.
  required: [status, id]
  properties:
    status:
      type: string
      description: >-
        `pending_sent` waits for their answer, and `pending_received` for yours. Only the requester
        reads `declined`; whoever declined reads `none`.
      enum: [pending_sent, pending_received, accepted, declined, none]
      example: pending_received
    id:
      type: string
      format: uuid
      description: What accepting, declining and deleting take. Null with `none`.
      nullable: true
      example: 0000de30-0000-7000-8000-000000000302
    requested_by_me:
      type: boolean
      description: True if you asked, and false if they did. Absent with `none`.
      example: false
  example: {status: none, id: null}
