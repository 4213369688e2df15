DeviceScope:
  type: string
  description: "`read` grants `read:entries`, and so on. The full names work too."
  enum: [read, write, delete, "read:entries", "write:entries", "delete:entries"]
DeviceCodeRequest:
  type: object
  properties:
    scopes:
      type: array
      description: What the token may do. `read` and `write` if absent or empty.
      items: {$ref: "#/DeviceScope"}
  example: {scopes: [read, write]}
DeviceCode:
  type: object
  required: [device_code, user_code, verification_uri, expires_in, interval]
  properties:
    device_code:
      type: string
      description: The secret to poll with.
      example: 5b1e0c52-7f3a-4d0e-9a41-6c2d8e7f9b13
    user_code:
      type: string
      description: What the owner types or confirms.
      pattern: "^[A-Z0-9]{4}-[A-Z0-9]{4}$"
      example: KQ7M-3XHD
    verification_uri:
      type: string
      description: The page to open. Add `?user_code=` to fill the code in.
      example: http://127.0.0.1:8000/device
    expires_in: {type: integer, description: Seconds until both codes stop working., example: 900}
    interval: {type: integer, description: Seconds to wait between polls., example: 5}
DeviceTokenRequest:
  type: object
  required: [device_code, grant_type]
  properties:
    device_code:
      type: string
      description: The secret that `POST /oauth/device/code` gave, within the last 15 minutes.
      example: 5b1e0c52-7f3a-4d0e-9a41-6c2d8e7f9b13
    grant_type:
      type: string
      description: The constant by which RFC 8628 names this flow.
      enum: ["urn:ietf:params:oauth:grant-type:device_code"]
DeviceToken:
  type: object
  required: [access_token, token_type, scope]
  properties:
    access_token:
      type: string
      description: A token for the approver's site. It does not expire, and is shown only this once.
      example: til_4f9c1d7e2a6b48c3b5e0d9a87c6f1e32
    token_type:
      type: string
      description: "Send the token as `Authorization: Bearer …`."
      enum: [bearer]
    scope:
      type: string
      description: The scopes as they were asked for, separated by spaces.
      example: read write
