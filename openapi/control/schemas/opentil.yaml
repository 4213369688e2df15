OpentilSeed:
  type: object
  description: OpenTIL's sites, and then their entries.
  additionalProperties: false
  properties:
    sites:
      type: array
      description: Each is an account with its one site.
      items: {$ref: "#/OpentilSite"}
    entries:
      type: array
      description: Loaded in this order, by the rules of `POST /entries`.
      items: {$ref: "#/OpentilEntry"}
OpentilSite:
  description: What `PATCH /site` takes under `site`, and the rest of an account.
  allOf:
    - $ref: "../../opentil/schemas/sites.yaml#/SiteChanges"
    - additionalProperties: false
      required: [username]
      properties:
        username:
          type: string
          description: Names the site in its URLs, after `/@`. It is unique in any case.
          pattern: "^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$"
        password:
          $ref: "seed.yaml#/Password"
          description: For approving a device in the browser. Without one, nobody can log in there.
        email:
          type: string
          description: Only shown by `GET /users/me`. No mail goes to it.
          maxLength: 254
        categories:
          type: array
          description: >-
            Made in this order. An entry can also create one by naming it, but without a
            description.
          items: {$ref: "#/OpentilCategory"}
        tokens:
          type: array
          description: The site's bearer tokens. Without any, only the device flow gets one.
          items: {$ref: "#/OpentilToken"}
OpentilCategory:
  type: object
  additionalProperties: false
  required: [name]
  properties:
    id:
      $ref: "#/OpentilId"
      description: >-
        A fixed id, which no category, tag or series may have yet. The next free one if left out.
    name:
      type: string
      description: Unique on the site in any case. Entries give it as `category_name`.
      pattern: '\S'
      maxLength: 100
    description:
      type: string
      description: Shown in the list of categories. The API cannot set it.
      maxLength: 2000
OpentilToken:
  type: object
  additionalProperties: false
  properties:
    token:
      type: string
      description: The bearer token itself. Minted if left out.
      pattern: "^[!-~]{8,200}$"
    scopes:
      type: array
      description: All three if left out.
      items: {type: string, enum: ["read:entries", "write:entries", "delete:entries"]}
    expires_in_days:
      type: integer
      description: Counted from the time of loading. It never expires if left out.
      minimum: 1
      maximum: 36500
OpentilEntry:
  description: What `POST /entries` takes, and the site's username.
  allOf:
    - $ref: "../../opentil/schemas/entries.yaml#/NewEntry"
    - additionalProperties: false
      required: [site]
      properties:
        id:
          $ref: "#/OpentilId"
          description: >-
            A fixed id, which no entry of any site may have yet. The next free one if left out.
        site:
          type: string
          description: The `username` of a site in this document, or of a stored one.
        agent_name: {type: string, description: Marks the entry as an agent's., maxLength: 200}
OpentilId:
  type: string
  description: A fixed id, of up to 12 digits. Items that are made later get higher ones.
  pattern: "^[1-9][0-9]{0,11}$"
OpentilIds:
  type: object
  description: What was added to OpenTIL.
  required: [sites]
  properties:
    sites:
      type: object
      description: Each new site's id, by its username.
      additionalProperties: {type: string}
DeviceApproval:
  type: object
  required: [user_code, username]
  properties:
    user_code:
      type: string
      description: >-
        The one that `POST /oauth/device/code` gave. Case, spaces and hyphens do not matter.
      example: KQ7M-3XHD
    username:
      type: string
      description: The site that approves, and that the token will belong to.
      example: mei
