token:
  post:
    tags: [oauth]
    operationId: exchange_token
    summary: Exchange a code or refresh token
    description: >-
      Each works once. Presenting one again is taken for theft and revokes every token of the grant.
      A failed exchange spends the code too.
    security: []
    x-common: false
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema: {$ref: "../schemas/oauth.yaml#/TokenRequest"}
    responses:
      "200":
        description: A new pair of tokens.
        headers:
          Cache-Control:
            description: Tokens must not be cached.
            required: true
            schema: {type: string, example: no-store}
        content:
          application/json:
            schema: {$ref: "../schemas/oauth.yaml#/TokenPair"}
      "400":
        description: >-
          `unsupported_grant_type`, `invalid_grant`, or `invalid_request` for an unreadable body.
        content:
          application/json:
            schema: {$ref: "../schemas/oauth.yaml#/OAuthError"}
            example: {error: invalid_grant}
      "401": &client
        description: The client is unknown or suspended, or its secret is wrong.
        content:
          application/json:
            schema: {$ref: "../schemas/oauth.yaml#/OAuthError"}
            example: {error: invalid_client}
      "413": &large
        description: The body is over the size limit.
        content:
          application/json:
            schema: {$ref: "../schemas/oauth.yaml#/OAuthError"}
            example: {error: invalid_request}
      "415": &coding
        description: The body has a `Content-Encoding` other than `gzip` and `deflate`.
        content:
          application/json:
            schema: {$ref: "../schemas/oauth.yaml#/OAuthError"}
            example: {error: invalid_request}
      "503": &unavailable
        description: The service cannot reach its storage.
        content:
          application/json:
            schema: {$ref: "../schemas/oauth.yaml#/OAuthError"}
            example: {error: temporarily_unavailable}

revoke:
  post:
    tags: [oauth]
    operationId: revoke_token
    summary: Revoke a token
    description: An access token dies alone. A refresh token takes all tokens of its grant along.
    security: []
    x-common: false
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema: {$ref: "../schemas/oauth.yaml#/RevocationRequest"}
    responses:
      "200": {description: "The token no longer works, if it ever did."}
      "400":
        description: The body cannot be read.
        content:
          application/json:
            schema: {$ref: "../schemas/oauth.yaml#/OAuthError"}
            example: {error: invalid_request}
      "401": *client
      "413": *large
      "415": *coding
      "503": *unavailable
