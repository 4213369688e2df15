VutuvApp:
  type: object
  additionalProperties: false
  required: [name]
  properties:
    name:
      type: string
      description: What the consent page calls the app.
      pattern: '\S'
      maxLength: 60
    description: {type: string, description: What the consent page says that it does., maxLength: 500}
    owner:
      type: string
      description: >-
        The slug of the member who registered it, if any. That gives the app no access to them.
    client_id:
      type: string
      description: The app's public name in OAuth requests. Minted if left out.
      pattern: "^[!-~]{1,200}$"
    client_secret:
      type: string
      description: What it authenticates with at `/oauth/token`. Minted if left out.
      pattern: "^[!-~]{1,200}$"
    redirect_uris:
      type: array
      description: >-
        Where a code may be sent. Without any, the app has only the grants that are listed here.
      items: {$ref: "#/VutuvAppUrl"}
    grants:
      type: array
      description: Members who have already allowed the app, so that its webhooks get their events.
      items: {$ref: "#/VutuvGrant"}
    webhooks:
      type: array
      description: The URLs that the app subscribes to those events.
      items: {$ref: "#/VutuvWebhook"}
VutuvAppUrl:
  type: string
  description: "`https`, or `http` on `localhost` or `127.0.0.1`. The host may be in any script."
  pattern: '^\S+$'
  maxLength: 500
VutuvGrant:
  type: object
  additionalProperties: false
  required: [member]
  properties:
    member: {type: string, description: The slug of the member who allows the app.}
    scopes:
      type: array
      description: All ten if left out.
      minItems: 1
      items: {$ref: "vutuv.yaml#/VutuvScope"}
VutuvWebhook:
  type: object
  additionalProperties: false
  required: [url]
  properties:
    url:
      $ref: "#/VutuvAppUrl"
      description: "Where events are posted: `https`, or `http` on `localhost` or `127.0.0.1`."
    secret:
      type: string
      description: The key of each delivery's signature. Minted if left out.
      pattern: "^[!-~]{1,200}$"
    events:
      type: array
      description: All of them if left out.
      minItems: 1
      items:
        type: string
        enum: [follower.created, connection.requested, connection.accepted, endorsement.created,
          post.liked, post.replied, message.created, job.published, connection.created]
Consent:
  type: object
  required: [member, client_id, redirect_uri, scope, code_challenge]
  properties:
    member: {type: string, description: The slug of the member who allows it., example: ada}
    client_id: {type: string, description: The app that is allowed., example: vutuv_app_demo}
    redirect_uri:
      type: string
      description: One that the app has registered. The exchange must name the same.
      example: "http://localhost:9000/callback"
    scope:
      type: string
      description: What the member allows, separated by spaces.
      example: "profile:read posts:write"
    code_challenge:
      type: string
      description: The unpadded base64url of the verifier's SHA-256.
      minLength: 43
      maxLength: 128
      example: v8E_v2MfhraqDiZEAAqzIuFhrcuR2JRmf_aFwbfryYc
AuthorizationCode:
  type: object
  required: [code]
  properties:
    code: {type: string, description: "It works once, for ten minutes.", example: vutuv_ac_mfrggzdfmztwq2lk}
