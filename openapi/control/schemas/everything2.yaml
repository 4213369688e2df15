Everything2Seed:
  type: object
  description: Guest User, the bots and the staff groups always exist.
  additionalProperties: false
  properties:
    users: {type: array, items: {$ref: "#/Everything2User"}}
    usergroups: {type: array, items: {$ref: "#/Everything2Usergroup"}}
    documents: {type: array, items: {$ref: "#/Everything2Document"}}
    e2nodes: {type: array, items: {$ref: "#/Everything2E2node"}}
    writeups: {type: array, items: {$ref: "#/Everything2Writeup"}}
    softlinks: {type: array, items: {$ref: "#/Everything2Softlink"}}
    drafts: {type: array, items: {$ref: "#/Everything2Draft"}}
    votes: {type: array, items: {$ref: "#/Everything2Vote"}}
    cools: {type: array, items: {$ref: "#/Everything2Cool"}}
    editor_cools: {type: array, items: {$ref: "#/Everything2Pick"}}
    bookmarks: {type: array, items: {$ref: "#/Everything2Pick"}}
    polls: {type: array, items: {$ref: "#/Everything2Poll"}}
    categories: {type: array, items: {$ref: "#/Everything2Category"}}
    suspensions: {type: array, items: {$ref: "#/Everything2Suspension"}}
    rooms: {type: array, items: {$ref: "#/Everything2Room"}}
    messages: {type: array, items: {$ref: "#/Everything2Message"}}
    macros: {type: array, items: {$ref: "#/Everything2Macro"}}
Everything2Ids:
  type: object
  description: Node ids by title.
  required: [users, usergroups, documents, e2nodes, writeups, drafts, polls, categories, rooms]
  properties:
    users: {$ref: "#/Everything2Titles"}
    usergroups: {$ref: "#/Everything2Titles"}
    documents: {$ref: "#/Everything2Titles"}
    e2nodes: {$ref: "#/Everything2Titles"}
    writeups: {$ref: "#/Everything2Titles"}
    drafts: {$ref: "#/Everything2Titles"}
    polls: {$ref: "#/Everything2Titles"}
    categories: {$ref: "#/Everything2Titles"}
    rooms: {$ref: "#/Everything2Titles"}
Everything2Titles: {type: object, additionalProperties: {type: integer, format: int64}}
Everything2Title: {type: string, pattern: '\S', maxLength: 240}
Everything2Amount: {type: integer, minimum: 0, maximum: 1000000000}
Everything2User:
  type: object
  additionalProperties: false
  required: [title]
  properties:
    title: {$ref: "#/Everything2Title"}
    passwd: {$ref: "seed.yaml#/Password"}
    roles:
      type: array
      items: {type: string, enum: [admin, editor, chanop, developer, clientdev]}
    level:
      type: integer
      description: Grants the experience and the writeup count that the level takes.
      minimum: 0
      maximum: 100
    experience: {$ref: "#/Everything2Amount"}
    GP: {$ref: "#/Everything2Amount"}
    votesleft: {$ref: "#/Everything2Amount"}
    cools: {$ref: "#/Everything2Amount"}
    tokens: {$ref: "#/Everything2Amount"}
    easter_eggs: {$ref: "#/Everything2Amount"}
    gp_opt_out: {type: boolean}
    infravision: {type: boolean}
    personal_links: {type: array, description: May exceed the limits., items: {type: string}}
    message_forward_to: {type: string, description: A user or usergroup.}
    email: {type: string, maxLength: 254}
    realname: {type: string}
    doctext: {type: string}
    mission: {type: string}
    motto: {type: string}
    specialties: {type: string}
    employment: {type: string}
Everything2Usergroup:
  type: object
  description: Naming a built-in group adds members to it.
  additionalProperties: false
  required: [title]
  properties:
    title: {$ref: "#/Everything2Title"}
    doctext: {type: string}
    owner: {type: string}
    members: {type: array, description: Users and usergroups., maxItems: 10000, items: {type: string}}
Everything2Document:
  type: object
  additionalProperties: false
  required: [title]
  properties:
    title: {$ref: "#/Everything2Title"}
    author: {type: string, description: "`gods` if left out."}
    doctext: {type: string}
Everything2E2node:
  type: object
  additionalProperties: false
  required: [title]
  properties:
    title: {$ref: "#/Everything2Title"}
    createdby: {type: string}
Everything2Writeup:
  type: object
  description: "`title` is that of its e2node, which is made if it is new."
  additionalProperties: false
  required: [title, author]
  properties:
    title: {$ref: "#/Everything2Title"}
    author: {type: string}
    writeuptype: {type: string, description: "`thing` if left out."}
    doctext: {type: string}
    notnew: {type: boolean}
    hits: {$ref: "#/Everything2Amount"}
Everything2Softlink:
  type: object
  additionalProperties: false
  required: [from, to]
  properties:
    from: {type: string, description: An e2node.}
    to: {type: string, description: "An e2node, document or user."}
    hits: {type: integer, description: 1 if left out., minimum: 1, maximum: 1000000000}
Everything2Room:
  type: object
  additionalProperties: false
  required: [title]
  properties:
    title: {type: string, pattern: '\S', maxLength: 80}
    locked: {type: boolean, description: Only admins enter a locked room.}
    doctext: {type: string}
Everything2Message:
  type: object
  description: It is sent as `POST /messages/create` would send it.
  additionalProperties: false
  required: [from, to, message]
  properties:
    from: {type: string, description: A user.}
    to: {type: string, description: A usergroup or user.}
    message: {type: string, minLength: 1, maxLength: 512}
Everything2Macro:
  type: object
  description: What `/macro NAME` runs for an editor.
  additionalProperties: false
  required: [user, name, text]
  properties:
    user: {type: string}
    name: {type: string, pattern: '^\S+$', maxLength: 80}
    text:
      type: string
      description: Lines of chatter, in which `$1` to `$9` stand for the words after the name.
      pattern: '\S'
      maxLength: 2000
Everything2Suspension:
  type: object
  additionalProperties: false
  required: [user, type]
  properties:
    user: {type: string}
    type:
      type: string
      enum: [chat, room, topic, changeroom, vote, cool, writeup, homenodepic, email]
    seconds: {type: integer, description: Indefinite if left out., minimum: 1, maximum: 1000000000}
Everything2Draft:
  type: object
  additionalProperties: false
  required: [title, author]
  properties:
    title: {$ref: "#/Everything2Title"}
    author: {type: string}
    doctext: {type: string}
    status: {type: string, enum: [private, shared, findable, review, public, removed]}
Everything2Cool:
  type: object
  additionalProperties: false
  required: [writeup, user]
  properties:
    writeup: {type: string, description: "Its whole title, such as `Tea (thing)`."}
    user: {type: string}
Everything2Vote:
  allOf:
    - $ref: "#/Everything2Cool"
  properties:
    weight: {type: integer, description: 1 if left out., enum: [1, -1]}
Everything2Pick:
  type: object
  additionalProperties: false
  required: [node, user]
  properties:
    node: {type: string, description: "An e2node, writeup, document or user."}
    user: {type: string}
Everything2Poll:
  type: object
  additionalProperties: false
  required: [title]
  properties:
    title: {$ref: "#/Everything2Title"}
    author: {type: string, description: "`gods` if left out."}
    question: {type: string, description: The title if left out.}
    options: {type: array, description: Yes and No if left out., minItems: 1, items: {type: string}}
    status: {type: string, enum: [new, current, open, closed]}
    multiple: {type: boolean, description: Whether a member may vote more than once.}
    votes: {type: array, items: {$ref: "#/Everything2Ballot"}}
Everything2Ballot:
  type: object
  additionalProperties: false
  required: [user, choice]
  properties:
    user: {type: string}
    choice: {type: integer, description: Counts the options from 0., minimum: 0, maximum: 1000000}
Everything2Category:
  type: object
  additionalProperties: false
  required: [title]
  properties:
    title: {$ref: "#/Everything2Title"}
    owner: {type: string, description: "A user or usergroup. Guest User, the default, makes it public."}
    doctext: {type: string}
    members: {type: array, description: "E2nodes, writeups, documents and users.", items: {type: string}}
