openapi: 3.0.3
info:
  title: Everything2
  version: "1.0.0"
  description: |
    A community that writes about everything. Each thing in it is a *node* with an id and a title:
    users, groups, *e2nodes* (topics) and the *writeups* filed under them. Triptych serves this API
    and is independent of Everything2.

    ### Authentication
    `POST /sessions/create` sets the cookie `userpass`. Without a valid one the caller is a guest.
    Where an operation requires a *scope*, that is a role, held through a staff group: `editor`,
    `chanop`, `developer` or `admin`, which includes the others.

    ### Errors
    The API grew module by module, and each refuses in its own way. Every operation says which.

    - **Many refusals come with status 200**, as `{"success": 0, "error": "…"}`. Such an answer is
      described as one of two schemas. Check `success`, not only the status.
    - `success` and other flags are `1` and `0`, except where the schema says boolean.
    - Other statuses have no body unless one is shown. A guest may get a 401, a 403 or a 200.
    - An unknown path or method is a 405, and so is an id that is not digits.
    - A refused request changes nothing.

    ### Requests
    - A body is JSON, or a form whose field `data` holds the JSON. None, or `null`, counts as `{}`.
      Unknown keys and query parameters are ignored.
    - Send ids and amounts as numbers, and flags as `true` or `false`. The server also takes a
      number as a string of its digits (`"5"`), and a flag as `1`, `0`, `"1"` or `"0"`.
    - Names and titles match in any case.
    - Query parameters may be joined with `;`. A module's root, such as `/sessions`, may end in `/`.
    - Some changes also answer to `GET`. A browser's request from another site to anything that
      changes state is refused with a 403.
    - `Accept: application/vnd.e2.v1+json` pins the version. One that does not exist is a 400,
      and a retired one a 410.
    - A member's request marks them as online for four minutes, unless it has `?ajaxIdle=1` or
      `X-Ajax-Idle: 1`.

    ### Answers
    - Times are in UTC. They are RFC 3339, unless a field says `YYYY-MM-DD hh:mm:ss` or Unix time.
    - Texts are HTML in which `[a title]` links to a node. `preview_draft` expands such *bracket
      links*. A text comes back as it was sent, so screen it before you show it.
    - Where an answer points to a node that was deleted, it has the id 0 and the title `(unknown)`,
      unless the field says otherwise.

    ### Examples
    Each request example succeeds on a fresh demo (`triptych serve --demo`), as `marlow` or, where it
    takes a role, as `odile` (editor), `tamsin` (chanop) or `root` (admin). The answers shown follow
    the demo too, with long lists cut short. `buy_costume` also needs its season.

    ### Paging
    Most lists take `limit` and `offset`. A value out of range is replaced, not refused.

    ### Limits
    A member, or a guest's address, may make 5,000 requests an hour, counted in five-minute steps.

    In one list, the texts of over 65,536 characters may have 10 million together. Any further one
    is cut to that length and ends in `…`; read its node for all of it. Drafts are never cut: their
    list is a 400, and needs a lower `limit`.
servers:
  - url: "{origin}/api"
    variables:
      origin: {default: "http://127.0.0.1:8000", description: Where the service runs.}
security:
  - cookie: []
tags:
  - name: sessions
    description: Logging in for the `userpass` cookie, asking whose it is, and logging out.
  - name: signup
    description: Opening an account, which a link in a mail then activates.
  - name: password_resets
    description: Replacing a forgotten password, through a link in a mail.
  - name: users
    description: >-
      Reading a user's public page, editing a profile, and checking whether a name is free.
  - name: user_pictures
    description: The picture on a user's page, and editors' review of it.
  - name: usergroups
    description: >-
      Groups of users and of other groups. A group can own a category, keep a weblog and get
      messages, and the staff's roles are held through groups.
  - name: preferences
    description: A member's settings, and the *nodelets* (boxes) in their sidebar.
  - name: personal_links
    description: A member's own short list of node titles, for their sidebar.
  - name: nodes
    description: Reading, changing, cloning and deleting a node of any type, by its id or its title.
  - name: e2nodes
    description: The topics that writeups are filed under. One without writeups is a *nodeshell*.
  - name: writeups
    description: >-
      Published writing. Each has one author, an e2node and a type such as `idea` or `poetry`.
  - name: documents
    description: Pages that stand outside any e2node, such as a site's rules.
  - name: searches
    description: Finding nodes by name, an author's writeups, and the nodes of one type.
  - name: drafts
    description: Writing that is not yet published. Its status decides who else may read it.
  - name: publishing
    description: Previewing a draft, choosing its e2node, and turning it into a writeup.
  - name: autosaves
    description: Saving a text as one types, and going back to its earlier versions.
  - name: node_backups
    description: Downloading all that an author has written, as a zip.
  - name: new_writeups
    description: The list of the newest writeups, and editors' control of what it shows.
  - name: bookmarks
    description: The nodes that a member lists on their own page.
  - name: categories
    description: Ordered lists of nodes, kept by a user, by a group or by everyone.
  - name: weblogs
    description: The nodes that a usergroup recommends.
  - name: polls
    description: Questions to the community. One poll at a time is the current one.
  - name: votes
    description: Voting writeups up or down. A writeup's *reputation* is the sum of its votes.
  - name: cools
    description: >-
      C!s ("cools" or "chings"), the scarce awards that members give to writeups, and editors'
      picks.
  - name: levels
    description: >-
      The experience (XP) and writeups that each level takes, and the votes and C!s that it brings.
  - name: giftshop
    description: >-
      Spending GP, the site's currency, and giving things away. Whatever the shop refuses a member,
      such as a level too low or too few GP, comes as a 200. A member who has opted out of GP cannot
      spend any.
  - name: sanctification
    description: Passing GP to another member, as a mark of esteem.
  - name: wheel
    description: The Wheel of Surprise, a game of chance that is paid for in GP.
  - name: trajectory
    description: How many writeups, contributors and C!s the community had in each month.
  - name: messages
    description: Private messages to users and groups, with an inbox, an outbox and an archive.
  - name: ignores
    description: Blocking the messages of a user or group, and hiding a user's writeups.
  - name: notifications
    description: News of events, such as a vote or a C!, and the kinds that a member subscribes to.
  - name: chatter
    description: Public talk in the *chatterbox*, and commands such as `/me` and `/msg`.
  - name: rooms
    description: Chat rooms, and who is online in them. A member who is in none is *outside*.
  - name: costumes
    description: Other names to appear under in the chat rooms, around Halloween.
  - name: curation
    description: >-
      Editors' tools for an e2node: its title, its links, the order of its writeups and its locks.
      Each may first answer a 200 with `Editor access required` or `E2node not found`.
  - name: bulk_curation
    description: Renaming or deleting many e2nodes in one call. A refusal stops only its item.
  - name: reparenting
    description: Moving writeups from one e2node to another.
  - name: node_notes
    description: Notes that editors keep on a node, for each other.
  - name: moderation
    description: Taking writeups down, protecting them from that, and locking accounts.
  - name: suspensions
    description: Barring a user from one activity, such as chat or voting, for a while or for good.
  - name: grants
    description: Gifts of GP, experience, C!s and easter eggs from the staff.
  - name: node_editing
    description: Admins' direct edits of a node's stored fields.
  - name: resurrection
    description: Bringing back a deleted node, whose copy is kept for 30 days.
  - name: node_parameters
    description: Named switches and values on single nodes.
  - name: versions
    description: An operation with several versions, for trying the `Accept` header on.
x-tagGroups:
  - name: Accounts
    tags: [sessions, signup, password_resets, users, user_pictures, usergroups, preferences,
      personal_links]
  - name: Nodes
    tags: [nodes, e2nodes, writeups, documents, searches]
  - name: Writing
    tags: [drafts, publishing, autosaves, node_backups, new_writeups]
  - name: Collections and polls
    tags: [bookmarks, categories, weblogs, polls]
  - name: Votes and rewards
    tags: [votes, cools, levels, giftshop, sanctification, wheel, trajectory]
  - name: Talk
    tags: [messages, ignores, notifications, chatter, rooms, costumes]
  - name: Editing and moderation
    tags: [curation, bulk_curation, reparenting, node_notes, moderation, suspensions]
  - name: Administration
    tags: [grants, node_editing, resurrection, node_parameters, versions]
paths:
  /sessions: {$ref: "paths/sessions.yaml#/session"}
  /sessions/create: {$ref: "paths/sessions.yaml#/create"}
  /sessions/delete: {$ref: "paths/sessions.yaml#/delete"}
  /signup: {$ref: "paths/signup.yaml#/signup"}
  /nodes/{id}: {$ref: "paths/nodes.yaml#/node"}
  /nodes/{id}/action/update: {$ref: "paths/nodes.yaml#/update"}
  /nodes/{id}/action/delete: {$ref: "paths/nodes.yaml#/delete"}
  /nodes/{id}/action/clone: {$ref: "paths/nodes.yaml#/clone"}
  /nodes/lookup/{type}/{title}: {$ref: "paths/nodes.yaml#/by_title"}
  /users/lookup: {$ref: "paths/users.yaml#/by_name"}
  /users/{id}: {$ref: "paths/users.yaml#/user"}
  /users/{id}/action/update: {$ref: "paths/users.yaml#/update"}
  /users/{id}/action/delete: {$ref: "paths/users.yaml#/delete"}
  /users/{id}/action/clone: {$ref: "paths/users.yaml#/clone"}
  /users/lookup/{type}/{title}: {$ref: "paths/users.yaml#/by_title"}
  /user/edit: {$ref: "paths/users.yaml#/edit"}
  /user/sanctity: {$ref: "paths/users.yaml#/sanctity"}
  /user/available/{username}: {$ref: "paths/users.yaml#/available"}
  /usergroups/create: {$ref: "paths/usergroups.yaml#/create"}
  /usergroups/{id}: {$ref: "paths/usergroups.yaml#/usergroup"}
  /usergroups/{id}/action/adduser: {$ref: "paths/usergroups.yaml#/adduser"}
  /usergroups/{id}/action/removeuser: {$ref: "paths/usergroups.yaml#/removeuser"}
  /usergroups/{id}/action/leave: {$ref: "paths/usergroups.yaml#/leave"}
  /usergroups/{id}/action/reorder: {$ref: "paths/usergroups.yaml#/reorder"}
  /usergroups/{id}/action/search: {$ref: "paths/usergroups.yaml#/search"}
  /usergroups/{id}/action/description: {$ref: "paths/usergroups.yaml#/description"}
  /usergroups/{id}/action/transfer_ownership: {$ref: "paths/usergroups.yaml#/transfer_ownership"}
  /usergroups/{id}/action/weblogify: {$ref: "paths/usergroups.yaml#/weblogify"}
  /usergroups/{id}/action/update: {$ref: "paths/usergroups.yaml#/update"}
  /usergroups/{id}/action/delete: {$ref: "paths/usergroups.yaml#/delete"}
  /usergroups/{id}/action/clone: {$ref: "paths/usergroups.yaml#/clone"}
  /usergroups/lookup/{type}/{title}: {$ref: "paths/usergroups.yaml#/by_title"}
  /e2nodes/create: {$ref: "paths/e2nodes.yaml#/create"}
  /e2nodes/{id}: {$ref: "paths/e2nodes.yaml#/e2node"}
  /e2nodes/{id}/action/update: {$ref: "paths/e2nodes.yaml#/update"}
  /e2nodes/{id}/action/delete: {$ref: "paths/e2nodes.yaml#/delete"}
  /e2nodes/{id}/action/clone: {$ref: "paths/e2nodes.yaml#/clone"}
  /e2nodes/lookup/{type}/{title}: {$ref: "paths/e2nodes.yaml#/by_title"}
  /writeups/create: {$ref: "paths/writeups.yaml#/create"}
  /writeups/{id}: {$ref: "paths/writeups.yaml#/writeup"}
  /writeups/{id}/action/update: {$ref: "paths/writeups.yaml#/update"}
  /writeups/{id}/action/delete: {$ref: "paths/writeups.yaml#/delete"}
  /writeups/{id}/action/clone: {$ref: "paths/writeups.yaml#/clone"}
  /writeups/lookup/{type}/{title}: {$ref: "paths/writeups.yaml#/by_title"}
  /writeuptypes: {$ref: "paths/writeups.yaml#/types"}
  /documents/{id}: {$ref: "paths/documents.yaml#/document"}
  /node_search: {$ref: "paths/searches.yaml#/names"}
  /user_search: {$ref: "paths/searches.yaml#/writeups"}
  /list_nodes/list: {$ref: "paths/searches.yaml#/nodes"}
  # Writing and rewards
  /drafts: {$ref: "paths/drafts.yaml#/drafts"}
  /drafts/search: {$ref: "paths/drafts.yaml#/search"}
  /drafts/{id}: {$ref: "paths/drafts.yaml#/draft"}
  /drafts/preview: {$ref: "paths/publishing.yaml#/preview"}
  /drafts/{id}/parent: {$ref: "paths/publishing.yaml#/parent"}
  /drafts/{id}/publish: {$ref: "paths/publishing.yaml#/publish"}
  /drafts/{id}/republish: {$ref: "paths/publishing.yaml#/republish"}
  /autosave: {$ref: "paths/autosaves.yaml#/save"}
  /autosave/{id}: {$ref: "paths/autosaves.yaml#/autosave"}
  /autosave/{id}/history: {$ref: "paths/autosaves.yaml#/history"}
  /autosave/{id}/restore: {$ref: "paths/autosaves.yaml#/restore"}
  /nodebackup/create: {$ref: "paths/node_backups.yaml#/create"}
  /newwriteups: {$ref: "paths/new_writeups.yaml#/list"}
  /hidewriteups/{id}/action/hide: {$ref: "paths/new_writeups.yaml#/hide"}
  /hidewriteups/{id}/action/show: {$ref: "paths/new_writeups.yaml#/show"}
  /vote/writeup/{id}: {$ref: "paths/votes.yaml#/vote"}
  /reputation/votes: {$ref: "paths/votes.yaml#/reputation"}
  /betweenthecracks/search: {$ref: "paths/votes.yaml#/neglected"}
  /cool/writeup/{id}: {$ref: "paths/cools.yaml#/cool"}
  /cool/edcool/{id}: {$ref: "paths/cools.yaml#/editor_cool"}
  /cool_archive: {$ref: "paths/cools.yaml#/archive"}
  /page_of_cool/coolnodes: {$ref: "paths/cools.yaml#/editor_cools"}
  /page_of_cool/endorsements/{editor_id}: {$ref: "paths/cools.yaml#/endorsements"}
  /cool/bookmark/{id}: {$ref: "paths/bookmarks.yaml#/bookmark"}
  /category/list: {$ref: "paths/categories.yaml#/list"}
  /category/node_categories: {$ref: "paths/categories.yaml#/node_categories"}
  /category/add_member: {$ref: "paths/categories.yaml#/add_member"}
  /category/remove_member: {$ref: "paths/categories.yaml#/remove_member"}
  /category/reorder_members: {$ref: "paths/categories.yaml#/reorder_members"}
  /category/update: {$ref: "paths/categories.yaml#/update"}
  /category/update_meta: {$ref: "paths/categories.yaml#/update_meta"}
  /category/lookup_owner: {$ref: "paths/categories.yaml#/lookup_owner"}
  /polls/list: {$ref: "paths/polls.yaml#/list"}
  /poll_creator/create: {$ref: "paths/polls.yaml#/create"}
  /polls/set_current: {$ref: "paths/polls.yaml#/set_current"}
  /polls/delete: {$ref: "paths/polls.yaml#/delete"}
  /poll/vote: {$ref: "paths/polls.yaml#/vote"}
  /poll/delete_vote: {$ref: "paths/polls.yaml#/delete_vote"}
  /wheel/spin: {$ref: "paths/wheel.yaml#/spin"}
  /giftshop/status: {$ref: "paths/giftshop.yaml#/status"}
  /giftshop/star: {$ref: "paths/giftshop.yaml#/star"}
  /giftshop/buyvotes: {$ref: "paths/giftshop.yaml#/buyvotes"}
  /giftshop/givevotes: {$ref: "paths/giftshop.yaml#/givevotes"}
  /giftshop/buyching: {$ref: "paths/giftshop.yaml#/buyching"}
  /giftshop/giveching: {$ref: "paths/giftshop.yaml#/giveching"}
  /giftshop/buytoken: {$ref: "paths/giftshop.yaml#/buytoken"}
  /giftshop/settopic: {$ref: "paths/giftshop.yaml#/settopic"}
  /giftshop/buyeggs: {$ref: "paths/giftshop.yaml#/buyeggs"}
  /giftshop/giveegg: {$ref: "paths/giftshop.yaml#/giveegg"}
  /sanctify/status: {$ref: "paths/sanctification.yaml#/status"}
  /sanctify/give: {$ref: "paths/sanctification.yaml#/give"}
  /levels/get_levels: {$ref: "paths/levels.yaml#/levels"}
  /trajectory/get_data: {$ref: "paths/trajectory.yaml#/trajectory"}
  /nodenotes/{id}: {$ref: "paths/node_notes.yaml#/notes"}
  /nodenotes/{id}/create: {$ref: "paths/node_notes.yaml#/create"}
  /nodenotes/{id}/{note_id}/delete: {$ref: "paths/node_notes.yaml#/delete"}

  # Talk and settings
  /messages: {$ref: "paths/messages.yaml#/messages"}
  /messages/count: {$ref: "paths/messages.yaml#/count"}
  /messages/create: {$ref: "paths/messages.yaml#/create"}
  /messages/{id}: {$ref: "paths/messages.yaml#/message"}
  /messages/{id}/action/archive: {$ref: "paths/messages.yaml#/archive"}
  /messages/{id}/action/unarchive: {$ref: "paths/messages.yaml#/unarchive"}
  /messages/{id}/action/delete: {$ref: "paths/messages.yaml#/delete"}
  /messages/{id}/action/delete_outbox: {$ref: "paths/messages.yaml#/delete_outbox"}
  /spamcannon: {$ref: "paths/messages.yaml#/mass"}
  /messageignores: {$ref: "paths/ignores.yaml#/ignores"}
  /messageignores/create: {$ref: "paths/ignores.yaml#/create"}
  /messageignores/{id}: {$ref: "paths/ignores.yaml#/ignore"}
  /messageignores/{id}/delete: {$ref: "paths/ignores.yaml#/delete"}
  /userinteractions: {$ref: "paths/ignores.yaml#/interactions"}
  /userinteractions/create: {$ref: "paths/ignores.yaml#/add_interaction"}
  /userinteractions/{id}: {$ref: "paths/ignores.yaml#/interaction"}
  /userinteractions/{id}/action/update: {$ref: "paths/ignores.yaml#/update_interaction"}
  /userinteractions/{id}/action/delete: {$ref: "paths/ignores.yaml#/delete_interaction"}
  /notifications: {$ref: "paths/notifications.yaml#/notifications"}
  /notifications/dismiss: {$ref: "paths/notifications.yaml#/dismiss"}
  /preferences/notifications: {$ref: "paths/notifications.yaml#/subscriptions"}
  /preferences/get: {$ref: "paths/preferences.yaml#/get"}
  /preferences/set: {$ref: "paths/preferences.yaml#/set"}
  /preferences/admin: {$ref: "paths/preferences.yaml#/staff"}
  /developervars: {$ref: "paths/preferences.yaml#/vars"}
  /nodelets: {$ref: "paths/preferences.yaml#/nodelets"}
  /chatter: {$ref: "paths/chatter.yaml#/chatter"}
  /chatter/create: {$ref: "paths/chatter.yaml#/create"}
  /chatter/clear_all: {$ref: "paths/chatter.yaml#/clear"}
  /chatroom: {$ref: "paths/rooms.yaml#/users"}
  /chatroom/change_room: {$ref: "paths/rooms.yaml#/change"}
  /chatroom/set_cloaked: {$ref: "paths/rooms.yaml#/cloak"}
  /chatroom/create_room: {$ref: "paths/rooms.yaml#/create"}
  /bouncer: {$ref: "paths/rooms.yaml#/bounce"}
  /systemutilities/roompurge: {$ref: "paths/rooms.yaml#/purge"}
  /costumes/buy: {$ref: "paths/costumes.yaml#/buy"}
  /costumes/remove: {$ref: "paths/costumes.yaml#/remove"}
  /personallinks/get: {$ref: "paths/personal_links.yaml#/get"}
  /personallinks/update: {$ref: "paths/personal_links.yaml#/update"}
  /personallinks/add: {$ref: "paths/personal_links.yaml#/add"}
  /personallinks/delete/{index}: {$ref: "paths/personal_links.yaml#/delete"}
  /weblog/available: {$ref: "paths/weblogs.yaml#/available"}
  /weblog/{id}: {$ref: "paths/weblogs.yaml#/weblog"}
  /weblog/{id}/{to_node}: {$ref: "paths/weblogs.yaml#/entry"}
  /usergrouppicks/unlink: {$ref: "paths/weblogs.yaml#/unlink"}
  /weblogmenu/update: {$ref: "paths/weblogs.yaml#/menu"}
  /suspension/user/{username}: {$ref: "paths/suspensions.yaml#/user"}
  /suspension/suspend: {$ref: "paths/suspensions.yaml#/suspend"}
  /suspension/unsuspend: {$ref: "paths/suspensions.yaml#/unsuspend"}
  /superbless/grant_gp: {$ref: "paths/grants.yaml#/gp"}
  /superbless/grant_xp: {$ref: "paths/grants.yaml#/xp"}
  /superbless/grant_cools: {$ref: "paths/grants.yaml#/cools"}
  /superbless/fiery_hug: {$ref: "paths/grants.yaml#/fiery_hug"}
  /easter_eggs/bestow: {$ref: "paths/grants.yaml#/eggs"}
  /teddybear/hug: {$ref: "paths/grants.yaml#/hug"}

  # Staff tools
  /e2node/{id}/firmlink: {$ref: "paths/curation.yaml#/firmlinks"}
  /e2node/{id}/firmlink/{target_id}: {$ref: "paths/curation.yaml#/firmlink"}
  /e2node/{id}/repair: {$ref: "paths/curation.yaml#/repair"}
  /e2node/{id}/orderlock: {$ref: "paths/curation.yaml#/orderlock"}
  /e2node/{id}/title: {$ref: "paths/curation.yaml#/title"}
  /e2node/{id}/lock: {$ref: "paths/curation.yaml#/lock"}
  /e2node/{id}/reorder: {$ref: "paths/curation.yaml#/reorder"}
  /e2node/{id}/softlinks: {$ref: "paths/curation.yaml#/softlinks"}
  /e2nodes/bulk-rename: {$ref: "paths/bulk_curation.yaml#/rename"}
  /nodeshells/delete: {$ref: "paths/bulk_curation.yaml#/delete"}
  /writeup_reparent: {$ref: "paths/reparenting.yaml#/preview"}
  /writeup_reparent/reparent: {$ref: "paths/reparenting.yaml#/reparent"}
  /admin/writeup/{id}/remove: {$ref: "paths/moderation.yaml#/remove"}
  /admin/writeup/{id}/insure: {$ref: "paths/moderation.yaml#/insure"}
  /admin/writeup/{id}/remove_vote: {$ref: "paths/moderation.yaml#/remove_vote"}
  /admin/writeup/{id}/remove_cool: {$ref: "paths/moderation.yaml#/remove_cool"}
  /admin/user/{id}/lock: {$ref: "paths/moderation.yaml#/lock"}
  /admin/user/{id}/unlock: {$ref: "paths/moderation.yaml#/unlock"}
  /admin/node/{id}: {$ref: "paths/node_editing.yaml#/system_node"}
  /admin/node/{id}/edit: {$ref: "paths/node_editing.yaml#/edit"}
  /admin/node/{id}/basicedit: {$ref: "paths/node_editing.yaml#/basicedit"}
  /resurrect/node: {$ref: "paths/resurrection.yaml#/node"}
  /node_parameter: {$ref: "paths/node_parameters.yaml#/parameters"}
  /node_parameter/set: {$ref: "paths/node_parameters.yaml#/set"}
  /node_parameter/delete: {$ref: "paths/node_parameters.yaml#/delete"}
  /tests: {$ref: "paths/versions.yaml#/tests"}
  # Generators name a union after the first operation that has it, so these follow the weblogs'.
  /password/reset-request: {$ref: "paths/password_resets.yaml#/request"}
  /user/upload-image: {$ref: "paths/user_pictures.yaml#/upload"}
  /userimages/approve: {$ref: "paths/user_pictures.yaml#/approve"}
  /userimages/delete: {$ref: "paths/user_pictures.yaml#/delete"}
components:
  securitySchemes:
    cookie: {type: apiKey, in: cookie, name: userpass, description: Set by `POST /sessions/create`.}
x-common-responses:
  always:
    "400": {$ref: "responses.yaml#/BadRequest"}
    "405": {$ref: "responses.yaml#/Unimplemented"}
    "429": {$ref: "responses.yaml#/RateLimited"}
    "503": {$ref: "responses.yaml#/Unavailable"}
  writes:
    "403": {$ref: "responses.yaml#/Forbidden"}
  body:
    "413": {$ref: "responses.yaml#/TooLarge"}
    "415": {$ref: "responses.yaml#/UnknownCoding"}
