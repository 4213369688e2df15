PictureUpload:
  type: object
  required: [imgsrc_file]
  properties:
    imgsrc_file:
      type: string
      format: binary
      description: >-
        A JPEG, PNG or GIF. Its part's `Content-Type` must be `image/jpeg`, `image/png` or
        `image/gif`. A JPEG may have 50 megapixels, and the others 21.
    target_user_id:
      $ref: "common.yaml#/IdInput"
      description: The user whose picture it is, if not the caller. Only an admin may name another.
  example: {imgsrc_file: harbour.jpg}

PictureUploaded:
  allOf:
    - $ref: "common.yaml#/OkMessage"
  required: [imgsrc]
  properties:
    imgsrc:
      type: string
      description: The path on this server that gives anyone the picture. Each upload gets a new one.
      example: /everything2/pictures/2200001/5f0c2a9e7b3d41c88a6e10d4.jpg
  x-example: {message: Picture uploaded}

PictureOwner:
  type: object
  required: [userId]
  properties:
    userId:
      $ref: "common.yaml#/IdInput"
      description: The `node_id` of the user. Anything but digits counts as missing.
      example: 2200005
