ListedCategory:
  type: object
  description: A category and its owner.
  required: [node_id, title, author_user, author_username]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: What `add_to_category` takes as `category_id`.
      example: 2200030
    title: {type: string, description: "Unique among categories, in any case.", example: Elevenses}
    author_user:
      type: integer
      format: int64
      description: >-
        The id of the user or usergroup that owns it. 779713, Guest User, makes it public.
      example: 2200007
    author_username:
      type: string
      description: The owner's name, or `(unknown)` if the owner was deleted.
      example: kettle club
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
      description: Owned by Guest User, so that any member may add to them.
      items: {$ref: "#/ListedCategory"}
      example: [{node_id: 2200029, title: The sea, author_user: 779713, author_username: Guest User}]
    other_categories:
      type: array
      description: All the rest. Empty unless the caller is an editor.
      items: {$ref: "#/ListedCategory"}
      example: []
    is_editor:
      $ref: "common.yaml#/Flag"
      description: 1 if the caller is an editor or an admin, who may add to any category.
CategoryAddition:
  type: object
  required: [category_id, node_id]
  properties:
    category_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: The category to add to, as `list_categories` gives it.
      example: 2200029
    node_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: The node to add. It may be of any type that the caller can read.
      example: 2200034
AddedToCategory:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [category_title]
  properties:
    category_title:
      type: string
      description: The name of the category that now holds the node.
      example: The sea
CategoryReference:
  type: object
  required: [node_id]
  properties:
    node_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: The id of the category itself, not of a node in it.
      example: 2200030
CategoryRemoval:
  allOf:
    - $ref: "#/CategoryReference"
  required: [member_id]
  properties:
    member_id:
      $ref: "common.yaml#/PositiveIdInput"
      description: The node to take out. It is not deleted.
      example: 2200019
CategoryOrder:
  allOf:
    - $ref: "#/CategoryReference"
  required: [member_ids]
  properties:
    member_ids:
      $ref: "common.yaml#/IdList"
      description: >-
        The ids of the category's nodes in their new order. Any that are left out come after them.
      example: [2200019, 2200010]
CategoryDescription:
  allOf:
    - $ref: "#/CategoryReference"
  properties:
    doctext:
      type: string
      description: What the category is for, as HTML with bracket links. Unchanged if left out.
      example: <p>What to have at eleven.</p>
CategorySettings:
  allOf:
    - $ref: "#/CategoryReference"
  description: What is left out stays as it is.
  properties:
    title:
      type: string
      description: >-
        The new name. It loses `[`, `]`, `<`, `>`, `|` and spare white space, and may not end up
        empty.
      maxLength: 240
      example: Elevenses and tea
    author_user:
      $ref: "common.yaml#/OptionalIdInput"
      description: >-
        The id of the new owner, a user or usergroup. 779713, Guest User, makes it public. Null
        changes nothing.
      example: 2200007
OwnerLookup:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [found]
  properties:
    found:
      type: integer
      description: >-
        1 if a user or usergroup has the name. With 0, the three keys that describe it are absent.
      minimum: 0
      maximum: 1
      example: 1
    node_id:
      $ref: "common.yaml#/Id"
      description: What `update_category_settings` takes as `author_user`.
      example: 2200007
    title: {type: string, description: The name in its stored spelling., example: kettle club}
    type: {type: string, description: "`user` or `usergroup`.", example: usergroup}

HoldingCategory:
  allOf:
    - $ref: "#/ListedCategory"
  description: A category that holds the node, and what the caller may do about that.
  required: [is_public, can_remove]
  properties:
    is_public:
      $ref: "common.yaml#/Flag"
      description: 1 if Guest User owns it, so that any member may add to it.
    can_remove:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if the caller may use `remove_from_category` on it, as an editor, its owner or a direct
        member of the group that owns it.
      example: 1

NodeCategories:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [categories]
  properties:
    categories:
      type: array
      description: Sorted by title, whoever owns them.
      items: {$ref: "#/HoldingCategory"}
