upload:
  post:
    tags: [user_pictures]
    operationId: upload_user_picture
    summary: Upload a user's picture
    description: |
      From level 1, and not under a `homenodepic` suspension. Neither holds when an admin uploads
      for someone else. The picture replaces the earlier one, is public at once, and waits for an
      editor's review. It loses its metadata, and is scaled down in proportion if it is too large.

      | Case | Bytes | Width × height |
      |---|---|---|
      | Below level 5 | 800,000 | 200 × 400 |
      | From level 5 | 800,000 | 400 × 800 |
      | For or by an admin | 1,600,000 | 400 × 800 |
    x-refusals:
      guest: {status: 200, error: You must be logged in to upload a picture}
      target_user_id: {status: 200, error: User not found}
      imgsrc_file: {status: 200, error: Send the picture as the file imgsrc_file}
    requestBody:
      required: true
      content:
        multipart/form-data:
          schema: {$ref: "../schemas/user_pictures.yaml#/PictureUpload"}
          encoding:
            imgsrc_file: {contentType: "image/jpeg, image/png, image/gif"}
    responses:
      "200":
        description: >-
          Where the picture is, or a sentence that says what is wrong with the caller, the user or
          the file.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/user_pictures.yaml#/PictureUploaded"
                - $ref: "../schemas/common.yaml#/Failure"

approve:
  post:
    tags: [user_pictures]
    operationId: approve_user_picture
    summary: Approve a user's picture
    description: Takes the user off the review queue, if they are on it. The picture stays.
    x-scope: editor
    x-example-login: odile
    x-refusals: &review
      guest: {status: 200, error: Login required}
      role: {status: 200, error: Permission denied}
      userId: {status: 200, error: User ID required}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/user_pictures.yaml#/PictureOwner"}
    responses:
      "200":
        description: >-
          It is approved, or `Login required`, `Permission denied`, `User ID required` or `User not
          found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/common.yaml#/OkMessage"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Image approved}

delete:
  post:
    tags: [user_pictures]
    operationId: delete_user_picture
    summary: Delete a user's picture
    description: Also takes the user off the review queue. It succeeds if they have no picture.
    x-scope: editor
    x-example-login: odile
    x-refusals: *review
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/user_pictures.yaml#/PictureOwner"}
    responses:
      "200":
        description: >-
          It is gone, or `Login required`, `Permission denied`, `User ID required` or `User not
          found`.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/common.yaml#/OkMessage"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: Image removed}
