VoteRequest:
  type: object
  required: [weight]
  properties:
    weight:
      x-read-as: integer
      oneOf:
        - {type: integer, enum: [1, -1]}
        - {type: string, pattern: "^-?1$"}
      example: 1
VoteCast:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [writeup_id, weight, votes_remaining, reputation, upvotes, downvotes]
  properties:
    message: {type: string, example: Vote cast successfully}
    writeup_id: {$ref: "common.yaml#/Id", description: The writeup that was voted on.}
    weight: {type: integer, description: 1 or -1., example: 1}
    votes_remaining: {type: integer, format: int64, example: 49}
    reputation: {type: integer, example: 2}
    upvotes: {type: integer, example: 3}
    downvotes: {type: integer, example: 1}
Reputation:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [data]
  properties:
    data: {$ref: "#/ReputationHistory"}
ReputationHistory:
  type: object
  required: [writeup_id, months]
  properties:
    writeup_id: {$ref: "common.yaml#/Id"}
    months:
      type: array
      description: Every month from publication to the present, oldest first.
      items: {$ref: "#/ReputationMonth"}
ReputationMonth:
  type: object
  description: The figures are running totals.
  required: [year, month, label, upvotes, downvotes, reputation, is_january]
  properties:
    year: {type: integer, example: 2026}
    month: {type: integer, example: 3}
    label: {type: string, example: 03/2026}
    upvotes: {type: integer, example: 3}
    downvotes: {type: integer, description: Zero or negative., maximum: 0, example: -1}
    reputation: {type: integer, example: 2}
    is_january: {$ref: "common.yaml#/Flag"}
Neglected:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [data]
  properties:
    data: {$ref: "#/NeglectedWriteups"}
NeglectedWriteups:
  type: object
  description: "`max_votes` and `min_rep` are the values in force."
  required: [writeups, max_votes, min_rep]
  properties:
    writeups: {type: array, items: {$ref: "#/NeglectedWriteup"}}
    max_votes: {type: integer, example: 5}
    min_rep: {type: integer, nullable: true, example: 0}
NeglectedWriteup:
  type: object
  required: [writeup_id, title, author_id, author, totalvotes, createtime]
  properties:
    writeup_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Lapsang souchong (thing)}
    author_id: {type: integer, format: int64, example: 2200003}
    author: {type: string, example: marlow}
    totalvotes: {$ref: "common.yaml#/Count"}
    createtime: {$ref: "common.yaml#/SqlTime"}
