WebhookEvent:
  type: object
  required: [event, occurred_at, data]
  properties:
    event:
      type: string
      description: >-
        What happened, which decides the keys of `data`. `ping` only tests the subscription.
      enum: [follower.created, connection.requested, connection.accepted, endorsement.created,
        post.liked, post.replied, message.created, ping]
    occurred_at: {$ref: "common.yaml#/Time", description: "When it happened, in UTC. A retry keeps it."}
    member: {type: string, description: The slug of the member it happened to. Absent on `ping`.}
    data: {$ref: "#/WebhookData"}
  example:
    event: follower.created
    occurred_at: "2026-03-02T09:15:00Z"
    member: ada
    data: {follower: bo_l}
WebhookData:
  type: object
  description: Members appear as slugs. Content is never included.
  properties:
    follower: {type: string, description: "On `follower.created`: who now follows the member."}
    from:
      type: string
      description: "On `connection.requested` and `message.created`: who asked or wrote."
    by:
      type: string
      description: "On `connection.accepted`, `post.liked` and `post.replied`: who did it."
    endorser: {type: string, description: "On `endorsement.created`: who vouched for the member."}
    tag: {type: string, description: "On `endorsement.created`: the tag's name."}
    post_id: {type: string, format: uuid, description: "On `post.liked` and `post.replied`: the member's post."}
    conversation_id:
      type: string
      format: uuid
      description: "On `message.created`: the conversation in which to fetch the message."
