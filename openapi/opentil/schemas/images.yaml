ImageType: {type: string, enum: [image/png, image/jpeg, image/gif, image/webp]}
PresignRequest:
  type: object
  required: [filename, content_type, byte_size, checksum]
  properties:
    filename:
      type: string
      description: The file's name on your side. It must not be blank, and is not kept.
      pattern: '\S'
      maxLength: 255
      example: plan.png
    content_type:
      $ref: "#/ImageType"
      description: What you will send. The image's own type is read from its bytes.
    byte_size:
      type: integer
      description: The exact length of the bytes that you will send, at most 5 MiB.
      minimum: 1
      maximum: 5242880
      example: 48213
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
    signed_id:
      type: string
      description: The secret that names this upload in the next two steps. It is good for one hour.
      example: 8kQv2mXw5TzR1bLc9HdF3g
    direct_upload: {$ref: "#/DirectUpload"}
DirectUpload:
  type: object
  description: The request that sends the bytes. It needs no token.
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
    signed_id:
      type: string
      description: The one that presigning gave, once its bytes have been sent.
      pattern: '\S'
      example: 8kQv2mXw5TzR1bLc9HdF3g
    description:
      type: string
      description: What the picture shows. A repeated call keeps the first one.
      nullable: true
      maxLength: 255
      example: The query plan
Image:
  type: object
  required: [id, url, thumb_url, medium_url, byte_size, content_type, width, height, dimensions,
    description, created_at]
  properties:
    id:
      type: string
      description: Digits as text. No operation takes it; put `url` into an entry's Markdown.
      example: "5"
    url:
      type: string
      description: >-
        At full size, without metadata but for its colour profile. An animation keeps its frames,
        timing and loop. No image URL needs a token.
      example: http://127.0.0.1:8000/@mei/images/Zr4p7YtB0sWq/full.png
    thumb_url:
      type: string
      description: >-
        Shrunk to fit 320 × 320 pixels, and never enlarged. Of a larger animation, the first frame.
      example: http://127.0.0.1:8000/@mei/images/Zr4p7YtB0sWq/thumb.png
    medium_url:
      type: string
      description: >-
        Shrunk to fit 1200 × 1200 pixels, and never enlarged. Of a larger animation, the first
        frame.
      example: http://127.0.0.1:8000/@mei/images/Zr4p7YtB0sWq/medium.png
    byte_size:
      type: integer
      description: The length of the upload, before its metadata was removed.
      example: 48213
    content_type:
      $ref: "#/ImageType"
      description: Read from the bytes, whatever was announced. All three sizes have it.
    width: {type: integer, description: "In pixels, at full size and turned upright.", example: 800}
    height: {type: integer, description: "In pixels, at full size and turned upright.", example: 600}
    dimensions: {type: string, description: "`width` and `height`, joined by an `x`.", example: 800x600}
    description:
      type: string
      description: What the picture shows. Null if none was sent.
      nullable: true
      example: The query plan
    created_at: {$ref: "common.yaml#/Time", description: "When the upload became this image, in UTC."}
