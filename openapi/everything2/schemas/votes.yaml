VoteRequest:
  type: object
  required: [weight]
  properties:
    weight:
      description: 1 to vote the writeup up, or -1 to vote it down.
      x-read-as: integer
      oneOf: [{type: integer, enum: [1, -1]}, {type: string, pattern: "^-?1$"}]
      example: 1
VoteCast:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [writeup_id, weight, votes_remaining, reputation, upvotes, downvotes]
  properties:
    message:
      type: string
      description: >-
        Says whether the vote was cast or changed, for people to read. Its wording may change.
      example: Vote cast successfully
    writeup_id:
      $ref: "common.yaml#/Id"
      description: The writeup that was voted on.
      example: 2200016
    weight:
      type: integer
      description: The caller's vote as it now stands, 1 for up or -1 for down.
      example: 1
    votes_remaining:
      type: integer
      format: int64
      description: The votes that the caller can still cast today (UTC).
      example: 49
    reputation:
      type: integer
      description: The writeup's upvotes less its downvotes, with this vote counted.
      example: 1
    upvotes: {type: integer, description: How many have voted for the writeup., example: 1}
    downvotes:
      type: integer
      description: How many have voted against it, as a positive number.
      example: 0
Reputation:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [data]
  properties:
    data: {$ref: "#/ReputationHistory"}
ReputationHistory:
  type: object
  description: How a writeup's votes have added up.
  required: [writeup_id, months]
  properties:
    writeup_id:
      $ref: "common.yaml#/Id"
      description: The writeup that was asked for.
      example: 2200011
    months:
      type: array
      description: Every month from publication to the present, oldest first.
      items: {$ref: "#/ReputationMonth"}
ReputationMonth:
  type: object
  description: A writeup's running totals at the end of one month.
  required: [year, month, label, upvotes, downvotes, reputation, is_january]
  properties:
    year: {type: integer, description: With four digits., example: 2026}
    month: {type: integer, description: "From 1 for January to 12, in UTC.", example: 3}
    label:
      type: string
      description: The month as `MM/YYYY`, for the axis of a chart.
      example: 03/2026
    upvotes: {type: integer, description: All votes for the writeup up to then., example: 2}
    downvotes:
      type: integer
      description: All votes against it up to then. Unlike elsewhere, the number is negative or 0.
      maximum: 0
      example: -1
    reputation: {type: integer, description: The sum of `upvotes` and `downvotes`., example: 1}
    is_january:
      $ref: "common.yaml#/Flag"
      description: 1 if the month begins a year, so that a chart can mark it.
Neglected:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [data]
  properties:
    data: {$ref: "#/NeglectedWriteups"}
NeglectedWriteups:
  type: object
  description: The writeups that were found, and the filters that were in force.
  required: [writeups, max_votes, min_rep]
  properties:
    writeups:
      type: array
      description: At most 50, by rising id.
      items: {$ref: "#/NeglectedWriteup"}
    max_votes:
      type: integer
      description: >-
        The most votes that a listed writeup has, after the parameter was brought into range.
      example: 5
    min_rep:
      type: integer
      nullable: true
      description: >-
        The least reputation that a listed writeup has. Null if none was sent, or it was dropped.
      example: 0
NeglectedWriteup:
  type: object
  description: A writeup with few votes, none of them the caller's.
  required: [writeup_id, title, author_id, author, totalvotes, createtime]
  properties:
    writeup_id:
      $ref: "common.yaml#/Id"
      description: What `get_writeup` and `cast_vote` take.
      example: 2200016
    title:
      type: string
      description: Its e2node's title, then its type in parentheses.
      example: Bowline (how-to)
    author_id: {type: integer, format: int64, description: The user who wrote it., example: 2200004}
    author:
      type: string
      description: The writer's name, or `(unknown)` if they were deleted.
      example: tamsin
    totalvotes:
      $ref: "common.yaml#/Count"
      description: Its upvotes and its downvotes, added together.
      example: 0
    createtime:
      $ref: "common.yaml#/SqlTime"
      description: When it was made, or the draft that it began as, in UTC as `YYYY-MM-DD hh:mm:ss`.
