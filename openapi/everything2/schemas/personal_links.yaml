PersonalLinks:
  type: object
  required: [links, count, total_chars, item_limit, char_limit, can_add_more]
  properties:
    links: {type: array, description: Titles of nodes., items: {type: string}}
    count: {type: integer}
    total_chars: {type: integer, description: "Counted after escaping, so a bracket is five."}
    item_limit: {type: integer}
    char_limit: {type: integer}
    can_add_more: {$ref: "common.yaml#/Flag"}
  example:
    {links: [Oolong, Samovar], count: 2, total_chars: 13, item_limit: 20, char_limit: 1000, can_add_more: 1}
PersonalLinkList:
  type: object
  required: [links]
  properties:
    links: {type: array, maxItems: 1000, items: {type: string}, example: [Oolong, Samovar]}
NewPersonalLink:
  type: object
  required: [title]
  properties:
    title: {type: string, pattern: "\\S", example: Samovar}
PersonalLinkError:
  allOf:
    - $ref: "common.yaml#/Error"
  description: A refusal. One for a limit or an index has the figures that bear on it.
  properties:
    item_limit: {type: integer}
    current_count: {type: integer}
    new_count: {type: integer}
    char_limit: {type: integer}
    current_chars: {type: integer}
    new_chars: {type: integer}
    new_title_length: {type: integer}
    count: {type: integer}
