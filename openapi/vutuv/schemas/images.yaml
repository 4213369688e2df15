ImageUpload:
  type: object
  required: [image]
  properties:
    image:
      type: string
      format: binary
      description: >-
        At most 6,000,000 bytes. A JPEG may have 50 megapixels, a PNG 21 and a WebP 13. The file's
        name must end in `.jpg`, `.jpeg`, `.png` or `.webp`.
    alt: {type: string, description: What it shows. Over 255 characters it is left empty.}
  example: {image: harbour.jpg, alt: Fog over the harbour}
PendingImage:
  type: object
  required: [type, id, alt, width, height, content_type, attach_within_hours]
  properties:
    type: {type: string, description: Tells this kind of document from the others., enum: [post_image]}
    id:
      $ref: "common.yaml#/Id"
      description: >-
        Name it in a post's `image_ids`. Keep it, since a post does not show its images' ids.
      example: 0000de30-0000-7000-8000-000000000601
    alt:
      type: string
      description: What it shows, trimmed. Empty if none was sent, or one that was too long.
      example: Fog over the harbour
    width:
      type: integer
      description: Of the upload in pixels, after it was turned upright.
      example: 2400
    height:
      type: integer
      description: Of the upload in pixels, after it was turned upright.
      example: 1600
    content_type:
      type: string
      description: >-
        Follows from the extension of the uploaded file's name. The stored sizes are AVIF.
      enum: [image/jpeg, image/png, image/webp]
    attach_within_hours:
      type: integer
      description: After this many hours it is deleted, unless a post has it.
      example: 24
PostImage:
  type: object
  required: [alt, width, height, urls]
  properties:
    alt:
      type: string
      description: What it shows, for readers who cannot see it. It may be empty.
      example: Fog over the harbour
    width:
      type: integer
      description: Of the upload in pixels, turned upright. The files in `urls` may be smaller.
      example: 2400
    height:
      type: integer
      description: Of the upload in pixels, turned upright. The files in `urls` may be smaller.
      example: 1600
    urls: {$ref: "#/ImageUrls"}
ImageUrls:
  type: object
  description: >-
    AVIF files for the post's audience. Send your token to fetch a restricted one. Each has the
    `Content-Signal` and `X-Robots-Tag` of its post, and may be cached only for the same credentials.
  required: [thumb, feed, large]
  properties:
    thumb:
      type: string
      description: A square of 320 pixels, cropped at the centre.
      example: http://127.0.0.1:8000/post_images/8kQv2mXw5TzR1bLc9HdF3g/thumb.avif
    feed:
      type: string
      description: Shrunk to fit 1200 × 1200 pixels, and never enlarged.
      example: http://127.0.0.1:8000/post_images/8kQv2mXw5TzR1bLc9HdF3g/feed.avif
    large:
      type: string
      description: Shrunk to fit 1600 × 1600 pixels, and never enlarged.
      example: http://127.0.0.1:8000/post_images/8kQv2mXw5TzR1bLc9HdF3g/large.avif
