PollStatus:
  type: string
  description: >-
    A poll waits as `new`, takes votes while `current` or `open`, and ends `closed`. Only a seed
    makes one `open`.
  enum: [current, open, new, closed]
PollBase:
  type: object
  required: [title, question, options, poll_status, totalvotes]
  properties:
    title:
      type: string
      description: A short name, unique among polls.
      example: The best biscuit
    question:
      type: string
      description: What voters are asked, as it was typed.
      example: What do you dunk?
    options:
      type: array
      description: The answers to choose from. A vote names one by its place, counted from 0.
      items: {type: string}
      example: [Oatcake, Shortbread, Ginger nut, None of the above]
    poll_status: {$ref: "#/PollStatus", example: new}
    totalvotes:
      $ref: "common.yaml#/Count"
      description: The sum of the votes for all options.
      example: 0
ListedPoll:
  allOf:
    - $ref: "#/PollBase"
  description: A poll with its results so far, which anyone may see.
  required: [poll_id, poll_author, results, user_vote]
  properties:
    poll_id:
      $ref: "common.yaml#/Id"
      description: The poll's node id, which `vote_in_poll` takes.
      example: 2200036
    poll_author:
      $ref: "common.yaml#/Pair"
      description: Who proposed it. One who was deleted has the id 0 and the title `(unknown)`.
      example: {node_id: 2200005, title: pip}
    results:
      type: array
      description: The votes for each of `options`, in the same order, as strings of digits.
      items: {type: string, pattern: "^[0-9]+$"}
      example: ["0", "0", "0", "0"]
    user_vote:
      type: integer
      nullable: true
      description: >-
        The place in `options` of the caller's latest choice. Null if they have not voted, or are a
        guest.
      example: 0
PollList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [polls, has_more, total, startat, limit]
  properties:
    polls: {type: array, description: "One page, highest id first.", items: {$ref: "#/ListedPoll"}}
    has_more: {type: boolean, description: Whether another page follows.}
    total:
      type: integer
      format: int64
      description: How many polls have the status asked for, on all pages together.
      example: 2
    startat: {type: integer, format: int64, description: How many were skipped., example: 0}
    limit:
      type: integer
      description: The page size in force, which may differ from the one asked for.
      example: 8
NewPoll:
  type: object
  required: [title, question, options]
  properties:
    title:
      type: string
      description: >-
        A short name that no other poll has. It loses `[`, `]`, `<`, `>`, `|` and spare white space.
      pattern: '\S'
      maxLength: 64
      example: Afternoon cup
    question:
      type: string
      description: What voters are asked. It is trimmed.
      pattern: '\S'
      maxLength: 255
      example: What do you drink at four?
    options:
      type: array
      description: >-
        The answers to choose from. Blank ones are dropped, and two must remain. `None of the above`
        is added.
      minItems: 2
      maxItems: 1000
      items: {type: string, maxLength: 255}
      example: [Tea, Coffee]
PollReference:
  type: object
  required: [poll_id]
  properties:
    poll_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: The poll's node id, as `list_polls` gives it.
      example: 2200036
PollActedOn:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [poll_id]
  properties:
    poll_id:
      $ref: "common.yaml#/Id"
      description: The node id of the poll that was made, changed or deleted.
      example: 2200039
PollCreated:
  allOf:
    - $ref: "#/PollActedOn"
  required: [poll_title]
  properties:
    poll_title:
      type: string
      description: The title as it is stored, after cleaning.
      example: Afternoon cup
Ballot:
  allOf:
    - $ref: "#/PollReference"
  required: [choice]
  properties:
    choice:
      $ref: "common.yaml#/IdInput"
      description: The place of the chosen answer in the poll's `options`, counted from 0.
      example: 0
  example: {poll_id: 2200028, choice: 0}
BallotCounted:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [message, poll]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Vote recorded successfully
    poll: {$ref: "#/VotedPoll"}
VotedPoll:
  allOf:
    - $ref: "#/PollBase"
  description: The poll with the new vote counted. Several keys differ from those of `list_polls`.
  required: [node_id, poll_author, author_name, e2poll_results, userVote]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: What other operations call `poll_id`.
      example: 2200028
    poll_author:
      type: integer
      format: int64
      description: The id of whoever proposed it.
      example: 2200001
    author_name:
      type: string
      description: Their name, or `(unknown)` if they were deleted.
      example: marlow
    e2poll_results:
      type: array
      description: The votes for each of `options`, in the same order.
      items: {type: integer}
      example: [2, 1, 0, 0]
    userVote: {type: integer, description: The `choice` that was just counted., example: 0}
BallotError:
  allOf:
    - $ref: "common.yaml#/Error"
  properties:
    error:
      type: string
      description: Why the vote was refused, in a sentence.
      example: You have already voted on this poll
    poll_status: {type: string, description: "`new` or `closed`. Only if the poll takes no votes."}
    num_options:
      type: integer
      description: How many options the poll has. Only if the choice is past the last.
    previous_vote:
      type: integer
      description: The caller's earlier choice, counted from 0. Only if they have voted already.
      example: 0
BallotRemoval:
  allOf:
    - $ref: "#/PollReference"
  properties:
    voter_user:
      $ref: "common.yaml#/OptionalIdInput"
      description: >-
        The id of the user whose votes to delete. **Null or left out deletes everybody's.**
      example: 2200002
  example: {poll_id: 2200028, voter_user: 2200002}
BallotsRemoved:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [message, deleted_count, poll_id, new_total]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Deleted 1 vote(s)
    deleted_count:
      type: integer
      description: How many votes were removed, which may be 0.
      example: 1
    poll_id:
      $ref: "common.yaml#/Id"
      description: The poll that they were removed from.
      example: 2200028
    new_total:
      $ref: "common.yaml#/Count"
      description: How many votes the poll still has, for all options together.
      example: 1
