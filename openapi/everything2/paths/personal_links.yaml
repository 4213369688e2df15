get:
  get:
    tags: [personal_links]
    operationId: list_personal_links
    summary: List the personal links
    description: In the caller's order. There may be 20, of 1,000 characters in all.
    responses:
      "200":
        description: The links.
        content:
          application/json:
            schema: {$ref: "../schemas/personal_links.yaml#/PersonalLinks"}
      "401": &guest {$ref: "../responses.yaml#/Unauthorized"}

update:
  post:
    tags: [personal_links]
    operationId: replace_personal_links
    summary: Replace the personal links
    description: >-
      Unsafe HTML is removed, brackets become entities, and blank titles are dropped. A list that is
      over a limit already may stay over it, but not grow.
    x-max-bytes: 32768
    x-refusals:
      body: {status: 400, error: Missing links array in request body}
      links:
        status: 400
        error: links must be an array
        missing: Missing links array in request body
        item: links must be strings
        too_many: Cannot add more links. Maximum is 20 items.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/personal_links.yaml#/PersonalLinkList"}
    responses:
      "200": &changed
        description: The links now.
        content:
          application/json:
            schema: {$ref: "../schemas/personal_links.yaml#/PersonalLinks"}
            example: &replace_personal_links
              links: [Bowline, Oatcakes]
              count: 2
              total_chars: 15
              item_limit: 20
              char_limit: 1000
              can_add_more: 1
        links:
          Delete: {operationId: delete_personal_link, parameters: {index: 0}}
      "400":
        description: There is no array, or it would go over a limit.
        content:
          application/json:
            schema: &error {$ref: "../schemas/personal_links.yaml#/PersonalLinkError"}
            example: {error: links must be an array}
      "401": *guest

add:
  post:
    tags: [personal_links]
    operationId: add_personal_link
    summary: Add a personal link
    description: It goes last, even if it is there already. The title is screened like any other.
    x-max-bytes: 32768
    x-refusals:
      body: {status: 400, error: Missing title in request body}
      title: {status: 400, error: Title cannot be empty, missing: Missing title in request body}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/personal_links.yaml#/NewPersonalLink"}
    responses:
      "200":
        <<: *changed
        content:
          application/json:
            schema: {$ref: "../schemas/personal_links.yaml#/PersonalLinks"}
            example:
              links: [Slack water, Lapsang souchong, House rules, Semicolon]
              count: 4
              total_chars: 47
              item_limit: 20
              char_limit: 1000
              can_add_more: 1
      "400":
        description: The title is missing or blank, or the list would go over a limit.
        content:
          application/json:
            schema: *error
            example: {error: Cannot add more links. Maximum is 20 items., item_limit: 20}
      "401": *guest

delete:
  delete:
    tags: [personal_links]
    operationId: delete_personal_link
    summary: Delete a personal link
    description: Those after it move up.
    x-refusals:
      index: {status: 400, error: Invalid index}
    parameters:
      - name: index
        in: path
        required: true
        description: Its place in the list, from 0.
        schema: {type: integer, format: int64, minimum: 0}
        example: 0
    responses:
      "200":
        description: The links now.
        content:
          application/json:
            schema: {$ref: "../schemas/personal_links.yaml#/PersonalLinks"}
            example:
              <<: *replace_personal_links
              links: [Lapsang souchong, House rules]
              total_chars: 27
      "400":
        description: The index is not digits, or is past the end.
        content:
          application/json:
            schema: *error
            example: {error: Index out of range, count: 2}
      "401": *guest
