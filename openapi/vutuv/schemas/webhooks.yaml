WebhookEvent:
  type: object
  required: [event, occurred_at, data]
  properties:
    event:
      type: string
      description: >-
        What happened, which decides the keys of `data`. `ping` only tests the subscription.
      enum: [follower.created, connection.requested, connection.accepted, endorsement.created,
        post.liked, post.replied, message.created, job.published, connection.created, ping]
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
  description: Members appear as slugs. The text of a post, a message or a job posting is never included.
  properties:
    follower: {type: string, description: "On `follower.created`: who now follows the member."}
    from:
      type: string
      description: "On `connection.requested` and `message.created`: who asked or wrote."
    by:
      type: string
      description: "On `connection.accepted`, `post.liked` and `post.replied`: who did it."
    with:
      type: string
      description: >-
        On `connection.created`: who followed the member back, so that the two now follow each other.
    endorser: {type: string, description: "On `endorsement.created`: who vouched for the member."}
    tag: {type: string, description: "On `endorsement.created`: the tag's name."}
    post_id: {type: string, format: uuid, description: "On `post.liked` and `post.replied`: the member's post."}
    conversation_id:
      type: string
      format: uuid
      description: "On `message.created`: the conversation in which to fetch the message."
    id: {type: string, format: uuid, description: "On `job.published`, as all that follow: the posting."}
    url: {type: string, description: The posting's page.}
    title: {type: string, description: "The role, as plain text."}
    employer: {type: string, description: The name of who is hiring.}
    employment_type:
      $ref: "job_postings.yaml#/EmploymentType"
      description: The value that requests take, not its label.
    workplace_type:
      $ref: "job_postings.yaml#/WorkplaceType"
      description: The value that requests take, not its label.
    zip_code: {type: string, nullable: true, description: The postal code. Null for a remote job.}
    city: {type: string, nullable: true, description: The workplace's town. Null for a remote job.}
    country:
      type: string
      description: Its ISO 3166-1 alpha-2 code. Null for a remote job.
      nullable: true
    remote_countries:
      type: array
      description: The codes of those from which a remote job may be done.
      items: {type: string}
    salary: {$ref: "job_postings.yaml#/Salary"}
    tags:
      type: array
      description: Their names, the required ones first.
      items: {type: string}
