ClientCredentials:
  type: object
  required: [client_id, client_secret]
  properties:
    client_id: {type: string, example: vutuv_app_demo}
    client_secret: {type: string, example: vutuv_sec_demo}
TokenRequest:
  allOf:
    - $ref: "#/ClientCredentials"
    - required: [grant_type]
      properties:
        grant_type: {type: string, enum: [authorization_code, refresh_token]}
        code: {type: string, description: For `authorization_code`., example: vutuv_ac_mfrggzdfmztwq2lk}
        redirect_uri:
          type: string
          description: "For `authorization_code`: the one that the code was sent to."
          example: http://localhost:9000/callback
        code_verifier:
          type: string
          description: "For `authorization_code`: the text behind the PKCE challenge."
          example: a-random-text-of-43-to-128-characters-0123456789
        refresh_token: {type: string, description: For `refresh_token`.}
RevocationRequest:
  allOf:
    - $ref: "#/ClientCredentials"
    - properties:
        token: {type: string, description: An access or refresh token., example: vutuv_rt_nbswy3dpeb3w64tm}
TokenPair:
  type: object
  required: [access_token, refresh_token, token_type, expires_in, scope]
  properties:
    access_token: {type: string, example: vutuv_at_onswg4tforzs4ylt}
    refresh_token: {type: string, description: "It works once, within 90 days.", example: vutuv_rt_nbswy3dpeb3w64tm}
    token_type: {type: string, enum: [Bearer]}
    expires_in: {type: integer, description: Seconds., example: 7200}
    scope: {type: string, description: All that the member has granted the app., example: "profile:read posts:write"}
OAuthError:
  type: object
  required: [error]
  properties:
    error:
      type: string
      enum: [invalid_grant, invalid_client, unsupported_grant_type, invalid_request,
        temporarily_unavailable]
