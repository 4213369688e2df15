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
  required: [name, slug, username, url]
  properties:
    name:
      type: string
      description: >-
        First and last name, with honorifics. It is empty for a member who has only a nickname.
      example: Ada Quill
    slug: {type: string, description: "The username, which paths take as `{slug}`.", example: ada}
    username:
      type: string
      description: The same as `slug`, under its newer name.
      example: ada
      x-example-template: "{slug}"
    url:
      type: string
      description: The profile page.
      example: "http://127.0.0.1:8000/ada"
      x-example-template: "http://127.0.0.1:8000/{slug}"
Formats:
  type: object
  description: The same page in other formats.
  required: [markdown, text, json, xml]
  properties:
    markdown:
      type: string
      description: The URL of the page as `text/markdown`.
      example: "http://127.0.0.1:8000/ada.md"
      x-example-template: "{url}.md"
    text:
      type: string
      description: The URL of the page as `text/plain`.
      example: "http://127.0.0.1:8000/ada.txt"
      x-example-template: "{url}.txt"
    json:
      type: string
      description: The URL of the page as JSON. It needs no token, and shows what anybody may see.
      example: "http://127.0.0.1:8000/ada.json"
      x-example-template: "{url}.json"
    xml:
      type: string
      description: The URL of the page as XML, with the fields of the JSON.
      example: "http://127.0.0.1:8000/ada.xml"
      x-example-template: "{url}.xml"
    vcard: {type: string, description: The URL of the member's vCard. Only a profile has it.}
Head:
  type: object
  required: [type, schema_version, generated_at, url, formats, title, description]
  properties:
    type: {type: string, description: Tells this kind of document from the others.}
    schema_version:
      type: integer
      description: The version of these documents' shape, now 1. A new field does not raise it.
      example: 1
    generated_at:
      $ref: "#/Time"
      description: When this answer was made, in UTC. It does not say when the content changed.
    url:
      type: string
      description: The HTML page that this document mirrors.
      example: "http://127.0.0.1:8000/ada"
    formats: {$ref: "#/Formats"}
    title:
      type: string
      description: That page's heading, as plain text in English.
      example: Ada Quill
    description:
      type: string
      description: >-
        One line about the page: a profile's `work_info`, a post's first line, or a list's subject.
        Null for a tag and for a single entry of a section.
      nullable: true
      example: null
Paging:
  type: object
  required: [type, more, next_cursor]
  properties:
    type: {type: string, description: Tells this kind of document from the others.}
    more: {type: boolean, description: "True if older items follow, which `next_cursor` fetches."}
    next_cursor:
      type: string
      description: Pass it as `cursor` for the next page. Null on the last.
      nullable: true
      example: null
