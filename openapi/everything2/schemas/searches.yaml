NameMatches:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [results, count, scope, search_term]
  properties:
    results:
      type: array
      description: The users and usergroups that match, by title.
      items: {$ref: "#/NameMatch"}
    count:
      type: integer
      description: The length of `results`, not the number of all matches.
      example: 1
    scope:
      type: string
      description: The one that was searched, as asked for or by default.
      example: users
    search_term: {type: string, description: "`q` after trimming.", example: mar}
NameMatch:
  allOf:
    - $ref: "common.yaml#/NodeRef"
  description: A user or usergroup that matches.
  properties:
    alias:
      type: string
      description: >-
        The name that matched, if that account forwards its messages to this one. Only in the scope
        `message_recipients`.
AuthorWriteups:
  type: object
  description: One page of an author's writeups.
  required: [username, user_id, writeups, total, page, per_page, total_pages, orderby, can_see_rep,
    is_self, is_editor]
  properties:
    username:
      type: string
      description: The author's name in its stored spelling.
      example: marlow
    user_id: {$ref: "common.yaml#/Id", description: "The author's node id, which `get_user` takes."}
    writeups:
      type: array
      description: This page, without the texts. Empty past the last page.
      items: {$ref: "#/AuthorWriteup"}
    total:
      type: integer
      description: How many writeups match, on all pages together.
      example: 2
    page:
      type: integer
      format: int64
      description: The number of this page, counted from 1.
      example: 1
    per_page:
      type: integer
      description: The page size in force, which may differ from the one asked for.
      example: 50
    total_pages:
      type: integer
      description: The number of the last page, or 0 if there are no writeups.
      example: 1
    orderby:
      type: string
      description: As it was sent, even if it was not understood and the default was used.
      example: publishtime_desc
    can_see_rep:
      $ref: "common.yaml#/Flag"
      description: 1 if every writeup has its `reputation`, as for the author and editors.
      example: 1
    is_self: {$ref: "common.yaml#/Flag", description: 1 if the caller is the author., example: 1}
    is_editor: {$ref: "common.yaml#/Flag", description: 1 if the caller is an editor or an admin.}
AuthorWriteup:
  type: object
  description: A writeup without its text. Which keys it has depends on who asks.
  required: [node_id, title, parent_id, parent_title, writeup_type, cools, publishtime, hits]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: "`get_writeup` takes it, and gives the text."
      example: 2200011
    title:
      type: string
      description: Its e2node's title, then its type in parentheses.
      example: Lapsang souchong (thing)
    parent_id:
      $ref: "common.yaml#/OptionalId"
      description: The e2node that it is filed under. Null if that was deleted.
      example: 2200010
    parent_title:
      type: string
      nullable: true
      description: That e2node's title. Null if it was deleted.
      example: Lapsang souchong
    writeup_type:
      type: string
      description: A title from `list_writeup_types`, such as `idea`.
      example: thing
    cools: {$ref: "common.yaml#/Count", description: How many C!s it has received., example: 0}
    publishtime:
      $ref: "common.yaml#/SqlTime"
      description: When it was published, in UTC as `YYYY-MM-DD hh:mm:ss`.
    hits:
      $ref: "common.yaml#/Count"
      description: How often it was viewed. Only a seed sets this; reading it here adds nothing.
      example: 412
    reputation:
      type: integer
      description: >-
        Its upvotes less its downvotes. Sent to the author, editors, and whoever voted on it.
      example: 1
    hidden:
      $ref: "common.yaml#/Flag"
      description: 1 if it is kept out of `list_new_writeups`. Sent to the author and editors.
    upvotes:
      type: integer
      description: How many voted for it. Sent to the author alone.
      example: 2
    downvotes:
      type: integer
      description: How many voted against it, as a positive number. Sent to the author alone.
      example: 1
    user_vote:
      type: integer
      description: >-
        The caller's vote, 1 or -1, or null if they cast none. Sent to members other than the
        author.
      nullable: true
      example: 1
    has_note:
      $ref: "common.yaml#/Flag"
      description: 1 if it or its e2node has a note that is not the system's. Sent to editors.
AuthorNotFound:
  type: object
  description: The answer for a name that no user has.
  required: [error, username, writeups, total]
  properties:
    error:
      type: string
      description: Always `User not found`. Only this key tells the answer from an empty page.
      example: User not found
    username: {type: string, description: The name as it was sent., example: nobody}
    writeups:
      type: array
      description: Always empty in a refusal.
      items: {$ref: "#/AuthorWriteup"}
      maxItems: 0
      example: []
    total: {type: integer, description: Always 0 in a refusal., example: 0}
NodeList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [nodes, total, offset, page_size, type_name, type_id, filter_user_name, filter_user_not]
  properties:
    nodes:
      type: array
      description: One page, in the order asked for and then by rising id.
      items: {$ref: "#/ListedNode"}
    total:
      $ref: "common.yaml#/Count"
      description: How many nodes match, on all pages together.
      example: 1
    offset: {type: integer, format: int64, description: How many were skipped., example: 0}
    page_size:
      type: integer
      description: 100 for admins, 75 for editors and 60 for developers. It cannot be chosen.
      example: 75
    type_name:
      type: string
      description: >-
        What `type_id` stands for, or `unknown` if it is no type's id. The list is then empty.
      example: document
    type_id:
      type: integer
      format: int64
      description: The one that was sent, even if it is no type's.
      example: 3
    filter_user_name:
      type: string
      nullable: true
      description: The stored name of `filter_user`. Null if it was not sent or names nobody.
      example: null
    filter_user_not:
      $ref: "common.yaml#/Flag"
      description: 1 if the request asked for the nodes that are not by that user.
ListedNode:
  type: object
  description: A node without its text.
  required: [node_id, title, author_user, author_name, createtime, can_edit]
  properties:
    node_id:
      $ref: "common.yaml#/Id"
      description: "`get_node` takes it, and gives the rest."
      example: 2200008
    title: {type: string, description: "The node's name, as it is stored.", example: House rules}
    author_user:
      $ref: "common.yaml#/Id"
      description: The id of the user or usergroup that owns it.
      example: 2200002
    author_name:
      type: string
      description: The owner's name, or `(unknown)` if the owner was deleted.
      example: odile
    createtime:
      $ref: "common.yaml#/SqlTime"
      description: When the node was made, in UTC as `YYYY-MM-DD hh:mm:ss`.
    can_edit:
      $ref: "common.yaml#/Flag"
      description: >-
        1 if the caller is its author or an admin. An editor may be allowed to edit it even with 0.
      example: 1
