TagRef:
  type: object
  required: [id, name, slug]
  properties:
    id: {type: string, description: Digits as text. Filters take the `slug` instead., example: "3"}
    name: {type: string, description: "In lower case, and unique on the site.", example: sqlite}
    slug:
      type: string
      description: The name with `-` for spaces. `GET /entries` takes it as `tag`.
      example: sqlite
Tag:
  allOf:
    - $ref: "#/TagRef"
    - required: [taggings_count, created_at]
      properties:
        taggings_count: {type: integer, description: "Its entries, drafts included.", example: 3}
        created_at: {$ref: "common.yaml#/Time", description: "When an entry first named it, in UTC."}
TagList:
  type: object
  required: [data, meta]
  properties:
    data:
      type: array
      description: The tags of this page, in the order of `sort`.
      items: {$ref: "#/Tag"}
    meta: {$ref: "common.yaml#/PageMeta"}
CategoryRef:
  type: object
  description: The one category that an entry is filed under. Null if it has none.
  nullable: true
  required: [id, name, slug]
  properties:
    id:
      type: string
      description: Digits as text. Entries and their list take it as `category_id`.
      example: "1"
    name: {type: string, description: "As it was first written, in that case.", example: Backend}
    slug:
      type: string
      description: The name in lower case with `-` for spaces, unique on the site.
      example: backend
Category:
  description: A heading that entries are filed under. An entry has at most one.
  allOf:
    - $ref: "#/CategoryRef"
    - nullable: false
      required: [description, entries_count, position, created_at]
      properties:
        description:
          type: string
          description: Only a seed can set it, so it is null for a category that an entry created.
          nullable: true
          example: Servers and their databases
        entries_count: {type: integer, description: "Its entries, drafts included.", example: 3}
        position: {type: integer, description: "Its place in the list, from 0.", example: 0}
        created_at:
          $ref: "common.yaml#/Time"
          description: When an entry or a seed first named it, in UTC.
CategoryList:
  type: object
  required: [data]
  properties:
    data:
      type: array
      description: All of them, oldest first. There is no paging.
      items: {$ref: "#/Category"}
SeriesRef:
  type: object
  description: The one series that an entry is part of. Null if there is none.
  nullable: true
  required: [id, title, slug]
  properties:
    id: {type: string, description: Digits as text. An entry takes it as `series_id`., example: "5"}
    title:
      type: string
      description: The `series_name` as it was first written.
      example: Indexes up close
    slug:
      type: string
      description: The title in lower case with `-` for spaces, unique on the site.
      example: indexes-up-close
Series:
  description: A run of entries on one subject. An entry is part of at most one.
  allOf:
    - $ref: "#/SeriesRef"
    - nullable: false
      required: [description, status, entries_count, position]
      properties:
        description:
          type: string
          description: Always null, since nothing here can set it.
          nullable: true
          example: null
        status:
          type: string
          description: Always `ongoing`, since nothing here can end a series.
          enum: [ongoing]
        entries_count: {type: integer, description: "Its entries, drafts included.", example: 2}
        position: {type: integer, description: "Its place in the list, from 0.", example: 0}
Taxonomy:
  type: object
  required: [categories, tags, series]
  properties:
    categories:
      type: array
      description: Oldest first, empty ones included.
      items: {$ref: "#/Category"}
    tags:
      type: array
      description: The most used first, unused ones included.
      items: {$ref: "#/Tag"}
    series: {type: array, description: "Oldest first, empty ones included.", items: {$ref: "#/Series"}}
