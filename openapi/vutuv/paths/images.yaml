images:
  post:
    tags: [images]
    operationId: upload_post_image
    summary: Upload an image
    description: >-
      The image is turned upright, stripped of metadata and stored in three sizes. It is deleted
      unless a post names it in `image_ids` within 24 hours.
    x-scope: posts:write
    x-max-bytes: 8000000
    requestBody:
      required: true
      content:
        multipart/form-data:
          schema: {$ref: "../schemas/images.yaml#/ImageUpload"}
    responses:
      "201":
        description: The pending image.
        content:
          application/json:
            schema: {$ref: "../schemas/images.yaml#/PendingImage"}
            x-example: {id: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7}
        links:
          Delete: {operationId: delete_post_image, parameters: {id: "$response.body#/id"}}
          Attach: {operationId: create_post, requestBody: {image_ids: ["$response.body#/id"]}}
      "400":
        description: There is no file in `image`, or the body cannot be read.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Bad request, status: 400, detail: Send the file as `image`.}
      "422":
        description: The file is no JPEG, PNG or WebP, or has too many pixels.
        content:
          application/problem+json:
            schema: {$ref: "../schemas/errors.yaml#/Problem"}
            example: {title: Invalid image, status: 422, errors: {image: [is invalid]}}

image:
  parameters:
    - $ref: "../parameters.yaml#/PendingImageId"
  delete:
    tags: [images]
    operationId: delete_post_image
    summary: Delete a pending image
    description: Only while no post has it. After that, change the post's `image_ids`.
    x-scope: posts:write
    responses:
      "204": {description: It is gone.}
      "404": {$ref: "../responses.yaml#/NotFound"}
