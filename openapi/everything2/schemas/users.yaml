User:
  allOf:
    - $ref: "nodes.yaml#/NodeBase"
  description: A user's public page. A key that is not required is left out when empty or zero.
  required: [type, doctext, experience, GP, level, leveltitle, numcools, is_online]
  properties:
    title: {type: string, example: marlow}
    type: {type: string, enum: [user]}
    doctext: {type: string, description: The homenode's HTML., example: <p>I write about tea.</p>}
    experience: {type: integer, format: int64, example: 340}
    GP: {type: integer, format: int64, example: 150}
    level: {type: integer, example: 2}
    leveltitle: {type: string, example: Acolyte}
    numcools: {type: integer, description: C!s that the user has given., example: 4}
    numwriteups: {type: integer, example: 11}
    is_online: {$ref: "common.yaml#/Flag"}
    lasttime: {$ref: "common.yaml#/Time"}
    mission: {type: string, example: One note for every tea}
    missions: {type: string, description: Repeats `mission`., example: One note for every tea}
    motto: {type: string, example: Steep longer}
    specialties: {type: string, example: Oolongs}
    employment: {type: string, example: The corner shop}
    message_forward_to: {$ref: "common.yaml#/NodeRef"}
    bookmarks:
      type: array
      description: In the order that the user chose, and otherwise by title.
      items: {$ref: "common.yaml#/NodeRef"}
    groups: {type: array, items: {$ref: "common.yaml#/NodeRef"}}
UserFound:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [user_id, username]
  properties:
    user_id: {$ref: "common.yaml#/Id"}
    username: {type: string, example: marlow}
ProfileChanges:
  type: object
  description: An empty string clears a field.
  required: [node_id]
  properties:
    node_id: {$ref: "common.yaml#/IdInput"}
    realname: {type: string, maxLength: 1000}
    email: {type: string, maxLength: 254}
    passwd: {type: string, description: Blank keeps the password., maxLength: 1024}
    user_doctext: {type: string}
    mission: {type: string, maxLength: 10000}
    specialties: {type: string, maxLength: 10000}
    employment: {type: string, maxLength: 10000}
    motto: {type: string, maxLength: 10000}
    remove_image: {$ref: "common.yaml#/FlagInput"}
    bookmark_remove: {$ref: "common.yaml#/IdList"}
    bookmark_order: {$ref: "common.yaml#/IdList"}
  example: {node_id: 2200001, motto: Steep longer}
ProfileChanged:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [changes]
  properties:
    changes:
      type: array
      description: Names what was sent, whether or not it differed.
      items: {type: string}
      example: [motto, "bookmarks_reordered:3"]
Sanctity:
  allOf:
    - $ref: "common.yaml#/BooleanOk"
  required: [username, sanctity]
  properties:
    username: {type: string, example: marlow}
    sanctity: {$ref: "common.yaml#/Count"}
Availability:
  type: object
  required: [available, username]
  properties:
    available: {type: boolean}
    username: {type: string, description: The name as it was sent., example: marlow}
    reason: {type: string, description: Only for a name that nobody may have., enum: [invalid_format]}
  example: {available: true, username: marlow}
