followers:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [follows]
    operationId: list_followers
    summary: List a member's followers
    description: The newest follow first, 250 on a page.
    x-scope: social:read
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: One page of people.
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/PeopleList"}
            x-example:
              url: http://127.0.0.1:8000/ada/followers
              title: Followers of Ada Quill
              description: Followers of Ada Quill
              total: 2
              people:
                - name: Emil Varga
                  slug: emil
                  work_info: Learning Elixir after twenty years of COBOL.
                - {name: Bo Lindqvist, slug: bo_l, work_info: Designer @ Larkspur}
        links:
          Profile: {operationId: get_user, parameters: {slug: "$response.body#/people/0/slug"}}
          Follow: {operationId: follow_user, parameters: {slug: "$response.body#/people/0/slug"}}
          Connect: {operationId: request_connection, parameters: {slug: "$response.body#/people/0/slug"}}
          Message: {operationId: message_user, parameters: {slug: "$response.body#/people/0/slug"}}
      "404": {$ref: "../responses.yaml#/NotFound"}

following:
  parameters:
    - $ref: "../parameters.yaml#/Slug"
  get:
    tags: [follows]
    operationId: list_following
    summary: List whom a member follows
    description: The newest follow first, 250 on a page.
    x-scope: social:read
    parameters:
      - $ref: "../parameters.yaml#/Page"
    responses:
      "200":
        description: One page of people.
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/PeopleList"}
            x-example:
              type: following
              url: http://127.0.0.1:8000/ada/following
              title: People Ada Quill follows
              description: People Ada Quill follows
              total: 3
              people:
                - {name: Farah Nasser, slug: farah, work_info: On call so that you need not be.}
                - {name: Dr. Chidi Okafor, slug: chidi, work_info: Lecturer @ Harbour College}
        links:
          Unfollow: {operationId: unfollow_user, parameters: {slug: "$response.body#/people/0/slug"}}
      "404": {$ref: "../responses.yaml#/NotFound"}

relationship:
  parameters:
    - $ref: "../parameters.yaml#/OtherSlug"
  get:
    tags: [follows]
    operationId: get_relationship
    summary: Get your standing with a member
    description: The follows in both directions, and the connection.
    x-scope: social:read
    responses:
      "200":
        description: Your standing.
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/Relationship"}
        links:
          Accept: {operationId: accept_connection, parameters: {id: "$response.body#/connection/id"}}
          Decline: {operationId: decline_connection, parameters: {id: "$response.body#/connection/id"}}
          Delete: {operationId: delete_connection, parameters: {id: "$response.body#/connection/id"}}
      "404": {$ref: "../responses.yaml#/NotFound"}

follow:
  parameters:
    - $ref: "../parameters.yaml#/OtherSlug"
  put:
    tags: [follows]
    operationId: follow_user
    summary: Follow a member
    description: >-
      Brings their posts into your feed, older ones too. Repeating the call changes nothing.
    x-scope: social:write
    responses:
      "200":
        description: You followed them already.
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/Follow"}
      "201":
        description: You follow them now.
        content:
          application/json:
            schema: {$ref: "../schemas/follows.yaml#/Follow"}
        links:
          Unfollow: {operationId: unfollow_user, parameters: {slug: $request.path.slug}}
          Standing: {operationId: get_relationship, parameters: {slug: $request.path.slug}}
      "403": {$ref: "../responses.yaml#/Blocked"}
      "404": {$ref: "../responses.yaml#/NotFound"}
      "422":
        description: The member is you.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Cannot follow yourself, status: 422, errors: {slug: [can't be your own]}}
  delete:
    tags: [follows]
    operationId: unfollow_user
    summary: Unfollow a member
    description: A connection stays. If you do not follow them, the answer is `404`.
    x-scope: social:write
    responses:
      "204": {description: You no longer follow them.}
      "404": {$ref: "../responses.yaml#/NotFound"}
