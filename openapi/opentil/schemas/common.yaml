Id: {type: string, pattern: "^[0-9]+$", example: "1000000001"}
Time: {type: string, format: date-time, example: "2026-03-02T09:15:00Z"}
OptionalTime: {type: string, format: date-time, nullable: true, example: "2026-03-02T09:15:00Z"}
Visibility:
  type: string
  description: Who finds a published entry. `unlisted` needs the link; `private` has no page.
  enum: [public, unlisted, private]
Language:
  type: string
  description: A BCP 47 tag, which the page's HTML declares as its language. `en` unless set.
  enum: [en, zh-CN, zh-TW, ja, ko, es, fr, de, pt-BR, pt, ru, ar, bs, da, nb, pl, th, tr, it]
PageMeta:
  type: object
  description: Where this page lies in the whole list.
  required: [current_page, total_pages, total_count, per_page]
  properties:
    current_page:
      type: integer
      format: int64
      description: The `page` that was asked for, even if it is past the end.
      example: 1
    total_pages:
      type: integer
      description: At this `per_page`. It is 0 for an empty list.
      example: 1
    total_count:
      type: integer
      description: The items that pass the filters, across all pages.
      example: 1
    per_page: {type: integer, description: "The page size in force, which is at most 100.", example: 20}
