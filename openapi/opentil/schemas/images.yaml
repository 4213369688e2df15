ImageType: {type: string, enum: [image/png, image/jpeg, image/gif, image/webp]}
PresignRequest:
  type: object
  required: [filename, content_type, byte_size, checksum]
  properties:
    filename: {type: string, pattern: '\S', maxLength: 255, example: plan.png}
    content_type: {$ref: "#/ImageType"}
    byte_size: {type: integer, minimum: 1, maximum: 5242880, example: 48213}
    checksum:
      type: string
      description: The MD5 of the bytes, in base64.
      pattern: '\S'
      maxLength: 64
      example: 3lDWnqnH0Gkq0gHbN8yN5w==
PresignedUpload:
  type: object
  required: [signed_id, direct_upload]
  properties:
    signed_id: {type: string, description: Good for one hour., example: 8kQv2mXw5TzR1bLc9HdF3g}
    direct_upload: {$ref: "#/DirectUpload"}
DirectUpload:
  type: object
  required: [url, headers]
  properties:
    url:
      type: string
      description: Where to `PUT` the bytes.
      example: http://127.0.0.1:8000/api/v1/uploads/8kQv2mXw5TzR1bLc9HdF3g/content
    headers:
      type: object
      description: Headers that may go with the bytes.
      additionalProperties: {type: string}
      example: {Content-MD5: 3lDWnqnH0Gkq0gHbN8yN5w==}
CreateImageRequest:
  type: object
  required: [signed_id]
  properties:
    signed_id: {type: string, pattern: '\S', example: 8kQv2mXw5TzR1bLc9HdF3g}
    description: {type: string, nullable: true, maxLength: 255, example: The query plan}
Image:
  type: object
  required: [id, url, thumb_url, medium_url, byte_size, content_type, width, height, dimensions,
    description, created_at]
  properties:
    id: {type: string, example: "5"}
    url:
      type: string
      description: At full size, without metadata. No image URL needs a token.
      example: http://127.0.0.1:8000/@mei/images/Zr4p7YtB0sWq/full.png
    thumb_url:
      type: string
      description: Fits 320×320.
      example: http://127.0.0.1:8000/@mei/images/Zr4p7YtB0sWq/thumb.png
    medium_url:
      type: string
      description: Fits 1200×1200.
      example: http://127.0.0.1:8000/@mei/images/Zr4p7YtB0sWq/medium.png
    byte_size: {type: integer, description: Of the upload., example: 48213}
    content_type: {$ref: "#/ImageType"}
    width: {type: integer, example: 800}
    height: {type: integer, example: 600}
    dimensions: {type: string, example: 800x600}
    description: {type: string, nullable: true, example: The query plan}
    created_at: {$ref: "common.yaml#/Time"}
