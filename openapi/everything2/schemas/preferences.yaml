Preferences:
  type: object
  description: >-
    Every preference, with its default where none is set. `GPoptout` stops all changes to the user's
    GP, and `no_bookmarkinformer` the message about a bookmarked writeup. The rest are kept for
    clients.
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
    num_newwus: {type: integer, description: How many new writeups to show., default: 15, example: 25}
    textareaSize: &number {type: integer, default: 0, example: 0}
    anonymousvote: *number
    informmsgignore: *number
    fxDuration: *number
    collapsedNodelets: {type: string, default: "", example: "epicenter!readthis!"}
    nodetrail: &text {type: string, default: "", example: ""}
    userstyle: *text
    repThreshold: {type: string, default: none, example: none}
    vit_hidemaintenance: &switch {type: integer, minimum: 0, maximum: 1, default: 0, example: 0}
    vit_hidenodeinfo: *switch
    vit_hidenodeutil: *switch
    vit_hidelist: *switch
    vit_hidemisc: *switch
    edn_hideutil: *switch
    edn_hideedev: *switch
    nw_nojunk: *switch
    GPoptout: *switch
    tiptap_editor_raw: *switch
    rtn_hidecwu: *switch
    rtn_hideedc: *switch
    rtn_hidenws: *switch
    nogradlinks: *switch
    noquickvote: *switch
    noreplacevotebuttons: *switch
    votesafety: *switch
    coolsafety: *switch
    HideWriteupOnE2node: *switch
    nohints: *switch
    nohintSpelling: *switch
    nohintHTML: *switch
    hintXHTML: *switch
    hintSilly: *switch
    info_authorsince_off: *switch
    hidemsgme: *switch
    hidemsgyou: *switch
    hidevotedata: *switch
    hidehomenodeUG: *switch
    hidehomenodeUC: *switch
    showrecentwucount: *switch
    hidelastnoded: *switch
    hideauthore2node: *switch
    noSoftLinks: *switch
    nosocialbookmarking: *switch
    no_notify_kill: *switch
    no_editnotification: *switch
    no_coolnotification: *switch
    no_likeitnotification: *switch
    no_bookmarknotification: *switch
    no_bookmarkinformer: *switch
    anonymous_bookmark: *switch
    no_socialbookmarknotification: *switch
    no_socialbookmarkinformer: *switch
    no_discussionreplynotify: *switch
    hidelastseen: *switch
    sortmyinbox: *switch
    getofflinemsgs: *switch
    noTypoCheck: *switch
    hidenodeshells: *switch
    defaultpostwriteup: *switch
    nonodeletcollapser: *switch
    HideNewWriteups: *switch
    nullvote: *switch
    killfloor_showlinks: *switch
    hidenodenotes: *switch
PreferenceChanges:
  type: object
  description: A blank string puts a text preference back to its default.
  minProperties: 1
  additionalProperties: false
  example: {vit_hidenodeinfo: 1, num_newwus: 25}
  properties:
    num_newwus: {$ref: "#/WriteupCountInput"}
    textareaSize: {$ref: "#/UpToTwoInput"}
    anonymousvote: {$ref: "#/UpToTwoInput"}
    informmsgignore: {$ref: "#/UpToThreeInput"}
    fxDuration: {$ref: "#/DurationInput"}
    collapsedNodelets: {type: string, maxLength: 10000}
    nodetrail: {type: string, maxLength: 10000}
    userstyle: {type: string, pattern: "^([0-9]{1,15}| *)$"}
    repThreshold: {type: string, pattern: "^([0-9]{1,15}|none| *)$"}
    vit_hidemaintenance: &flag {$ref: "common.yaml#/FlagInput"}
    vit_hidenodeinfo: *flag
    vit_hidenodeutil: *flag
    vit_hidelist: *flag
    vit_hidemisc: *flag
    edn_hideutil: *flag
    edn_hideedev: *flag
    nw_nojunk: *flag
    GPoptout: *flag
    tiptap_editor_raw: *flag
    rtn_hidecwu: *flag
    rtn_hideedc: *flag
    rtn_hidenws: *flag
    nogradlinks: *flag
    noquickvote: *flag
    noreplacevotebuttons: *flag
    votesafety: *flag
    coolsafety: *flag
    HideWriteupOnE2node: *flag
    nohints: *flag
    nohintSpelling: *flag
    nohintHTML: *flag
    hintXHTML: *flag
    hintSilly: *flag
    info_authorsince_off: *flag
    hidemsgme: *flag
    hidemsgyou: *flag
    hidevotedata: *flag
    hidehomenodeUG: *flag
    hidehomenodeUC: *flag
    showrecentwucount: *flag
    hidelastnoded: *flag
    hideauthore2node: *flag
    noSoftLinks: *flag
    nosocialbookmarking: *flag
    no_notify_kill: *flag
    no_editnotification: *flag
    no_coolnotification: *flag
    no_likeitnotification: *flag
    no_bookmarknotification: *flag
    no_bookmarkinformer: *flag
    anonymous_bookmark: *flag
    no_socialbookmarknotification: *flag
    no_socialbookmarkinformer: *flag
    no_discussionreplynotify: *flag
    hidelastseen: *flag
    sortmyinbox: *flag
    getofflinemsgs: *flag
    noTypoCheck: *flag
    hidenodeshells: *flag
    defaultpostwriteup: *flag
    nonodeletcollapser: *flag
    HideNewWriteups: *flag
    nullvote: *flag
    killfloor_showlinks: *flag
    hidenodenotes: *flag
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
  additionalProperties: {type: string}
  example: {num_newwus: "25", easter_eggs: "3", nodelets: "262,263"}
NodeletList:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [nodelets]
  properties:
    nodelets:
      type: array
      items: {$ref: "common.yaml#/Pair"}
      example: [{node_id: 262, title: Epicenter}]
NodeletOrder:
  type: object
  required: [nodelet_ids]
  properties:
    nodelet_ids: {$ref: "common.yaml#/IdList"}
  example: {nodelet_ids: [262, 263, 170070]}
