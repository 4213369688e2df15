vote:
  parameters:
    - $ref: "../parameters.yaml#/OthersWriteupId"
  post:
    tags: [votes]
    operationId: cast_vote
    summary: Vote on a writeup
    description: >-
      A first vote costs one of the day's votes. The opposite weight replaces it, and is free.
    x-refusals:
      guest: {status: 200, error: You must be logged in to vote}
      weight: {status: 200, error: Vote weight must be 1 (upvote) or -1 (downvote)}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/votes.yaml#/VoteRequest"}
    responses:
      "200":
        description: >-
          The writeup's figures now, or a refusal such as `Writeup not found`,
          `You cannot vote on your own writeup`, `You have already cast this vote` or
          `You have no votes remaining`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/votes.yaml#/VoteCast"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          Reputation: {operationId: get_reputation, parameters: {writeup_id: $request.path.id}}
          TakeBack: {operationId: take_back_vote, parameters: {id: $request.path.id}}

reputation:
  get:
    tags: [votes]
    operationId: get_reputation
    summary: Follow a writeup's reputation by month
    description: >-
      For its author, those who voted on it, and admins. A changed vote counts once, in the month of
      the change.
    security: [{}, {cookie: []}]
    x-refusals:
      writeup_id: {status: 200, error: Invalid writeup ID}
    parameters:
      - name: writeup_id
        in: query
        required: true
        description: The writeup's own `node_id`, not that of its e2node.
        schema: {type: integer, format: int64, minimum: 1}
        example: 2200011
    responses:
      "200":
        description: >-
          The months, or `Invalid writeup ID`, `Writeup not found`, `Node is not a writeup` or
          `Access denied`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/votes.yaml#/Reputation"
                - $ref: "../schemas/common.yaml#/Failure"

neglected:
  get:
    tags: [votes]
    operationId: list_neglected_writeups
    summary: Find writeups that few have voted on
    description: >-
      The 50 with the lowest ids among those that the caller could vote on and has not. Definitions
      are left out.
    x-refusals:
      guest: {status: 200, error: You must be logged in to use this feature}
    parameters:
      - name: max_votes
        in: query
        description: The most votes that one may have, up to 10. Less than 1 counts as 5.
        schema: {type: integer, default: 5}
        x-adjust: {min: 1, max: 10, below: 5, invalid: 5}
      - name: min_rep
        in: query
        description: >-
          The least reputation. It is dropped if it is above 5, or further from 0 than `max_votes`
          less 2.
        schema: {type: integer}
        x-adjust: {invalid: 6}
    responses:
      "200":
        description: The writeups, or the refusal for a guest.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/votes.yaml#/Neglected"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              data:
                writeups:
                  - writeup_id: 2200016
                    title: Bowline (how-to)
                    author_id: 2200004
                    author: tamsin
                    totalvotes: 0
                    createtime: "2026-03-02 09:15:00"
                  - writeup_id: 2200020
                    title: Oatcakes (recipe)
                    author_id: 2200002
                    author: odile
                    totalvotes: 1
                    createtime: "2026-03-02 09:15:00"
                max_votes: 5
                min_rep: null
        links:
          Vote: {operationId: cast_vote, parameters: {id: "$response.body#/data/writeups/0/writeup_id"}}
