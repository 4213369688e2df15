presign:
  post:
    tags: [images]
    operationId: presign_upload
    summary: Announce an upload
    description: Answers where to send the bytes. An image may have 5 MiB, and a site 1 GiB in all.
    x-scope: write:entries
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/images.yaml#/PresignRequest"}
    responses:
      "201":
        description: The upload's id and address.
        headers:
          Cache-Control: {$ref: "../headers.yaml#/NoStore"}
        content:
          application/json:
            schema: {$ref: "../schemas/images.yaml#/PresignedUpload"}
        links:
          Upload: {operationId: upload_content, parameters: {signed_id: "$response.body#/signed_id"}}
          CreateImage:
            operationId: create_image
            requestBody: {signed_id: "$response.body#/signed_id"}
      "400":
        description: "`missing_filename`, `missing_content_type`, `missing_checksum`, or broken JSON."
        content:
          application/json:
            schema: {$ref: "../schemas/errors.yaml#/ErrorEnvelope"}
            example:
              error: {type: invalid_request_error, code: missing_checksum, message: Checksum can't be blank}
      "422":
        description: >-
          `unsupported_content_type`, `invalid_byte_size`, `file_too_large`,
          `storage_limit_exceeded` or `validation_failed`.
        content:
          application/json:
            schema: {$ref: "../schemas/errors.yaml#/ErrorEnvelope"}
            example:
              error: {type: validation_error, code: storage_limit_exceeded, message: The site's storage is full}

upload:
  put:
    tags: [images]
    operationId: upload_content
    summary: Send an upload's bytes
    description: >-
      This is the `direct_upload.url` of a presigned upload. It needs no token, takes any
      `Content-Type`, and is not rate limited while the upload is open.
    security: []
    x-max-bytes: 5242880
    parameters:
      - name: signed_id
        in: path
        required: true
        description: The secret that `POST /uploads/presign` gave, within the last hour.
        schema: {type: string}
        example: 8kQv2mXw5TzR1bLc9HdF3g
    requestBody:
      required: true
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
    responses:
      "204": {description: The bytes are kept until the image is created.}
      "400":
        description: "`invalid_signed_id`: unknown, used, or over an hour old."
        content: &invalid
          application/json:
            schema: {$ref: "../schemas/errors.yaml#/ErrorEnvelope"}
            example:
              error: {type: invalid_request_error, code: invalid_signed_id, message: The signed_id is unknown or has expired}
      "422":
        description: "`upload_mismatch` if the size or checksum is not the announced one, or `storage_limit_exceeded`."
        content:
          application/json:
            schema: {$ref: "../schemas/errors.yaml#/ErrorEnvelope"}
            example:
              error: {type: validation_error, code: upload_mismatch, message: The bytes do not have the announced checksum}

images:
  post:
    tags: [images]
    operationId: create_image
    summary: Create an image from an upload
    description: >-
      Decodes the uploaded bytes and stores them in three sizes, which all count towards the site's
      1 GiB. A JPEG may have 50 megapixels, a PNG or GIF 21, and a WebP 13. Repeating the call
      within the upload's hour answers the same image.
    x-scope: write:entries
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/images.yaml#/CreateImageRequest"}
    responses:
      "201":
        description: The image.
        content:
          application/json:
            schema: {$ref: "../schemas/images.yaml#/Image"}
      "400":
        description: "`missing_signed_id`, `invalid_signed_id`, or broken JSON."
        content: *invalid
      "422":
        description: "`file_not_uploaded`, `corrupt_image`, `storage_limit_exceeded` or `validation_failed`."
        content:
          application/json:
            schema: {$ref: "../schemas/errors.yaml#/ErrorEnvelope"}
            example:
              error: {type: validation_error, code: file_not_uploaded, message: The bytes have not been uploaded}
