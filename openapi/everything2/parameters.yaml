# The examples are the demo's ids, from triptych/everything2/demo.yaml.
NodeId: &id
  name: id
  in: path
  required: true
  description: The id of a node of any type. Anything but digits matches no route.
  schema: {type: integer, format: int64, minimum: 0}
  example: 2200008
UserId:
  <<: *id
  description: The user's `node_id`. `lookup_user` finds it from a name.
  example: 2200001
UsergroupId:
  <<: *id
  description: The group's `node_id`. `find_usergroup` finds it from a name.
  example: 2200007
E2nodeId:
  <<: *id
  description: The e2node's `node_id`, not that of a writeup in it. `find_e2node` finds it.
  example: 2200010
WriteupId:
  <<: *id
  description: The writeup's own `node_id`, not that of its e2node.
  example: 2200011
OthersWriteupId:
  <<: *id
  description: The `node_id` of a writeup by someone other than the caller.
  example: 2200016
RatedWriteupId:
  <<: *id
  description: The `node_id` of the writeup that the caller voted on or gave a C!.
  example: 2200020
OwnDraftId:
  <<: *id
  description: The `node_id` of one of the caller's own drafts, as `list_drafts` gives it.
  example: 2200025
IgnoredId:
  <<: *id
  description: The `node_id` of the user or usergroup that the caller ignores or hides.
  example: 2200033
PositiveId: &positive_id
  <<: *id
  description: The id of a node of any type. Anything but a positive number is a 400.
  schema: {type: integer, format: int64, minimum: 1}
  example: 2200010
DraftId:
  <<: *positive_id
  description: The draft's `node_id`. Anything but a positive number is a 400.
  example: 2200025
SavedNodeId:
  <<: *positive_id
  description: The id of the node whose text was saved, usually a draft. It is no `autosave_id`.
  example: 2200025
VersionId:
  <<: *positive_id
  description: The version's `autosave_id`, not the id of its node.
  example: 1
NodeType: &type
  name: type
  in: path
  required: true
  description: The kind of node, such as `user`, `document` or `e2node`, in any case.
  schema: {type: string, minLength: 1}
  example: document
UserType: {<<: *type, description: Must be `user`., example: user}
UsergroupType: {<<: *type, description: Must be `usergroup`., example: usergroup}
E2nodeType: {<<: *type, description: Must be `e2node`., example: e2node}
WriteupType: {<<: *type, description: Must be `writeup`., example: writeup}
NodeTitle: &title
  name: title
  in: path
  required: true
  description: The node's whole title, in any case.
  schema: {type: string, minLength: 1}
  example: House rules
UserTitle: {<<: *title, description: "The username, in any case.", example: marlow}
UsergroupTitle: {<<: *title, description: "The group's name, in any case.", example: kettle club}
E2nodeTitle: {<<: *title, description: "The whole topic, in any case.", example: Lapsang souchong}
WriteupTitle:
  <<: *title
  description: The e2node's title, then the writeup's type in parentheses. It matches in any case.
  example: Lapsang souchong (thing)
Offset:
  name: offset
  in: query
  description: How many items to skip before the page begins. A negative number counts as 0.
  schema: {type: integer, format: int64, default: 0}
  x-adjust: {min: 0, invalid: 0}
