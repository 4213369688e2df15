Id: {type: string, pattern: "^[0-9]+$", example: "1000000001"}
Time: {type: string, format: date-time, example: "2026-03-02T09:15:00Z"}
OptionalTime: {type: string, format: date-time, nullable: true, example: "2026-03-02T09:15:00Z"}
Visibility:
  type: string
  description: Who finds a published entry. `unlisted` needs the link; `private` has no page.
  enum: [public, unlisted, private]
Language:
  type: string
  enum: [en, zh-CN, zh-TW, ja, ko, es, fr, de, pt-BR, pt, ru, ar, bs, da, nb, pl, th, tr, it]
PageMeta:
  type: object
  required: [current_page, total_pages, total_count, per_page]
  properties:
    current_page: {type: integer, format: int64, example: 1}
    total_pages: {type: integer, example: 1}
    total_count: {type: integer, example: 1}
    per_page: {type: integer, example: 20}
