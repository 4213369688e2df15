remove:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [moderation]
    operationId: remove_writeup
    summary: Return a writeup to its author's drafts
    description: >-
      For the author, and for editors, who must give a `reason`. It keeps its id and becomes a
      `private` draft, or a `removed` one if an editor took it down, which only an editor can
      republish. Its title is numbered if another of the author's drafts has it. It leaves
      categories and bookmarks until it is published again. The e2node gets a note.
    x-example-login: odile
    x-refusals:
      guest: &guests {status: 401}
      role: {status: 403, error: Access denied}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/moderation.yaml#/RemovalRequest"}
    responses:
      "200":
        description: It is a draft again.
        content:
          application/json:
            schema: {$ref: "../schemas/moderation.yaml#/WriteupActedOn"}
            example: {success: 1, message: Writeup returned to drafts, node_id: 2200011}
      "400":
        description: An editor gave no reason, or the body is not understood.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Reason required, message: Say why it is removed}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
        description: The caller is neither the author nor an editor.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Access denied, message: This is not your writeup}
      "404": &missing
        description: There is no such writeup.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Writeup not found, message: Writeup not found}

insure:
  parameters:
    - $ref: "../parameters.yaml#/WriteupId"
  post:
    tags: [moderation]
    operationId: toggle_insurance
    summary: Insure a writeup, or stop insuring it
    description: >-
      Toggles a mark that editors see. It does not stop a removal, and outlasts one. The e2node gets
      a note.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      guest: *guests
      role: {status: 403, error: Editor access required}
    responses:
      "200":
        description: The mark now.
        content:
          application/json:
            schema: {$ref: "../schemas/moderation.yaml#/Insurance"}
            example:
              success: 1
              message: Writeup insured
              node_id: 2200011
              action: insured
              insured_by: {node_id: 2200002, title: odile}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403":
        description: The caller is no editor.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Editor access required, message: Editor access required}
      "404": *missing

remove_vote:
  parameters:
    - $ref: "../parameters.yaml#/RatedWriteupId"
  post:
    tags: [moderation]
    operationId: take_back_vote
    summary: Take back one's own vote
    description: Corrects the reputation and refunds the vote.
    x-scope: admin
    x-example-login: root
    x-refusals: &admins
      guest: *guests
      role: {status: 403, error: Admin access required}
    responses:
      "200":
        description: The vote is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/moderation.yaml#/VoteRemoved"}
            example: {success: 1, message: Vote removed, node_id: 2200020, vote_removed: 1}
      "400":
        description: The caller has not voted on it.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: No vote found, message: No vote found}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403": &no_admin
        description: The caller is no admin.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Admin access required, message: Admin access required}
      "404": *missing

remove_cool:
  parameters:
    - $ref: "../parameters.yaml#/RatedWriteupId"
  post:
    tags: [moderation]
    operationId: take_back_cool
    summary: Take back one's own C!
    description: Refunds the C!. The author keeps the experience.
    x-scope: admin
    x-example-login: root
    x-refusals: *admins
    responses:
      "200":
        description: The C! is gone.
        content:
          application/json:
            schema: {$ref: "../schemas/moderation.yaml#/WriteupActedOn"}
            example: {success: 1, message: C! removed, node_id: 2200020}
      "400":
        description: The caller has given it no C!.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: No C! found, message: No C! found}
      "401": {$ref: "../responses.yaml#/Unauthorized"}
      "403": *no_admin
      "404": *missing

lock:
  parameters:
    - name: id
      in: path
      required: true
      description: The `node_id` of a user whose account is not locked.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200005
  post:
    tags: [moderation]
    operationId: lock_account
    summary: Lock an account
    description: >-
      The user cannot log in, and their cookies count as a guest's. Their chatter is deleted, and
      their drafts in `review` become `findable`.
    x-scope: admin
    x-example-login: root
    x-refusals: &soft
      guest: *guests
      role: {status: 200, error: Admin access required}
    responses:
      "200":
        description: The lock, or `Admin access required`, `User not found` or `Already locked`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/moderation.yaml#/AccountLocked"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
            example:
              success: 1
              message: Account locked
              user: {node_id: 2200005, title: pip}
              locked_by: {node_id: 2200003, title: root}
        links:
          Unlock: {operationId: unlock_account, parameters: {id: $request.path.id}}
      "401": {$ref: "../responses.yaml#/Unauthorized"}

unlock:
  parameters:
    - name: id
      in: path
      required: true
      description: The `node_id` of a user whose account is locked.
      schema: {type: integer, format: int64, minimum: 0}
      example: 2200033
  post:
    tags: [moderation]
    operationId: unlock_account
    summary: Unlock an account
    description: The user can log in again.
    x-scope: admin
    x-example-login: root
    x-refusals: *soft
    responses:
      "200":
        description: >-
          Who had locked it, or `Admin access required`, `User not found` or `Not locked`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/moderation.yaml#/AccountUnlocked"
                - $ref: "../schemas/common.yaml#/ExplainedFailure"
            example:
              success: 1
              message: Account unlocked
              user: {node_id: 2200033, title: hawker}
              previously_locked_by: null
      "401": {$ref: "../responses.yaml#/Unauthorized"}
