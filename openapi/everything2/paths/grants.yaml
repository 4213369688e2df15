gp:
  post:
    tags: [grants]
    operationId: grant_gp
    summary: Grant GP
    description: The amount may be negative. The GP of a user who has opted out stays as it is.
    x-scope: editor
    x-example-login: odile
    x-refusals:
      role: {status: 403, error: Editor access required}
      body: &nobody {status: 400, error: No users provided}
      users: *nobody
    requestBody: &amounts
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/grants.yaml#/GrantRequest"}
    responses: &results
      "200":
        description: What each user got. One entry's failure does not stop the others.
        content:
          application/json:
            schema: {$ref: "../schemas/grants.yaml#/GrantResults"}
      "400":
        description: There is no list of users.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: No users provided}
      "403":
        description: The caller is a guest or lacks the role.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Admin access required}

xp:
  post:
    tags: [grants]
    operationId: grant_xp
    summary: Grant experience
    description: The amount may be negative.
    x-scope: admin
    x-example-login: root
    x-refusals: &refusals
      role: &admins {status: 403, error: Admin access required}
      body: *nobody
      users: *nobody
    requestBody: *amounts
    responses:
      <<: *results
      "200":
        description: What each user got. One entry's failure does not stop the others.
        content:
          application/json:
            schema: {$ref: "../schemas/grants.yaml#/GrantResults"}
            example:
              results:
                - success: 1
                  username: Virgil
                  amount: 5
                  new_total: 5
                  message: User Virgil was given 5 XP

cools:
  post:
    tags: [grants]
    operationId: grant_cools
    summary: Grant C!s
    description: The amount must be above 0. They add to what the user has left today.
    x-scope: admin
    x-example-login: root
    x-refusals: *refusals
    requestBody: *amounts
    responses:
      <<: *results
      "200":
        description: What each user got. One entry's failure does not stop the others.
        content:
          application/json:
            schema: {$ref: "../schemas/grants.yaml#/GrantResults"}
            example:
              results:
                - success: 1
                  username: Virgil
                  amount: 5
                  new_total: 5
                  message: User Virgil was given 5 C!

fiery_hug:
  post:
    tags: [grants]
    operationId: give_fiery_hugs
    summary: Send the Fiery Teddy Bear
    description: It hugs each user in the caller's room, which costs them 1 GP. `amount` is not read.
    x-scope: admin
    x-example-login: root
    x-refusals: *refusals
    requestBody: *amounts
    responses:
      <<: *results
      "200":
        description: What each user got. One entry's failure does not stop the others.
        content:
          application/json:
            schema: {$ref: "../schemas/grants.yaml#/GrantResults"}
            example:
              results:
                - {success: 1, username: Virgil, amount: -1, message: User Virgil was given -1 GP}

eggs:
  post:
    tags: [grants]
    operationId: bestow_eggs
    summary: Bestow easter eggs
    description: One for each entry. Cool Man Eddie tells the user.
    x-scope: admin
    x-example-login: root
    x-refusals: &by_name
      role: *admins
      body: *nobody
      users: *nobody
      usernames: *nobody
    requestBody: &names
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/grants.yaml#/FavourRequest"}
    responses:
      <<: *results
      "200":
        description: What each user got. One entry's failure does not stop the others.
        content:
          application/json:
            schema: {$ref: "../schemas/grants.yaml#/GrantResults"}
            example:
              results:
                - success: 1
                  username: Virgil
                  amount: 1
                  new_total: 1
                  message: User Virgil was given 1 easter egg

hug:
  post:
    tags: [grants]
    operationId: give_hugs
    summary: Send the Giant Teddy Bear
    description: It hugs each user in the caller's room, which gives them 2 GP.
    x-scope: admin
    x-example-login: root
    x-refusals: *by_name
    requestBody: *names
    responses:
      "200":
        description: What each user got.
        content:
          application/json:
            schema: {$ref: "../schemas/grants.yaml#/HugResults"}
            example:
              success: 1
              results:
                - {success: 1, username: Virgil, amount: 2, message: User Virgil was given 2 GP}
      "400":
        description: There is no list of users.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: No users provided, message: No users provided}
      "403":
        description: The caller is no admin.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/ExplainedError"}
            example: {error: Admin access required, message: Admin access required}
