list:
  get:
    tags: [polls]
    operationId: list_polls
    summary: List polls
    description: Highest id first.
    security: [{}, {cookie: []}]
    parameters:
      - name: status
        in: query
        description: >-
          `active` is all that are not closed. `new`, `current` and `closed` match exactly, and
          anything else lists all.
        schema: {type: string, default: active}
      - name: startat
        in: query
        description: >-
          How many polls to skip, as `offset` does elsewhere. A negative number counts as 0.
        schema: {type: integer, format: int64, default: 0}
        x-adjust: {min: 0, invalid: 0}
      - name: limit
        in: query
        description: The size of a page. It is kept within 1 to 100.
        schema: {type: integer, default: 8}
        x-adjust: {min: 1, max: 100, invalid: 8}
    responses:
      "200":
        description: One page.
        content:
          application/json:
            schema: {$ref: "../schemas/polls.yaml#/PollList"}
            example:
              success: 1
              polls:
                - title: The best biscuit
                  question: What do you dunk?
                  options: [Oatcake, Shortbread, Ginger nut, None of the above]
                  poll_status: new
                  totalvotes: 0
                  poll_id: 2200036
                  poll_author: {node_id: 2200005, title: pip}
                  results: ["0", "0", "0", "0"]
                  user_vote: null
                - title: Morning cup
                  question: What do you drink first?
                  options: [Tea, Coffee, Water, None of the above]
                  poll_status: current
                  totalvotes: 2
                  poll_id: 2200028
                  poll_author: {node_id: 2200001, title: marlow}
                  results: ["1", "1", "0", "0"]
                  user_vote: null
              has_more: false
              total: 2
              startat: 0
              limit: 8
        links:
          Vote:
            operationId: vote_in_poll
            requestBody: {poll_id: "$response.body#/polls/0/poll_id", choice: 0}

create:
  post:
    tags: [polls]
    operationId: create_poll
    summary: Propose a poll
    description: It waits with the status `new` until an admin makes it the current one.
    x-refusals:
      body: {status: 200, error: invalid_json}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/polls.yaml#/NewPoll"}
    responses:
      "200":
        description: >-
          The poll, or a refusal that names what is missing or too long, or
          `A poll with the title '<title>' already exists`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/polls.yaml#/PollCreated"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              message: Poll created successfully. It waits in the queue.
              poll_id: 2200039
              poll_title: Afternoon cup
        links:
          Open:
            operationId: set_current_poll
            requestBody: &this {poll_id: "$response.body#/poll_id"}
          Delete: {operationId: delete_poll, requestBody: *this}
      "401": {$ref: "../responses.yaml#/Unauthorized"}

set_current:
  post:
    tags: [polls]
    operationId: set_current_poll
    summary: Make a poll the current one
    description: Closes the one before it, and notifies those who subscribe to polls.
    x-scope: admin
    x-example-login: root
    x-refusals: &queue
      role: {status: 200, error: Admin access required}
      poll_id: {status: 200, error: poll_id required}
      body: {status: 200, error: Invalid JSON}
    requestBody: &poll
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/polls.yaml#/PollReference"}
    responses:
      "200":
        description: &outcomes >-
          Done, or `Admin access required`, `Invalid JSON`, `poll_id required` or `Poll not found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/polls.yaml#/PollActedOn"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Poll set as current, poll_id: 2200036}
        links:
          Vote:
            operationId: vote_in_poll
            requestBody: {poll_id: "$response.body#/poll_id", choice: 0}

delete:
  post:
    tags: [polls]
    operationId: delete_poll
    summary: Delete a poll
    description: Its votes go with it.
    x-scope: admin
    x-example-login: root
    x-refusals: *queue
    requestBody: *poll
    responses:
      "200":
        description: *outcomes
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/polls.yaml#/PollActedOn"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Poll deleted successfully, poll_id: 2200036}

vote:
  post:
    tags: [polls]
    operationId: vote_in_poll
    summary: Vote in a poll
    description: >-
      The poll must be `current` or `open`. A member votes once, unless the poll allows more.
    x-refusals:
      guest: {status: 403, error: You must be logged in to vote}
      poll_id: &incomplete {status: 400, error: "Missing required fields: poll_id and choice"}
      choice:
        status: 400
        error: "Invalid choice: must be a number"
        missing: "Missing required fields: poll_id and choice"
      body: *incomplete
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/polls.yaml#/Ballot"}
    responses:
      "200":
        description: The poll, with this vote counted.
        content:
          application/json:
            schema: {$ref: "../schemas/polls.yaml#/BallotCounted"}
            example:
              success: true
              message: Vote recorded successfully
              poll:
                title: Morning cup
                question: What do you drink first?
                options: [Tea, Coffee, Water, None of the above]
                poll_status: current
                totalvotes: 3
                node_id: 2200028
                poll_author: 2200001
                author_name: marlow
                e2poll_results: [2, 1, 0, 0]
                userVote: 0
        links:
          Undo:
            operationId: delete_poll_votes
            requestBody: {poll_id: "$response.body#/poll/node_id"}
      "400":
        description: >-
          A field is missing, the choice is no option, the poll is not open, or the caller has voted.
        content:
          application/json:
            schema: {$ref: "../schemas/polls.yaml#/BallotError"}
      "403":
        description: The caller is a guest.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: You must be logged in to vote}
      "404": &missing
        description: There is no such poll.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Poll not found}

delete_vote:
  post:
    tags: [polls]
    operationId: delete_poll_votes
    summary: Delete votes from a poll
    description: Those of `voter_user`. If that is null or left out, everybody's.
    x-scope: admin
    x-example-login: root
    x-refusals:
      role: {status: 403, error: Admin access required}
      poll_id: {status: 400, error: "Missing required field: poll_id"}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/polls.yaml#/BallotRemoval"}
    responses:
      "200":
        description: How many were deleted, which may be none.
        content:
          application/json:
            schema: {$ref: "../schemas/polls.yaml#/BallotsRemoved"}
      "400":
        description: The body is not understood, or names no poll.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: "Missing required field: poll_id"}
      "403":
        description: The caller is a guest or no admin.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Admin access required}
      "404": *missing
