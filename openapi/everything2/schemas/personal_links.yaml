PersonalLinks:
  type: object
  required: [links, count, total_chars, item_limit, char_limit, can_add_more]
  properties:
    links:
      type: array
      description: >-
        Titles in the caller's order, as safe HTML with brackets as entities. They need not name a
        node.
      items: {type: string}
      example: [Slack water, Lapsang souchong, House rules]
    count: {type: integer, description: The length of `links`., example: 3}
    total_chars:
      type: integer
      description: >-
        The characters of all links together. They are counted after escaping, so a bracket is five.
      example: 38
    item_limit: {type: integer, description: The most links that a member may keep., example: 20}
    char_limit:
      type: integer
      description: The most that `total_chars` may grow to.
      example: 1000
    can_add_more:
      $ref: "common.yaml#/Flag"
      description: 1 if the list is below both limits.
      example: 1
PersonalLinkList:
  type: object
  required: [links]
  properties:
    links:
      type: array
      description: The whole new list of titles, in order. An empty list removes all.
      maxItems: 1000
      items: {type: string}
      example: [Bowline, Oatcakes]
NewPersonalLink:
  type: object
  required: [title]
  properties:
    title:
      type: string
      description: >-
        The name of the node to link to, which need not exist. Unsafe HTML is removed, and brackets
        become entities.
      pattern: '\S'
      example: Semicolon
PersonalLinkError:
  allOf:
    - $ref: "common.yaml#/Error"
  description: A refusal. One for a limit or an index has the figures that bear on it.
  properties:
    item_limit:
      type: integer
      description: The most links that a member may keep. Sent when there would be more.
    current_count:
      type: integer
      description: How many links are stored. Sent when a new list is too long.
    new_count: {type: integer, description: "How many the refused list has, without blank ones."}
    char_limit:
      type: integer
      description: >-
        The most characters that all links may have together. Sent when there would be more.
    current_chars:
      type: integer
      description: How many characters the stored links have. Sent with `char_limit`.
    new_chars:
      type: integer
      description: How many characters the refused list has, after escaping.
    new_title_length:
      type: integer
      description: How many characters the one refused link has, after escaping.
    count:
      type: integer
      description: How many links are stored. Sent when the index is past the end.
