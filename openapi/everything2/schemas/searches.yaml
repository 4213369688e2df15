NameMatches:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [results, count, scope, search_term]
  properties:
    results: {type: array, items: {$ref: "#/NameMatch"}}
    count: {type: integer, description: The length of `results`., example: 1}
    scope: {type: string, example: users}
    search_term: {type: string, example: mar}
NameMatch:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  properties:
    alias: {type: string, description: "The name that matched, if it forwards to this one."}
AuthorWriteups:
  type: object
  required: [username, user_id, writeups, total, page, per_page, total_pages, orderby, can_see_rep,
    is_self, is_editor]
  properties:
    username: {type: string, example: marlow}
    user_id: {$ref: "common.yaml#/Id"}
    writeups: {type: array, items: {$ref: "#/AuthorWriteup"}}
    total: {type: integer, example: 1}
    page: {type: integer, format: int64, example: 1}
    per_page: {type: integer, example: 50}
    total_pages: {type: integer, example: 1}
    orderby: {type: string, description: As it was sent., example: publishtime_desc}
    can_see_rep: {$ref: "common.yaml#/Flag"}
    is_self: {$ref: "common.yaml#/Flag"}
    is_editor: {$ref: "common.yaml#/Flag"}
AuthorWriteup:
  type: object
  description: |
    | Keys | Sent to |
    |---|---|
    | `reputation` | The author, editors, and whoever voted on it |
    | `hidden` | The author and editors |
    | `upvotes`, `downvotes` | The author |
    | `user_vote` | Members other than the author |
    | `has_note` | Editors |
  required: [node_id, title, parent_id, parent_title, writeup_type, cools, publishtime, hits]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: Lapsang souchong (thing)}
    parent_id: {$ref: "common.yaml#/OptionalId"}
    parent_title: {type: string, nullable: true, example: Lapsang souchong}
    writeup_type: {type: string, example: thing}
    cools: {$ref: "common.yaml#/Count"}
    publishtime: {$ref: "common.yaml#/SqlTime"}
    hits: {$ref: "common.yaml#/Count"}
    reputation: {type: integer, example: 2}
    hidden: {$ref: "common.yaml#/Flag"}
    upvotes: {type: integer}
    downvotes: {type: integer}
    user_vote: {type: integer, description: "1, -1 or null.", nullable: true, example: 1}
    has_note: {$ref: "common.yaml#/Flag"}
AuthorNotFound:
  type: object
  required: [error, username, writeups, total]
  properties:
    error: {type: string, example: User not found}
    username: {type: string, example: nobody}
    writeups: {type: array, items: {$ref: "#/AuthorWriteup"}, maxItems: 0, example: []}
    total: {type: integer, example: 0}
NodeList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [nodes, total, offset, page_size, type_name, type_id, filter_user_name, filter_user_not]
  properties:
    nodes: {type: array, items: {$ref: "#/ListedNode"}}
    total: {$ref: "common.yaml#/Count"}
    offset: {type: integer, format: int64, example: 0}
    page_size: {type: integer, example: 75}
    type_name: {type: string, example: document}
    type_id: {type: integer, format: int64, example: 3}
    filter_user_name: {type: string, nullable: true, example: null}
    filter_user_not: {$ref: "common.yaml#/Flag"}
ListedNode:
  type: object
  required: [node_id, title, author_user, author_name, createtime, can_edit]
  properties:
    node_id: {$ref: "common.yaml#/Id"}
    title: {type: string, example: House rules}
    author_user: {$ref: "common.yaml#/Id"}
    author_name: {type: string, example: marlow}
    createtime: {$ref: "common.yaml#/SqlTime"}
    can_edit: {$ref: "common.yaml#/Flag"}
