Preferences:
  type: object
  description: >-
    Every preference, with its default where none is set. A switch does what its description says
    while it is 1. The server acts on `GPoptout`, `getofflinemsgs`, `hidehomenodeUG`,
    `hidelastseen`, `no_bookmarkinformer`, `no_bookmarknotification`, `no_coolnotification`,
    `no_editnotification` and `nw_nojunk`. It only keeps the rest, which concern a client's pages
    or messages that Triptych never sends.
  required:
    [num_newwus, textareaSize, anonymousvote, informmsgignore, fxDuration, collapsedNodelets,
     nodetrail, userstyle, repThreshold, vit_hidemaintenance, vit_hidenodeinfo, vit_hidenodeutil,
     vit_hidelist, vit_hidemisc, edn_hideutil, edn_hideedev, nw_nojunk, GPoptout, tiptap_editor_raw,
     rtn_hidecwu, rtn_hideedc, rtn_hidenws, nogradlinks, noquickvote, noreplacevotebuttons,
     votesafety, coolsafety, HideWriteupOnE2node, nohints, nohintSpelling, nohintHTML, hintXHTML,
     hintSilly, info_authorsince_off, hidemsgme, hidemsgyou, hidevotedata, hidehomenodeUG,
     hidehomenodeUC, showrecentwucount, hidelastnoded, hideauthore2node, noSoftLinks,
     nosocialbookmarking, no_notify_kill, no_editnotification, no_coolnotification,
     no_likeitnotification, no_bookmarknotification, no_bookmarkinformer, anonymous_bookmark,
     no_socialbookmarknotification, no_socialbookmarkinformer, no_discussionreplynotify,
     hidelastseen, sortmyinbox, getofflinemsgs, noTypoCheck, hidenodeshells, defaultpostwriteup,
     nonodeletcollapser, HideNewWriteups, nullvote, killfloor_showlinks, hidenodenotes]
  properties:
    num_newwus:
      type: integer
      description: &num_newwus >-
        How many new writeups a client asks for, as the `limit` of `list_new_writeups`. One of 1, 5,
        10, 15, 20, 25, 30 and 40.
      default: 15
      example: 15
    textareaSize:
      type: integer
      description: &textareaSize The size of a client's editing box, from 0 for the smallest to 2.
      default: 0
      example: 0
    anonymousvote:
      type: integer
      description: &anonymousvote >-
        Whether a client hides a writeup's author until one has voted. 0 shows them, and 1 and 2 are
        ways of hiding.
      default: 0
      example: 0
    informmsgignore:
      type: integer
      description: &informmsgignore >-
        How a client tells the member that a recipient ignores them, as a choice from 0 to 3.
      default: 0
      example: 0
    fxDuration:
      type: integer
      description: &fxDuration >-
        How long a client's animations take, in milliseconds. 0 leaves it to the client.
      default: 0
      example: 0
    collapsedNodelets:
      type: string
      description: &collapsedNodelets >-
        The sidebar boxes that are folded shut, each name followed by `!`.
      default: ""
      example: ""
    nodetrail:
      type: string
      description: &nodetrail A client's record of the nodes last visited, as free text.
      default: ""
      example: ""
    userstyle:
      type: string
      description: &userstyle >-
        The node id of the chosen stylesheet, as digits. Empty for the default. It is not checked.
      default: ""
      example: ""
    repThreshold:
      type: string
      description: &repThreshold >-
        The reputation below which a client hides writeups, as digits, or `none` to show all.
      default: none
      example: none
    vit_hidemaintenance:
      <<: &switch {type: integer, minimum: 0, maximum: 1, default: 0, example: 0}
      description: &vit_hidemaintenance Folds the maintenance section of the Vitals box.
    vit_hidenodeinfo:
      <<: *switch
      description: &vit_hidenodeinfo Folds the information section of the Vitals box.
    vit_hidenodeutil:
      <<: *switch
      description: &vit_hidenodeutil Folds the utilities section of the Vitals box.
    vit_hidelist:
      <<: *switch
      description: &vit_hidelist Folds the section of lists in the Vitals box.
    vit_hidemisc:
      <<: *switch
      description: &vit_hidemisc Folds the miscellaneous section of the Vitals box.
    edn_hideutil:
      <<: *switch
      description: &edn_hideutil Folds the utilities section of the developers' box.
    edn_hideedev:
      <<: *switch
      description: &edn_hideedev Folds the edev section of the developers' box.
    nw_nojunk:
      <<: *switch
      description: &nw_nojunk >-
        Leaves junk out of an editor's `list_new_writeups`. Other members never get it.
    GPoptout:
      <<: *switch
      description: &GPoptout >-
        Takes the member out of the GP economy. The server then lets them neither gain nor spend
        any.
    tiptap_editor_raw:
      <<: *switch
      description: &tiptap_editor_raw Opens the text editor on raw HTML, not on rich text.
    rtn_hidecwu:
      <<: *switch
      description: &rtn_hidecwu Folds the section of cooled writeups in the Read This box.
    rtn_hideedc:
      <<: *switch
      description: &rtn_hideedc Folds the section of editors' picks in the Read This box.
    rtn_hidenws:
      <<: *switch
      description: &rtn_hidenws Folds the news section of the Read This box.
    nogradlinks:
      <<: *switch
      description: &nogradlinks Shows softlinks without shading them by rank.
    noquickvote:
      <<: *switch
      description: &noquickvote >-
        Has a client reload the page for a vote, not send it in the background.
    noreplacevotebuttons:
      <<: *switch
      description: &noreplacevotebuttons >-
        Keeps a client's plain vote buttons in place of styled ones.
    votesafety:
      <<: *switch
      description: &votesafety Has a client ask for confirmation before it casts a vote.
    coolsafety:
      <<: *switch
      description: &coolsafety Has a client ask for confirmation before it gives a C!.
    HideWriteupOnE2node:
      <<: *switch
      description: &HideWriteupOnE2node Hides the box for adding a writeup from an e2node's page.
    nohints:
      <<: *switch
      description: &nohints Turns off a client's advice on the member's own writeups.
    nohintSpelling:
      <<: *switch
      description: &nohintSpelling Turns off the part of that advice which is about spelling.
    nohintHTML:
      <<: *switch
      description: &nohintHTML Turns off the part of that advice which is about markup.
    hintXHTML:
      <<: *switch
      description: &hintXHTML Adds advice on strict XHTML to a client's writing hints.
    hintSilly:
      <<: *switch
      description: &hintSilly Adds the joking ones to a client's writing hints.
    info_authorsince_off:
      <<: *switch
      description: &info_authorsince_off Hides how long ago a writeup's author was last online.
    hidemsgme:
      <<: *switch
      description: &hidemsgme Hides the box for messaging the member from their own page.
    hidemsgyou:
      <<: *switch
      description: &hidemsgyou Hides the box for sending a message from other users' pages.
    hidevotedata:
      <<: *switch
      description: &hidevotedata Has a client leave the member's voting figures off their page.
    hidehomenodeUG:
      <<: *switch
      description: &hidehomenodeUG >-
        Leaves `groups` out of the member's display, for all but themselves and editors. A group
        still lists its members.
    hidehomenodeUC:
      <<: *switch
      description: &hidehomenodeUC Has a client leave the member's categories off their page.
    showrecentwucount:
      <<: *switch
      description: &showrecentwucount >-
        Has a client show on the member's page how much they have published lately.
    hidelastnoded:
      <<: *switch
      description: &hidelastnoded Has a client leave the member's latest writeup off their page.
    hideauthore2node:
      <<: *switch
      description: &hideauthore2node Hides who created an e2node from its page.
    noSoftLinks:
      <<: *switch
      description: &noSoftLinks >-
        Hides the table of softlinks under an e2node. Answers still hold them.
    nosocialbookmarking:
      <<: *switch
      description: &nosocialbookmarking Hides the buttons for sharing a node on other sites.
    no_notify_kill:
      <<: *switch
      description: &no_notify_kill >-
        Declines word that an editor removed one of the member's writeups. Triptych never sends it.
    no_editnotification:
      <<: *switch
      description: &no_editnotification >-
        Declines word that an editor changed one of the member's writeups. It stops the message
        about a move to another e2node, which is the only one of that kind.
    no_coolnotification:
      <<: *switch
      description: &no_coolnotification >-
        Stops the message about a C! on one of the member's writeups. The experience is still paid.
    no_likeitnotification:
      <<: *switch
      description: &no_likeitnotification >-
        Declines word that a guest liked one of the member's writeups.
    no_bookmarknotification:
      <<: *switch
      description: &no_bookmarknotification >-
        Declines word that a writeup of theirs was bookmarked. It stops the same message as
        `no_bookmarkinformer`.
    no_bookmarkinformer:
      <<: *switch
      description: &no_bookmarkinformer >-
        Stops the server's message to the member when somebody bookmarks a writeup of theirs.
    anonymous_bookmark:
      <<: *switch
      description: &anonymous_bookmark >-
        Keeps the member's name from the authors whom they bookmark. Triptych never gives it.
    no_socialbookmarknotification:
      <<: *switch
      description: &no_socialbookmarknotification >-
        Declines word that one of the member's writeups was shared on another site.
    no_socialbookmarkinformer:
      <<: *switch
      description: &no_socialbookmarkinformer >-
        Keeps authors from being told when the member shares their writeups on another site.
    no_discussionreplynotify:
      <<: *switch
      description: &no_discussionreplynotify Declines word of replies in a usergroup's discussions.
    hidelastseen:
      <<: *switch
      description: &hidelastseen >-
        Leaves `lasttime` out of the member's display, for all but themselves and editors.
        `is_online` stays.
    sortmyinbox:
      <<: *switch
      description: &sortmyinbox >-
        Has a client sort the member's messages. `list_messages` keeps its own order.
    getofflinemsgs:
      <<: *switch
      description: &getofflinemsgs >-
        Delivers to the member, even while they are away, what `/msg NAME?` sends to those online.
    noTypoCheck:
      <<: *switch
      description: &noTypoCheck Turns off a client's check of chatter for mistyped commands.
    hidenodeshells:
      <<: *switch
      description: &hidenodeshells >-
        Has a client leave e2nodes without writeups out of searches and softlinks.
    defaultpostwriteup:
      <<: *switch
      description: &defaultpostwriteup >-
        Has a client offer to publish at once, not to save a draft first.
    nonodeletcollapser:
      <<: *switch
      description: &nonodeletcollapser Removes the controls that fold the sidebar's boxes.
    HideNewWriteups:
      <<: *switch
      description: &HideNewWriteups Has a client tick `notnew` by default when the member publishes.
    nullvote:
      <<: *switch
      description: &nullvote >-
        Has a client offer a neutral choice beside the two votes. `cast_vote` takes none.
    killfloor_showlinks:
      <<: *switch
      description: &killfloor_showlinks Shows links in the editors' tool for removing writeups.
    hidenodenotes:
      <<: *switch
      description: &hidenodenotes Hides the notes on a node from an editor's view of it.
PreferenceChanges:
  type: object
  description: >-
    What is left out stays as it is, and a blank string puts a text preference back to its default.
    `Preferences` lists those that the server acts on.
  minProperties: 1
  additionalProperties: false
  example: {vit_hidenodeinfo: true, num_newwus: 25}
  properties:
    num_newwus: {$ref: "#/WriteupCountInput", description: *num_newwus}
    textareaSize: {$ref: "#/UpToTwoInput", description: *textareaSize}
    anonymousvote: {$ref: "#/UpToTwoInput", description: *anonymousvote}
    informmsgignore: {$ref: "#/UpToThreeInput", description: *informmsgignore}
    fxDuration: {$ref: "#/DurationInput", description: *fxDuration}
    collapsedNodelets: {type: string, description: *collapsedNodelets, maxLength: 10000}
    nodetrail: {type: string, description: *nodetrail, maxLength: 10000}
    userstyle: {type: string, description: *userstyle, pattern: "^([0-9]{1,15}| *)$"}
    repThreshold: {type: string, description: *repThreshold, pattern: "^([0-9]{1,15}|none| *)$"}
    vit_hidemaintenance: {$ref: "common.yaml#/FlagInput", description: *vit_hidemaintenance}
    vit_hidenodeinfo: {$ref: "common.yaml#/FlagInput", description: *vit_hidenodeinfo}
    vit_hidenodeutil: {$ref: "common.yaml#/FlagInput", description: *vit_hidenodeutil}
    vit_hidelist: {$ref: "common.yaml#/FlagInput", description: *vit_hidelist}
    vit_hidemisc: {$ref: "common.yaml#/FlagInput", description: *vit_hidemisc}
    edn_hideutil: {$ref: "common.yaml#/FlagInput", description: *edn_hideutil}
    edn_hideedev: {$ref: "common.yaml#/FlagInput", description: *edn_hideedev}
    nw_nojunk: {$ref: "common.yaml#/FlagInput", description: *nw_nojunk}
    GPoptout: {$ref: "common.yaml#/FlagInput", description: *GPoptout}
    tiptap_editor_raw: {$ref: "common.yaml#/FlagInput", description: *tiptap_editor_raw}
    rtn_hidecwu: {$ref: "common.yaml#/FlagInput", description: *rtn_hidecwu}
    rtn_hideedc: {$ref: "common.yaml#/FlagInput", description: *rtn_hideedc}
    rtn_hidenws: {$ref: "common.yaml#/FlagInput", description: *rtn_hidenws}
    nogradlinks: {$ref: "common.yaml#/FlagInput", description: *nogradlinks}
    noquickvote: {$ref: "common.yaml#/FlagInput", description: *noquickvote}
    noreplacevotebuttons: {$ref: "common.yaml#/FlagInput", description: *noreplacevotebuttons}
    votesafety: {$ref: "common.yaml#/FlagInput", description: *votesafety}
    coolsafety: {$ref: "common.yaml#/FlagInput", description: *coolsafety}
    HideWriteupOnE2node: {$ref: "common.yaml#/FlagInput", description: *HideWriteupOnE2node}
    nohints: {$ref: "common.yaml#/FlagInput", description: *nohints}
    nohintSpelling: {$ref: "common.yaml#/FlagInput", description: *nohintSpelling}
    nohintHTML: {$ref: "common.yaml#/FlagInput", description: *nohintHTML}
    hintXHTML: {$ref: "common.yaml#/FlagInput", description: *hintXHTML}
    hintSilly: {$ref: "common.yaml#/FlagInput", description: *hintSilly}
    info_authorsince_off: {$ref: "common.yaml#/FlagInput", description: *info_authorsince_off}
    hidemsgme: {$ref: "common.yaml#/FlagInput", description: *hidemsgme}
    hidemsgyou: {$ref: "common.yaml#/FlagInput", description: *hidemsgyou}
    hidevotedata: {$ref: "common.yaml#/FlagInput", description: *hidevotedata}
    hidehomenodeUG: {$ref: "common.yaml#/FlagInput", description: *hidehomenodeUG}
    hidehomenodeUC: {$ref: "common.yaml#/FlagInput", description: *hidehomenodeUC}
    showrecentwucount: {$ref: "common.yaml#/FlagInput", description: *showrecentwucount}
    hidelastnoded: {$ref: "common.yaml#/FlagInput", description: *hidelastnoded}
    hideauthore2node: {$ref: "common.yaml#/FlagInput", description: *hideauthore2node}
    noSoftLinks: {$ref: "common.yaml#/FlagInput", description: *noSoftLinks}
    nosocialbookmarking: {$ref: "common.yaml#/FlagInput", description: *nosocialbookmarking}
    no_notify_kill: {$ref: "common.yaml#/FlagInput", description: *no_notify_kill}
    no_editnotification: {$ref: "common.yaml#/FlagInput", description: *no_editnotification}
    no_coolnotification: {$ref: "common.yaml#/FlagInput", description: *no_coolnotification}
    no_likeitnotification: {$ref: "common.yaml#/FlagInput", description: *no_likeitnotification}
    no_bookmarknotification: {$ref: "common.yaml#/FlagInput", description: *no_bookmarknotification}
    no_bookmarkinformer: {$ref: "common.yaml#/FlagInput", description: *no_bookmarkinformer}
    anonymous_bookmark: {$ref: "common.yaml#/FlagInput", description: *anonymous_bookmark}
    no_socialbookmarknotification:
      $ref: "common.yaml#/FlagInput"
      description: *no_socialbookmarknotification
    no_socialbookmarkinformer:
      $ref: "common.yaml#/FlagInput"
      description: *no_socialbookmarkinformer
    no_discussionreplynotify:
      $ref: "common.yaml#/FlagInput"
      description: *no_discussionreplynotify
    hidelastseen: {$ref: "common.yaml#/FlagInput", description: *hidelastseen}
    sortmyinbox: {$ref: "common.yaml#/FlagInput", description: *sortmyinbox}
    getofflinemsgs: {$ref: "common.yaml#/FlagInput", description: *getofflinemsgs}
    noTypoCheck: {$ref: "common.yaml#/FlagInput", description: *noTypoCheck}
    hidenodeshells: {$ref: "common.yaml#/FlagInput", description: *hidenodeshells}
    defaultpostwriteup: {$ref: "common.yaml#/FlagInput", description: *defaultpostwriteup}
    nonodeletcollapser: {$ref: "common.yaml#/FlagInput", description: *nonodeletcollapser}
    HideNewWriteups: {$ref: "common.yaml#/FlagInput", description: *HideNewWriteups}
    nullvote: {$ref: "common.yaml#/FlagInput", description: *nullvote}
    killfloor_showlinks: {$ref: "common.yaml#/FlagInput", description: *killfloor_showlinks}
    hidenodenotes: {$ref: "common.yaml#/FlagInput", description: *hidenodenotes}
WriteupCountInput:
  description: How many new writeups to show, as a number or a string of digits.
  x-read-as: integer
  oneOf:
    - {type: integer, enum: [1, 5, 10, 15, 20, 25, 30, 40]}
    - {type: string, pattern: "^(1|5|10|15|20|25|30|40)$"}
UpToTwoInput:
  description: From 0 to 2, as a number or a string of digits.
  x-read-as: integer
  oneOf:
    - {type: integer, enum: [0, 1, 2]}
    - {type: string, pattern: "^(0|1|2)$"}
UpToThreeInput:
  description: From 0 to 3, as a number or a string of digits.
  x-read-as: integer
  oneOf:
    - {type: integer, enum: [0, 1, 2, 3]}
    - {type: string, pattern: "^(0|1|2|3)$"}
DurationInput:
  description: How long animations take, as a number or a string of digits.
  x-read-as: integer
  oneOf:
    - {type: integer, enum: [0, 1, 100, 150, 300, 400, 600, 800, 1000]}
    - {type: string, pattern: "^(0|1|100|150|300|400|600|800|1000)$"}
DeveloperVars:
  type: object
  description: >-
    Each stored setting by its name. Numbers are strings too, and `nodelets` holds ids joined by
    commas.
  additionalProperties: {type: string}
  example: {nodelets: "", cools: "5", tokens: "3", easter_eggs: "5"}
NodeletList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [nodelets]
  properties:
    nodelets:
      type: array
      description: The boxes of the caller's sidebar, from the top. Empty until some are saved.
      items: {$ref: "common.yaml#/Pair"}
      example: [{node_id: 262, title: Epicenter}]
NodeletOrder:
  type: object
  required: [nodelet_ids]
  properties:
    nodelet_ids:
      $ref: "common.yaml#/IdList"
      description: >-
        The boxes to show, from the top. Repeats are dropped, and an empty list removes all.
      example: [262, 263, 170070]

StaffPreferences:
  type: object
  description: What is left out stays as it is.
  properties:
    settings:
      type: object
      description: Any keys of `PreferenceChanges`, with the values that it allows.
      additionalProperties: true
    macros:
      type: object
      description: >-
        Texts by name: `room`, `newbie`, `html`, `wukill`, `nv`, `misc1` or `misc2`. Other names are
        skipped, and null or `""` deletes a macro. Each run of line breaks becomes one, anything
        else outside printable ASCII is dropped, the text is cut to 768 characters, and `{` and `}`
        become `[` and `]`. It is stored as the setting `chatmacro_<name>`.
      additionalProperties: {type: string, nullable: true}
  example:
    settings: {hidenodenotes: true}
    macros: {newbie: "/say /msg $1 Welcome! The {House rules} are short."}
