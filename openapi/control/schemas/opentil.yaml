OpentilSeed:
  type: object
  additionalProperties: false
  properties:
    sites: {type: array, items: {$ref: "#/OpentilSite"}}
    entries: {type: array, items: {$ref: "#/OpentilEntry"}}
OpentilSite:
  allOf:
    - $ref: "../../opentil/schemas/sites.yaml#/SiteChanges"
    - additionalProperties: false
      required: [username]
      properties:
        username: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$"}
        password: {$ref: "seed.yaml#/Password"}
        email: {type: string, maxLength: 254}
        categories: {type: array, items: {$ref: "#/OpentilCategory"}}
        tokens: {type: array, items: {$ref: "#/OpentilToken"}}
OpentilCategory:
  type: object
  additionalProperties: false
  required: [name]
  properties:
    id: {$ref: "#/OpentilId"}
    name: {type: string, pattern: '\S', maxLength: 100}
    description: {type: string, maxLength: 2000}
OpentilToken:
  type: object
  additionalProperties: false
  properties:
    token: {type: string, description: Minted if left out., pattern: "^[!-~]{8,200}$"}
    scopes:
      type: array
      description: All three if left out.
      items: {type: string, enum: ["read:entries", "write:entries", "delete:entries"]}
    expires_in_days: {type: integer, description: Never if left out., minimum: 1, maximum: 36500}
OpentilEntry:
  description: What `POST /entries` takes, and the site's username.
  allOf:
    - $ref: "../../opentil/schemas/entries.yaml#/NewEntry"
    - additionalProperties: false
      required: [site]
      properties:
        id: {$ref: "#/OpentilId"}
        site: {type: string}
        agent_name: {type: string, description: Marks the entry as an agent's., maxLength: 200}
OpentilId:
  type: string
  description: A fixed id, of up to 12 digits. Items that are made later get higher ones.
  pattern: "^[1-9][0-9]{0,11}$"
OpentilIds:
  type: object
  required: [sites]
  properties:
    sites: {type: object, additionalProperties: {type: string}}
DeviceApproval:
  type: object
  required: [user_code, username]
  properties:
    user_code: {type: string, example: KQ7M-3XHD}
    username: {type: string, example: mei}
