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
    type: {type: string, enum: [post_image]}
    id: {$ref: "common.yaml#/Id"}
    alt: {type: string, example: Fog over the harbour}
    width: {type: integer, description: After rotation., example: 2400}
    height: {type: integer, description: After rotation., example: 1600}
    content_type: {type: string, enum: [image/jpeg, image/png, image/webp]}
    attach_within_hours: {type: integer, example: 24}
PostImage:
  type: object
  required: [alt, width, height, urls]
  properties:
    alt: {type: string, example: Fog over the harbour}
    width: {type: integer, example: 2400}
    height: {type: integer, example: 1600}
    urls: {$ref: "#/ImageUrls"}
ImageUrls:
  type: object
  description: AVIF files for the post's audience. Send your token to fetch a restricted one.
  required: [thumb, feed, large]
  properties:
    thumb:
      type: string
      description: 320 × 320, cropped at the centre.
      example: http://127.0.0.1:8000/post_images/8kQv2mXw5TzR1bLc9HdF3g/thumb.avif
    feed:
      type: string
      description: Fits 1200 × 1200.
      example: http://127.0.0.1:8000/post_images/8kQv2mXw5TzR1bLc9HdF3g/feed.avif
    large:
      type: string
      description: Fits 1600 × 1600.
      example: http://127.0.0.1:8000/post_images/8kQv2mXw5TzR1bLc9HdF3g/large.avif
