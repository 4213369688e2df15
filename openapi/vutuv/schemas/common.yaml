Id: {type: string, format: uuid, example: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7}
Date: {type: string, format: date, example: "2026-03-02"}
Time: {type: string, format: date-time, example: "2026-03-02T09:15:00Z"}
NaiveTime:
  type: string
  description: UTC, written without a zone.
  pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$'
  example: "2026-03-02T09:15:00"
Person:
  type: object
  required: [name, slug, url]
  properties:
    name: {type: string, description: "First and last name, with honorifics.", example: Ada Quill}
    slug: {type: string, example: ada}
    url: {type: string, description: The profile page., example: "http://127.0.0.1:8000/ada"}
Formats:
  type: object
  description: The same page in other formats.
  required: [markdown, text, json, xml]
  properties:
    markdown: {type: string, example: "http://127.0.0.1:8000/ada.md"}
    text: {type: string, example: "http://127.0.0.1:8000/ada.txt"}
    json: {type: string, example: "http://127.0.0.1:8000/ada.json"}
    xml: {type: string, example: "http://127.0.0.1:8000/ada.xml"}
    vcard: {type: string, description: Profiles only.}
Head:
  type: object
  required: [type, schema_version, generated_at, url, formats, title, description]
  properties:
    type: {type: string}
    schema_version: {type: integer, example: 1}
    generated_at: {$ref: "#/Time"}
    url: {type: string, description: The public page., example: "http://127.0.0.1:8000/ada"}
    formats: {$ref: "#/Formats"}
    title: {type: string, example: Ada Quill}
    description: {type: string, nullable: true, example: null}
Paging:
  type: object
  required: [type, more, next_cursor]
  properties:
    type: {type: string}
    more: {type: boolean}
    next_cursor:
      type: string
      description: Pass it as `cursor` for the next page. Null on the last.
      nullable: true
      example: null
