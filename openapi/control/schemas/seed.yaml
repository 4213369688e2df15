Seed:
  type: object
  description: >-
    Data for any of the APIs. Items refer to each other by name, within the document or to what is
    already stored.
  additionalProperties: false
  properties:
    opentil: {$ref: "opentil.yaml#/OpentilSeed"}
    everything2: {$ref: "everything2.yaml#/Everything2Seed"}
    vutuv: {$ref: "vutuv.yaml#/VutuvSeed"}
  example:
    opentil:
      sites:
        - username: noor
          password: correct-horse
          tokens: [{token: til_0123456789abcdef0123456789abcdef, scopes: ["read:entries"]}]
SeedResult:
  type: object
  description: Has a key for each API that the document named.
  properties:
    opentil: {$ref: "opentil.yaml#/OpentilIds"}
    everything2: {$ref: "everything2.yaml#/Everything2Ids"}
    vutuv: {$ref: "vutuv.yaml#/VutuvIds"}
    minted_tokens:
      type: array
      description: >-
        The tokens and secrets whose value the document left out. They are shown only here. Absent
        if there are none.
      items: {$ref: "#/MintedToken"}
    warnings:
      type: array
      description: >-
        A sentence for each item that was left out, because an earlier release took it and the rules
        now refuse it. Absent if there is none.
      items: {type: string}
  example:
    opentil: {sites: {noor: "3"}}
MintedToken:
  type: object
  required: [owner, token]
  properties:
    owner:
      type: string
      description: "Whose it is: an account's name, an app's `client_id` or a webhook's URL."
    token: {type: string, description: "The secret itself, in the clear."}
Password: {type: string, minLength: 1, maxLength: 1024, example: correct-horse}
