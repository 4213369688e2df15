ClientCredentials:
  type: object
  required: [client_id, client_secret]
  properties:
    client_id:
      type: string
      description: The app's public name, from its registration.
      example: vutuv_app_demo
    client_secret:
      type: string
      description: The secret from the app's registration. It goes in the form, not in a header.
      example: vutuv_sec_demo
TokenRequest:
  allOf:
    - $ref: "#/ClientCredentials"
    - required: [grant_type]
      properties:
        grant_type:
          type: string
          description: >-
            `authorization_code` after a member's consent, and `refresh_token` to renew a pair.
          enum: [authorization_code, refresh_token]
        code:
          type: string
          description: >-
            For `authorization_code`: what the redirect brought. It works once, within ten minutes.
          example: vutuv_ac_mfrggzdfmztwq2lk
        redirect_uri:
          type: string
          description: "For `authorization_code`: the one that the code was sent to."
          example: http://localhost:9000/callback
        code_verifier:
          type: string
          description: "For `authorization_code`: the text behind the PKCE challenge."
          example: a-random-text-of-43-to-128-characters-0123456789
        refresh_token: {type: string, description: "For `refresh_token`: the one from the latest pair."}
RevocationRequest:
  allOf:
    - $ref: "#/ClientCredentials"
    - properties:
        token:
          type: string
          description: An access or refresh token of this app. Any other value changes nothing.
          example: vutuv_rt_nbswy3dpeb3w64tm
TokenPair:
  type: object
  required: [access_token, refresh_token, token_type, expires_in, scope]
  properties:
    access_token:
      type: string
      description: Acts as the member, within `scope`, until `expires_in` has passed.
      example: vutuv_at_onswg4tforzs4ylt
    refresh_token:
      type: string
      description: Exchanges for a new pair. It works once, within 90 days.
      example: vutuv_rt_nbswy3dpeb3w64tm
    token_type:
      type: string
      description: "Send the access token as `Authorization: Bearer …`."
      enum: [Bearer]
    expires_in:
      type: integer
      description: Seconds until the access token stops working.
      example: 7200
    scope:
      type: string
      description: >-
        All that the member has granted the app, separated by spaces. It may be more than you last
        asked for.
      example: "profile:read posts:write"
OAuthError:
  type: object
  required: [error]
  properties:
    error:
      type: string
      description: >-
        The cause, as RFC 6749 names it. `invalid_grant` covers a code or refresh token that is
        unknown, spent or expired, and a wrong verifier or `redirect_uri`.
      enum: [invalid_grant, invalid_client, unsupported_grant_type, invalid_request,
        temporarily_unavailable]
