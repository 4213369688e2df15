session:
  get:
    tags: [sessions]
    operationId: get_session
    summary: Get the session
    description: >-
      Who the caller is and what they have left today. `newxp` and `newgp` are each shown once.
    security: [{}, {cookie: []}]
    responses:
      "200":
        description: The session. A cookie that is not valid means a guest.
        content:
          application/json:
            schema: {$ref: "../schemas/sessions.yaml#/Session"}
            example: &get_session
              display:
                is_guest: 0
                infravision: 0
                votesleft: 50
                coolsleft: 3
                xp_to_level: 1300
                writeups_to_level: 3
              user:
                node_id: 2200001
                title: marlow
                author: {node_id: 2200001, title: marlow, type: user}
                createtime: "2026-03-02T09:15:00Z"
                creattime: "2026-03-02T09:15:00Z"
                type: user
                doctext: <p>I mend boats and write about whatever floats past.</p>
                experience: 7800
                GP: 640
                level: 12
                leveltitle: Laureate
                numcools: 1
                numwriteups: 62
                is_online: 1
                lasttime: "2026-03-02T09:15:00Z"
                motto: Measure twice, caulk once
                specialties: Tides, knots, tea
                bookmarks: [{node_id: 2200015, title: Bowline, type: e2node}]
                groups:
                  - {node_id: 2200007, title: kettle club, type: usergroup}
                  - {node_id: 2200037, title: night watch, type: usergroup}
        links:
          Me: {operationId: get_user, parameters: {id: "$response.body#/user/node_id"}}

create:
  post:
    tags: [sessions]
    operationId: log_in
    summary: Log in
    description: >-
      Sets the `userpass` cookie, which has no expiry. A wrong name or password, and an account that
      is locked or not yet activated, give a 403. Ten failures from one address stop that name's
      logins from there for 15 minutes, with a 429.
    security: [{}, {cookie: []}]
    x-writes: false
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/sessions.yaml#/Credentials"}
    responses:
      "200":
        description: The new session.
        content:
          application/json:
            schema: {$ref: "../schemas/sessions.yaml#/Session"}
            example: *get_session
        headers:
          Set-Cookie:
            description: The cookie to send with later requests.
            schema: {type: string, example: userpass=…; Path=/; HttpOnly; SameSite=Strict}
      "403": {$ref: "../responses.yaml#/Forbidden"}

delete:
  post:
    tags: [sessions]
    operationId: log_out
    summary: Log out
    description: >-
      Empties the cookie. The server keeps no sessions; to void a cookie that has leaked, change the
      password.
    security: [{}, {cookie: []}]
    x-aliases: [GET /sessions/delete]
    responses:
      "200":
        description: A guest's session.
        content:
          application/json:
            schema: {$ref: "../schemas/sessions.yaml#/Session"}
            example: {display: {is_guest: 1}}
