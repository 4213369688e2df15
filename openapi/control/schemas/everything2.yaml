Everything2Seed:
  type: object
  description: >-
    The lists load in this order. Items name each other, and what is stored, by title in any case.
    Guest User, the bots and the staff groups always exist.
  additionalProperties: false
  properties:
    users:
      type: array
      description: The accounts. They need no activation.
      items: {$ref: "#/Everything2User"}
    usergroups:
      type: array
      description: Groups, which may hold each other whatever their order.
      items: {$ref: "#/Everything2Usergroup"}
    documents:
      type: array
      description: Pages outside any e2node.
      items: {$ref: "#/Everything2Document"}
    e2nodes:
      type: array
      description: >-
        Topics. List one only to choose its id or its creator, or to leave it without writeups.
      items: {$ref: "#/Everything2E2node"}
    writeups:
      type: array
      description: Published at the time of loading, and filed in this order.
      items: {$ref: "#/Everything2Writeup"}
    softlinks:
      type: array
      description: Where readers went on to from an e2node. No operation makes these.
      items: {$ref: "#/Everything2Softlink"}
    firmlinks:
      type: array
      description: Where editors point an e2node's readers.
      items: {$ref: "#/Everything2Firmlink"}
    drafts:
      type: array
      description: Texts that are not yet published.
      items: {$ref: "#/Everything2Draft"}
    votes:
      type: array
      description: Votes on writeups. They cost the voter nothing.
      items: {$ref: "#/Everything2Vote"}
    cools:
      type: array
      description: C!s on writeups. They cost nothing, pay no experience and send no message.
      items: {$ref: "#/Everything2Cool"}
    editor_cools:
      type: array
      description: >-
        Editors' picks. A node has one at most, so the last wins. The user need not be an editor.
      items: {$ref: "#/Everything2Pick"}
    bookmarks:
      type: array
      description: Nodes that users list on their pages. Nobody is told of them.
      items: {$ref: "#/Everything2Pick"}
    polls:
      type: array
      description: Questions to the community, with their votes. Loading one notifies nobody.
      items: {$ref: "#/Everything2Poll"}
    categories:
      type: array
      description: Ordered lists of nodes. No operation makes one from nothing.
      items: {$ref: "#/Everything2Category"}
    weblog_entries:
      type: array
      description: Nodes that usergroups recommend.
      items: {$ref: "#/Everything2WeblogEntry"}
    node_notes:
      type: array
      description: Editors' remarks on nodes. They notify nobody.
      items: {$ref: "#/Everything2NodeNote"}
    suspensions:
      type: array
      description: Activities that users are barred from.
      items: {$ref: "#/Everything2Suspension"}
    rooms:
      type: array
      description: Chat rooms. Every user begins outside them.
      items: {$ref: "#/Everything2Room"}
    messages:
      type: array
      description: Private messages, oldest first.
      items: {$ref: "#/Everything2Message"}
    macros:
      type: array
      description: Saved lines of chatter, under any name.
      items: {$ref: "#/Everything2Macro"}
    notifications:
      type: array
      description: News for subscribers, oldest first.
      items: {$ref: "#/Everything2Notification"}
    deletions:
      type: array
      description: Nodes to delete once all else has loaded, so that `resurrect_node` finds them.
      items: {$ref: "#/Everything2Deletion"}
Everything2Ids:
  type: object
  description: The node ids of what was added to Everything2.
  required: [users, usergroups, documents, e2nodes, writeups, drafts, polls, categories, rooms]
  properties:
    users: {$ref: "#/Everything2Titles", description: By username.}
    usergroups:
      $ref: "#/Everything2Titles"
      description: By name, including any built-in group that the seed added members to.
    documents: {$ref: "#/Everything2Titles", description: "By title, as the seed spelt it."}
    e2nodes:
      $ref: "#/Everything2Titles"
      description: By title, including that of every writeup in the seed.
    writeups:
      $ref: "#/Everything2Titles"
      description: >-
        By whole title, such as `Tea (thing)`. Of several with one title, the last is given.
    drafts:
      $ref: "#/Everything2Titles"
      description: By the title that each got, which may be cleaned or numbered.
    polls: {$ref: "#/Everything2Titles", description: "By title, not by question."}
    categories: {$ref: "#/Everything2Titles", description: "By title, as the seed spelt it."}
    rooms: {$ref: "#/Everything2Titles", description: "By title, after trimming."}
Everything2Titles: {type: object, additionalProperties: {type: integer, format: int64}}
Everything2Title: {type: string, pattern: '\S', maxLength: 240}
Everything2Amount: {type: integer, minimum: 0, maximum: 1000000000}
Everything2NodeId:
  type: integer
  format: int64
  description: Those up to 2200000 are kept for the built-in nodes.
  minimum: 2200001
  maximum: 999999999999
Everything2RowId: {type: integer, format: int64, minimum: 1, maximum: 999999999999}
Everything2User:
  type: object
  description: An account. Amounts that are left out are 0, switches off and texts empty.
  additionalProperties: false
  required: [title]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: A fixed `node_id`, which no node may have yet. A new one if left out.
    title:
      $ref: "#/Everything2Title"
      description: >-
        The username. No other user may have it, and `check_username` must not call it
        `invalid_format`. Unlike at signup, it may be that of a group or resemble another user's.
    passwd:
      $ref: "seed.yaml#/Password"
      description: In plain text. Without one, nobody can log in as this user.
    roles:
      type: array
      description: Each puts the user in that role's built-in group. `admin` includes the others.
      items: {type: string, enum: [admin, editor, chanop, developer, clientdev]}
    level:
      type: integer
      description: Grants the experience and the writeup count that the level takes.
      minimum: 0
      maximum: 100
    experience:
      $ref: "#/Everything2Amount"
      description: >-
        Points (XP), in place of those that `level` grants. Too few of them lower the level.
    GP:
      $ref: "#/Everything2Amount"
      description: The balance of the currency that the gift shop and the wheel take.
    votesleft:
      $ref: "#/Everything2Amount"
      description: >-
        The votes to cast today. From level 1 on, the next day (UTC) replaces them with the
        allowance.
    cools:
      $ref: "#/Everything2Amount"
      description: >-
        The C!s to give today. From level 4 on, the next day (UTC) replaces them with the allowance.
    tokens:
      $ref: "#/Everything2Amount"
      description: How many the user holds. Setting the topic takes one.
    easter_eggs:
      $ref: "#/Everything2Amount"
      description: How many the user holds, to give away or to spend on commands such as `/hug`.
    gp_opt_out:
      type: boolean
      description: Sets the preference `GPoptout`, with which the user neither gains nor spends GP.
    costume:
      type: string
      description: What the chat rooms call the user in season, by the rules of `buy_costume`.
    picture:
      type: boolean
      description: If true, the user has a plain grey picture, which waits for review.
    infravision: {type: boolean, description: Lets the user see those who are cloaked.}
    locked:
      type: boolean
      description: Bars the account from logging in, until an admin unlocks it.
    ignores:
      type: array
      description: The names of the usergroups, or else users, whose messages this user blocks.
      items: {type: string}
    subscriptions:
      type: array
      description: The kinds of notification that the user gets. Only editors hear of `node_notes`.
      items: {type: string, enum: [polls, node_notes]}
    personal_links:
      type: array
      description: >-
        Titles for the user's sidebar. They may exceed the API's limits, and need not name a node.
      items: {type: string}
    message_forward_to:
      type: string
      description: The name of the user or usergroup that gets this user's messages.
    email:
      type: string
      description: >-
        It is not checked, and no answer shows it. While the account is locked, nobody can sign up
        with it.
      maxLength: 254
    realname: {type: string, description: The name outside the site. No answer shows it.}
    doctext: {type: string, description: "The text of the user's page, as HTML with bracket links."}
    mission: {type: string, description: What the user means to do on the site. Anyone can read it.}
    motto: {type: string, description: A saying on the user's public page.}
    specialties: {type: string, description: What the user knows about. Anyone can read it.}
    employment: {type: string, description: Where the user works or studies. Anyone can read it.}
Everything2Usergroup:
  type: object
  description: >-
    Naming a built-in group adds members to it. It then takes no `id`, and keeps its text.
  additionalProperties: false
  required: [title]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: A fixed `node_id`, which no node may have yet. A new one if left out.
    title:
      $ref: "#/Everything2Title"
      description: The group's name, which no other group may have unless it is built in.
    doctext: {type: string, description: "What the group is for, as HTML with bracket links."}
    owner:
      type: string
      description: >-
        The name of the user who manages it. This does not make them a member. Nobody if left out.
    members:
      type: array
      description: The names of users, or else of usergroups, in order.
      maxItems: 10000
      items: {type: string}
Everything2Document:
  type: object
  description: A page outside any e2node.
  additionalProperties: false
  required: [title]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: A fixed `node_id`, which no node may have yet. A new one if left out.
    title: {$ref: "#/Everything2Title", description: "No other document may have it, in any case."}
    author: {type: string, description: The name of a user or usergroup. `gods` if left out.}
    doctext:
      type: string
      description: The page's text, as HTML with bracket links. Empty if left out.
Everything2E2node:
  type: object
  description: A topic that writeups are filed under.
  additionalProperties: false
  required: [title]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: A fixed `node_id`, which no node may have yet. A new one if left out.
    title: {$ref: "#/Everything2Title", description: "No other e2node may have it, in any case."}
    createdby:
      type: string
      description: The name of a user or usergroup. Content Editors if left out.
Everything2Writeup:
  type: object
  description: A published text.
  additionalProperties: false
  required: [title, author]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: >-
        A fixed `node_id` for the writeup, which no node may have yet. To fix that of its e2node,
        list it under `e2nodes`.
    title:
      $ref: "#/Everything2Title"
      description: >-
        That of its e2node, which is made if it is new. The writeup's own gains its type in
        parentheses.
    author: {type: string, description: "The name of a user, whose count of writeups it adds to."}
    writeuptype:
      type: string
      description: A title from `list_writeup_types`. `thing` if left out.
    doctext:
      type: string
      description: The whole text, as HTML with bracket links. Empty if left out.
    notnew:
      type: boolean
      description: If true, `list_new_writeups` hides it from all but editors.
    hits:
      $ref: "#/Everything2Amount"
      description: The views that `list_user_writeups` reports for it. 0 if left out.
Everything2Softlink:
  type: object
  description: A path that readers took. It leads one way.
  additionalProperties: false
  required: [from, to]
  properties:
    from: {type: string, description: The title of the e2node that shows the link.}
    to:
      type: string
      description: The title of an e2node, document or user, tried in that order.
    hits:
      type: integer
      description: How often it was taken, which orders the links. 1 if left out.
      minimum: 1
      maximum: 1000000000
Everything2Firmlink:
  type: object
  description: A pointer that an editor set.
  additionalProperties: false
  required: [from, to]
  properties:
    from: {type: string, description: The title of the e2node that shows the link.}
    to: {type: string, description: "The title of a document, e2node or user, tried in that order."}
    note: {type: string, description: A few words to show beside the link., maxLength: 1000}
Everything2Room:
  type: object
  description: A chat room.
  additionalProperties: false
  required: [title]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: A fixed `room_id`, which no node may have yet. A new one if left out.
    title:
      type: string
      description: No other room may have it. `outside` and `go outside` are reserved.
      pattern: '\S'
      maxLength: 80
    locked:
      type: boolean
      description: Only admins enter a locked room, and only they and those inside hear it.
    doctext: {type: string, description: What the room is for. No answer shows it.}
Everything2Message:
  type: object
  description: It is sent as `POST /messages/create` would send it.
  additionalProperties: false
  required: [from, to, message]
  properties:
    id:
      $ref: "#/Everything2RowId"
      description: >-
        A fixed `message_id` for the sender's outbox copy. The recipients' copies take the next
        ones, and no message may have any of them yet.
    from: {type: string, description: The name of a user or a bot.}
    to:
      type: string
      description: The name of a usergroup that the sender is in, or else of a user.
    message:
      type: string
      description: The text to deliver, which is stored as it is typed.
      minLength: 1
      maxLength: 512
Everything2Macro:
  type: object
  description: What `/macro NAME` runs for an editor.
  additionalProperties: false
  required: [user, name, text]
  properties:
    user: {type: string, description: The name of the user who keeps it. Only an editor can run it.}
    name:
      type: string
      description: >-
        The word after `/macro`, in any case. With `/say` lines, the macro runs only if this has
        nothing but letters, digits, `_` and `-`.
      pattern: '^\S+$'
      maxLength: 80
    text:
      type: string
      description: >-
        Lines such as `/say /msg $1 Please read $2+`, as Everything2's `post_chatter` describes
        them. Without a `/say` line, each is chatter in which `$1` to `$9` are filled in.
      pattern: '\S'
      maxLength: 2000
Everything2Deletion:
  type: object
  description: A node that is deleted at the time of loading. Its copy is kept for 30 days.
  additionalProperties: false
  required: [node, type]
  properties:
    node:
      type: string
      description: Its whole title, such as `Tea (thing)`. Of several with one, the oldest is meant.
    type:
      type: string
      description: The kind of node. A built-in node cannot be deleted.
      enum: [user, usergroup, document, e2node, writeup, draft, e2poll, category, room]

Everything2Suspension:
  type: object
  description: It begins at the time of loading, and names nobody as having imposed it.
  additionalProperties: false
  required: [user, type]
  properties:
    user: {type: string, description: The name of the user who is barred.}
    type:
      type: string
      description: >-
        The activity. `room` is creating rooms, and `writeup` publishing. `homenodepic` and `email`
        have no effect here.
      enum: [chat, room, topic, changeroom, vote, cool, writeup, homenodepic, email]
    seconds:
      type: integer
      description: How long it lasts. Until it is lifted, if left out.
      minimum: 1
      maximum: 1000000000
Everything2Draft:
  type: object
  description: An unpublished text.
  additionalProperties: false
  required: [title, author]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: A fixed `node_id`, which no node may have yet. A new one if left out.
    title: {$ref: "#/Everything2Title", description: Cleaned and numbered as by `create_draft`.}
    author: {type: string, description: The name of the user whose draft it is.}
    doctext:
      type: string
      description: The text as it is now, as HTML with bracket links. Empty if left out.
    status:
      type: string
      description: "`private` if left out. An editor can republish one that is `removed`."
      enum: [private, shared, findable, review, public, removed]
    versions:
      type: array
      description: The texts that it had before, oldest first, as its author's autosaves.
      maxItems: 20
      items: {$ref: "#/Everything2Version"}
Everything2Version:
  type: object
  description: An earlier text of a draft.
  additionalProperties: false
  required: [doctext]
  properties:
    id:
      $ref: "#/Everything2RowId"
      description: >-
        A fixed `autosave_id`, which no version may have yet. The history is ordered by it.
    doctext:
      type: string
      description: What restoring this version brings back, as HTML with bracket links.
Everything2Cool:
  type: object
  description: A user's verdict on a writeup.
  additionalProperties: false
  required: [writeup, user]
  properties:
    writeup:
      type: string
      description: >-
        Its whole title, such as `Tea (thing)`. Of several with that title, the one with the lowest
        id.
    user:
      type: string
      description: The name of the user who gives it, who may not be the writeup's author.
Everything2Vote:
  allOf:
    - $ref: "#/Everything2Cool"
  properties:
    weight: {type: integer, description: 1 for up or -1 for down. 1 if left out., enum: [1, -1]}
Everything2Pick:
  type: object
  description: A node that a user has singled out.
  additionalProperties: false
  required: [node, user]
  properties:
    node:
      type: string
      description: The title of an e2node, writeup, document or user, tried in that order.
    user: {type: string, description: The name of the user who picked it.}
Everything2Poll:
  type: object
  description: A question with fixed answers.
  additionalProperties: false
  required: [title]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: A fixed `poll_id`, which no node may have yet. A new one if left out.
    title: {$ref: "#/Everything2Title", description: "A short name, which no other poll may have."}
    author: {type: string, description: The name of a user or usergroup. `gods` if left out.}
    question: {type: string, description: What voters are asked. The title if left out.}
    options:
      type: array
      description: The answers, to which nothing is added. Yes and No if left out.
      minItems: 1
      items: {type: string}
    status:
      type: string
      description: "`new` if left out. Members can vote while it is `current` or `open`."
      enum: [new, current, open, closed]
    multiple: {type: boolean, description: Whether a member may vote more than once.}
    votes:
      type: array
      description: They are counted whatever the status.
      items: {$ref: "#/Everything2Ballot"}
Everything2Ballot:
  type: object
  description: One vote in a poll.
  additionalProperties: false
  required: [user, choice]
  properties:
    user:
      type: string
      description: The name of the voter, who may vote again only if the poll is `multiple`.
    choice:
      type: integer
      description: The place of the answer in `options`, counted from 0.
      minimum: 0
      maximum: 1000000
Everything2Category:
  type: object
  description: An ordered list of nodes.
  additionalProperties: false
  required: [title]
  properties:
    id:
      $ref: "#/Everything2NodeId"
      description: A fixed `node_id`, which no node may have yet. A new one if left out.
    title: {$ref: "#/Everything2Title", description: "No other category may have it, in any case."}
    owner:
      type: string
      description: The name of a user or usergroup. Guest User, the default, makes it public.
    doctext: {type: string, description: "What the category is for, as HTML with bracket links."}
    members:
      type: array
      description: >-
        The titles of its nodes, in order. Each is an e2node, writeup, document or user, tried in
        that order.
      items: {type: string}
Everything2WeblogEntry:
  type: object
  description: It is posted as `POST /weblog/{id}` would post it.
  additionalProperties: false
  required: [group, node, user]
  properties:
    group: {type: string, description: The name of the usergroup whose weblog it goes to.}
    node: {type: string, description: "The title of a writeup or document, tried in that order."}
    user:
      type: string
      description: The name of whoever links it, who must be in the group or an admin.
Everything2NodeNote:
  type: object
  description: A remark that editors see on a node.
  additionalProperties: false
  required: [node, text]
  properties:
    id:
      $ref: "#/Everything2RowId"
      description: A fixed `nodenote_id`, which no note may have yet.
    node:
      type: string
      description: The title of an e2node, writeup, document or user, tried in that order.
    user:
      type: string
      description: The name of the user who wrote it. The system's own if left out.
    text:
      type: string
      description: What it says, which is stored as it is typed.
      pattern: '\S'
Everything2Notification:
  type: object
  description: News of a poll, which those who subscribe to `polls` see for 30 days.
  additionalProperties: false
  required: [poll]
  properties:
    id:
      $ref: "#/Everything2RowId"
      description: A fixed `notified_id`, which no notification may have yet.
    poll: {type: string, description: The title of the poll that it announces.}
