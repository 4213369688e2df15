ParentChoice:
  type: object
  description: The id wins, unless it is null or 0. An e2node is created for a title that is new.
  properties:
    e2node_id:
      $ref: "common.yaml#/OptionalIdInput"
      description: >-
        An existing e2node to file the writeup under. Null or 0 leaves the choice to `e2node_title`.
      example: 2200034
    e2node_title:
      type: string
      nullable: true
      description: >-
        The topic to find, or to create if it is new. It loses `[`, `]`, `<`, `>`, `|` and spare
        white space.
      maxLength: 240
      example: Spring tides
  example: {e2node_title: Spring tides}
ParentChosen:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [e2node]
  properties:
    e2node: {$ref: "#/Parent"}
Parent:
  allOf:
    - $ref: "common.yaml#/Pair"
  description: The e2node to publish under. `publish_draft` takes its id as `parent_e2node`.
  required: [created]
  properties:
    title:
      type: string
      description: The e2node's name as it is stored, whose case may differ from the one sent.
      example: Spring tides
    created: {type: boolean, description: Whether this call made the e2node.}
Publication:
  type: object
  required: [parent_e2node, wrtype_writeuptype]
  properties:
    parent_e2node:
      $ref: "common.yaml#/IdInput"
      description: The id of the e2node to file it under, as `choose_parent` gives it.
      example: 2200034
    wrtype_writeuptype:
      $ref: "common.yaml#/IdInput"
      description: The id of a type from `list_writeup_types`, such as 250 for `thing`.
      example: 250
    notnew:
      $ref: "common.yaml#/FlagInput"
      description: >-
        If true, `list_new_writeups` hides it from all but editors. Left out, it is false, or what a
        former writeup had. False does not lift an editor's hide.
    feedback_policy_id:
      $ref: "common.yaml#/OptionalIdInput"
      description: Accepted for clients that send it. It has no effect.
    publishtime:
      type: string
      description: >-
        The time to record as its publication, in UTC as `YYYY-MM-DD hh:mm:ss`. Only an editor's is
        heeded; otherwise it is now, or the time that a former writeup had.
      pattern: "^(19|20)[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01]) ([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]$"
      nullable: true
  example: {parent_e2node: 2200034, wrtype_writeuptype: 250, notnew: false}
Republication:
  allOf:
    - $ref: "#/ParentChoice"
  required: [e2node_title, wrtype_writeuptype]
  properties:
    e2node_title:
      $ref: "common.yaml#/TitleInput"
      description: >-
        The topic to find, or to create if it is new. It is required even beside `e2node_id`, which
        wins.
      example: Clove hitch
    wrtype_writeuptype:
      $ref: "common.yaml#/IdInput"
      description: The id of a type from `list_writeup_types`, such as 250 for `thing`.
      example: 250
  example: {e2node_title: Clove hitch, wrtype_writeuptype: 250}
Published:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [writeup_id, e2node_id]
  properties:
    message:
      type: string
      description: What was done, for people to read. Its wording may change.
      example: Draft published successfully
    writeup_id:
      type: integer
      format: int64
      description: The id that the draft had, and that the writeup keeps.
      example: 2200025
    e2node_id:
      $ref: "common.yaml#/Id"
      description: The e2node that it is now filed under.
      example: 2200034
PreviewRequest:
  type: object
  properties:
    html:
      type: string
      description: Any text with bracket links. It need not be a stored draft's. Empty if left out.
      example: <p>Drink it at [Slack water].</p>
Preview:
  allOf:
    - $ref: "common.yaml#/Ok"
  required: [html]
  properties:
    html:
      type: string
      description: >-
        The text with an anchor for each bracket link, whether or not its target exists. It is not
        screened.
      example: >-
        <p>Drink it at <a href="/title/Slack+water" title="Slack water" class='populated' >Slack
        water</a>.</p>
