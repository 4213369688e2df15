TagRef:
  type: object
  required: [id, name, slug]
  properties:
    id: {type: string, example: "7"}
    name: {type: string, example: sqlite}
    slug: {type: string, example: sqlite}
Tag:
  allOf:
    - $ref: "#/TagRef"
    - required: [taggings_count, created_at]
      properties:
        taggings_count: {type: integer, description: "Its entries, drafts included.", example: 4}
        created_at: {$ref: "common.yaml#/Time"}
TagList:
  type: object
  required: [data, meta]
  properties:
    data: {type: array, items: {$ref: "#/Tag"}}
    meta: {$ref: "common.yaml#/PageMeta"}
CategoryRef:
  type: object
  nullable: true
  required: [id, name, slug]
  properties:
    id: {type: string, example: "3"}
    name: {type: string, example: Backend}
    slug: {type: string, example: backend}
Category:
  allOf:
    - $ref: "#/CategoryRef"
    - nullable: false
      required: [description, entries_count, position, created_at]
      properties:
        description: {type: string, nullable: true, example: Servers and their databases}
        entries_count: {type: integer, description: "Its entries, drafts included.", example: 6}
        position: {type: integer, description: "Its place in the list, from 0.", example: 0}
        created_at: {$ref: "common.yaml#/Time"}
CategoryList:
  type: object
  required: [data]
  properties:
    data: {type: array, items: {$ref: "#/Category"}}
SeriesRef:
  type: object
  nullable: true
  required: [id, title, slug]
  properties:
    id: {type: string, example: "2"}
    title: {type: string, example: Indexes up close}
    slug: {type: string, example: indexes-up-close}
Series:
  allOf:
    - $ref: "#/SeriesRef"
    - nullable: false
      required: [description, status, entries_count, position]
      properties:
        description: {type: string, nullable: true, example: null}
        status: {type: string, enum: [ongoing]}
        entries_count: {type: integer, description: "Its entries, drafts included.", example: 2}
        position: {type: integer, description: "Its place in the list, from 0.", example: 0}
Taxonomy:
  type: object
  required: [categories, tags, series]
  properties:
    categories: {type: array, items: {$ref: "#/Category"}}
    tags: {type: array, items: {$ref: "#/Tag"}}
    series: {type: array, items: {$ref: "#/Series"}}
