VutuvApp:
  type: object
  additionalProperties: false
  required: [name]
  properties:
    name: {type: string, pattern: '\S', maxLength: 60}
    description: {type: string, maxLength: 500}
    owner: {type: string, description: A member's slug.}
    client_id: &minted {type: string, description: Minted if left out., pattern: "^[!-~]{1,200}$"}
    client_secret: *minted
    redirect_uris:
      type: array
      description: Without any, the app has only the grants that are listed here.
      items: {$ref: "#/VutuvAppUrl"}
    grants: {type: array, items: {$ref: "#/VutuvGrant"}}
    webhooks: {type: array, items: {$ref: "#/VutuvWebhook"}}
VutuvAppUrl:
  type: string
  description: "`https`, or `http` on `localhost` or `127.0.0.1`."
  pattern: "^[!-~]+$"
  maxLength: 500
VutuvGrant:
  type: object
  additionalProperties: false
  required: [member]
  properties:
    member: {type: string}
    scopes:
      type: array
      description: All eight if left out.
      minItems: 1
      items: {$ref: "vutuv.yaml#/VutuvScope"}
VutuvWebhook:
  type: object
  additionalProperties: false
  required: [url]
  properties:
    url: {$ref: "#/VutuvAppUrl"}
    secret: *minted
    events:
      type: array
      description: All of them if left out.
      minItems: 1
      items:
        type: string
        enum: [follower.created, connection.requested, connection.accepted, endorsement.created,
          post.liked, post.replied, message.created]
Consent:
  type: object
  required: [member, client_id, redirect_uri, scope, code_challenge]
  properties:
    member: {type: string, description: The slug of the member who allows it., example: ada}
    client_id: {type: string, example: vutuv_app_demo}
    redirect_uri: {type: string, example: "http://localhost:9000/callback"}
    scope: {type: string, description: Separated by spaces., example: "profile:read posts:write"}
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
