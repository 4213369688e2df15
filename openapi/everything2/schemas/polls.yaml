PollStatus: {type: string, enum: [current, open, new, closed]}
PollBase:
  type: object
  required: [title, question, options, poll_status, totalvotes]
  properties:
    title: {type: string, example: Morning cup}
    question: {type: string, example: "What do you drink first?"}
    options: {type: array, items: {type: string}, example: [Tea, Coffee, None of the above]}
    poll_status: {$ref: "#/PollStatus"}
    totalvotes: {$ref: "common.yaml#/Count"}
ListedPoll:
  allOf:
    - $ref: "#/PollBase"
  required: [poll_id, poll_author, results, user_vote]
  properties:
    poll_id: {$ref: "common.yaml#/Id"}
    poll_author: {$ref: "common.yaml#/Pair"}
    results:
      type: array
      description: The votes for each option, as strings of digits.
      items: {type: string, pattern: "^[0-9]+$"}
      example: ["2", "1", "0"]
    user_vote: {type: integer, nullable: true, description: The caller's latest choice., example: 0}
PollList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [polls, has_more, total, startat, limit]
  properties:
    polls: {type: array, items: {$ref: "#/ListedPoll"}}
    has_more: {type: boolean}
    total: {type: integer, format: int64, example: 1}
    startat: {type: integer, format: int64, example: 0}
    limit: {type: integer, example: 8}
NewPoll:
  type: object
  required: [title, question, options]
  properties:
    title: {type: string, pattern: "\\S", maxLength: 64, example: Afternoon cup}
    question: {type: string, pattern: "\\S", maxLength: 255, example: "What do you drink at four?"}
    options:
      type: array
      description: Blank ones are dropped, and two must remain. `None of the above` is added.
      minItems: 2
      maxItems: 1000
      items: {type: string, maxLength: 255}
      example: [Tea, Coffee]
PollReference:
  type: object
  required: [poll_id]
  properties:
    poll_id: {$ref: "common.yaml#/PositiveIdInput"}
PollActedOn:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [poll_id]
  properties:
    poll_id: {$ref: "common.yaml#/Id"}
PollCreated:
  allOf:
    - $ref: "#/PollActedOn"
  required: [poll_title]
  properties:
    poll_title: {type: string, example: Afternoon cup}
Ballot:
  allOf:
    - $ref: "#/PollReference"
  description: "`choice` counts the options from 0."
  required: [choice]
  properties:
    choice: {$ref: "common.yaml#/IdInput"}
  example: {poll_id: 2200001, choice: 0}
BallotCounted:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [message, poll]
  properties:
    message: {type: string, example: Vote recorded successfully}
    poll: {$ref: "#/VotedPoll"}
VotedPoll:
  allOf:
    - $ref: "#/PollBase"
  required: [node_id, poll_author, author_name, e2poll_results, userVote]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    poll_author: {type: integer, format: int64, example: 2200003}
    author_name: {type: string, example: odile}
    e2poll_results: {type: array, items: {type: integer}, example: [2, 1, 0]}
    userVote: {type: integer, example: 0}
BallotError:
  allOf:
    - $ref: "common.yaml#/Error"
  properties:
    error: {type: string, example: You have already voted on this poll}
    poll_status: {type: string, description: If the poll is not open.}
    num_options: {type: integer, description: If the choice is past the last option.}
    previous_vote: {type: integer, description: If the caller has voted., example: 0}
BallotRemoval:
  allOf:
    - $ref: "#/PollReference"
  properties:
    voter_user: {$ref: "common.yaml#/OptionalIdInput"}
BallotsRemoved:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [message, deleted_count, poll_id, new_total]
  properties:
    message: {type: string, example: Deleted 1 vote(s)}
    deleted_count: {type: integer, example: 1}
    poll_id: {$ref: "common.yaml#/Id"}
    new_total: {$ref: "common.yaml#/Count"}
