ListedCategory:
  type: object
  required: [node_id, title, author_user, author_username]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Teas}
    author_user: {type: integer, format: int64, description: The owner., example: 2200003}
    author_username: {type: string, example: marlow}
CategoryLists:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [your_categories, public_categories, other_categories, is_editor]
  properties:
    your_categories:
      type: array
      description: Owned by the caller, or by a group that they belong to directly.
      items: {$ref: "#/ListedCategory"}
    public_categories:
      type: array
      description: Owned by Guest User.
      items: {$ref: "#/ListedCategory"}
      example: [{node_id: 2200004, title: Rivers, author_user: 779713, author_username: Guest User}]
    other_categories:
      type: array
      description: All the rest, for editors.
      items: {$ref: "#/ListedCategory"}
      example: []
    is_editor: {$ref: "common.yaml#/Flag"}
CategoryAddition:
  type: object
  required: [category_id, node_id]
  properties:
    category_id: {$ref: "common.yaml#/PositiveIdInput"}
    node_id: {$ref: "common.yaml#/PositiveIdInput"}
AddedToCategory:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [category_title]
  properties:
    category_title: {type: string, example: Teas}
CategoryReference:
  type: object
  description: "`node_id` is the category."
  required: [node_id]
  properties:
    node_id: {$ref: "common.yaml#/PositiveIdInput"}
CategoryRemoval:
  allOf:
    - $ref: "#/CategoryReference"
  required: [member_id]
  properties:
    member_id: {$ref: "common.yaml#/PositiveIdInput"}
CategoryOrder:
  allOf:
    - $ref: "#/CategoryReference"
  required: [member_ids]
  properties:
    member_ids: {$ref: "common.yaml#/IdList"}
CategoryDescription:
  allOf:
    - $ref: "#/CategoryReference"
  properties:
    doctext: {type: string, description: Unchanged if left out., example: <p>Leaves and water.</p>}
CategorySettings:
  allOf:
    - $ref: "#/CategoryReference"
  description: >-
    `node_id` is the category. `author_user` is a user or usergroup; Guest User makes it public.
  properties:
    title:
      type: string
      description: Loses `[`, `]`, `<`, `>`, `|` and spare white space, and may not end up empty.
      maxLength: 240
      example: Black teas
    author_user: {$ref: "common.yaml#/OptionalIdInput"}
OwnerLookup:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [found]
  properties:
    found: {type: integer, minimum: 0, maximum: 1, example: 1}
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Virgil}
    type: {type: string, description: "`user` or `usergroup`.", example: user}
