chatter:
  get:
    tags: [chatter]
    operationId: list_chatter
    summary: Read a room's chatter
    description: >-
      Newest first, without the lines of users whom the caller ignores. A line is kept for 500
      seconds. A locked room is heard only by admins and by those inside. To anyone else it is
      empty, as is a room that does not exist.
    parameters:
      - name: room
        in: query
        description: A `room_id` from `get_other_users`. 0 is outside, wherever the caller is.
        schema: {type: integer, format: int64, default: 0}
        x-adjust: {invalid: 0}
      - name: since
        in: query
        description: >-
          Only lines after this ISO 8601 time, such as `2026-03-02T09:15:00Z`. Pass the newest
          `timestamp` seen to poll. Without a valid one, those of the last five minutes.
        schema: {type: string, default: ""}
      - name: limit
        in: query
        description: How many lines, up to 100. Less than 1 counts as 30.
        schema: {type: integer, default: 30}
        x-adjust: {min: 1, max: 100, below: 30, invalid: 30}
      - $ref: "../parameters.yaml#/Offset"
    responses:
      "200":
        description: The lines.
        content:
          application/json:
            schema: {$ref: "../schemas/chatter.yaml#/ChatterLines"}
            examples:
              quiet: {value: []}
              after_a_line:
                value:
                  - message_id: 1
                    timestamp: "2026-03-02T09:15:00Z"
                    author_user: {node_id: 2200001, title: marlow, type: user}
                    for_user: {node_id: 0, title: (unknown), type: (unknown)}
                    msgtext: /me puts the kettle on
                    archive: 0
      "401": &guest {$ref: "../responses.yaml#/Unauthorized"}

create:
  post:
    tags: [chatter]
    operationId: post_chatter
    summary: Say something, or give a command
    description: |
      Posts a line in the caller's room. Commands match in any case, and in a name `_` may stand for
      a space.

      | Command | Does |
      |---|---|
      | `/me`, `/me's`, `/whisper`, `/sing`, `/death` | Posts the line for clients to style. Synonyms such as `/my` and `/ooc` are rewritten. |
      | `/msg NAME text`, `/msg {A B} text`, `/tell …` | Sends a private message. `NAME?` reaches only those who are online or have the preference `getofflinemsgs`. |
      | `/roll 3d6+1`, `/roll 4d6keep3`, `/flip` | Rolls dice. |
      | `/fireball NAME`, `/sanctify NAME` | Spends an easter egg to give 5 GP. Needs level 15. Admins need neither. |
      | `/hug NAME` and other verbs | Spends an easter egg to give 3 GP. `/help eggs` lists the verbs. |
      | `/invite NAME` | Asks a user to the caller's room. |
      | `/chatteroff`, `/chatteron` | Stops and resumes the caller's public lines. |
      | `/help [topic]` | Virgil answers privately. |
      | `/borg NAME [reason]` | For chanops. Silences a user for seven minutes. |
      | `/macro NAME [words]` | For editors. Runs the lines that the caller saved with `set_staff_preferences`. `NAME` has letters, digits, `_` and `-`. |

      `Message not posted` answers blank text, a repeat of the caller's last line within eight
      minutes, a caller who is suspended, borged or has chatter off, and an unknown command. Those
      callers can still send private messages.

      In a macro, only the lines that begin with `/say` and white space count. The rest of each
      runs as if the caller had sent it, as in `/say /msg $1 Please read $2+`, once its words are
      filled in:

      | Whole word | Becomes |
      |---|---|
      | `$0` | The caller's name, with `_` for spaces |
      | `$1`, `$2`, … | That word after `NAME`, or nothing if there are fewer |
      | `$2+` | That word and all after it |
      | `$*` | All the words |
      | Any other | Itself, with `[` and `]` for `{` and `}` |

      A refused line changes nothing and does not stop the next. The call succeeds if any line did.
      A macro cannot run a macro, or name more than 1,000 recipients in all.

      A macro without a `/say` line runs every line, with `$1` to `$9` filled in even inside a word.
      If one is refused, none takes effect.
    x-refusals:
      body: &no_text {status: 400, error: Message text is required}
      message: *no_text
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/chatter.yaml#/NewChatter"}
    responses:
      "200":
        description: The newest line of the caller's room, if it has one, or why nothing was done.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/chatter.yaml#/ChatterPosted"
                - $ref: "../schemas/common.yaml#/Failure"
        links:
          List: {operationId: list_chatter}
      "400":
        description: There is no text.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Message text is required}
      "401": *guest

clear:
  post:
    tags: [chatter]
    operationId: clear_chatter
    summary: Clear all chatter
    description: Deletes the lines of every room. Private messages stay.
    x-scope: admin
    x-example-login: root
    x-refusals:
      guest: {status: 401}
      role: {status: 403, error: Administrator access required}
    responses:
      "200":
        description: How many lines there were.
        content:
          application/json:
            schema: {$ref: "../schemas/chatter.yaml#/ChatterCleared"}
      "401": *guest
      "403":
        description: The caller is no admin.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Error"}
            example: {error: Administrator access required}
