EntryBase:
  type: object
  required: [id, title, slug, content, summary, published, published_at, first_published_at,
    visibility, views_count, unique_views_count, category_id, tag_names, tags, source, agent_name,
    agent_model, url, created_at, updated_at]
  properties:
    id: {$ref: "common.yaml#/Id"}
    title: {type: string, nullable: true, example: Partial indexes skip rows}
    slug: {type: string, example: partial-indexes-skip-rows}
    content: {type: string, description: Markdown., example: An index can have a `WHERE` clause.}
    summary: {type: string, nullable: true, example: null}
    published: {type: boolean, description: Also true while scheduled., example: true}
    published_at: {$ref: "common.yaml#/OptionalTime"}
    first_published_at: {$ref: "common.yaml#/OptionalTime"}
    visibility: {$ref: "common.yaml#/Visibility"}
    views_count: {type: integer, description: Reads of the entry's page., example: 12}
    unique_views_count: {type: integer, description: Distinct readers of it., example: 9}
    category_id: {type: string, nullable: true, example: "3"}
    tag_names: {type: array, items: {type: string}, example: [sqlite]}
    tags: {type: array, items: {$ref: "taxonomy.yaml#/TagRef"}}
    source: {type: string, enum: [human, agent]}
    agent_name: {type: string, nullable: true, example: null}
    agent_model: {type: string, nullable: true, example: null}
    url:
      type: string
      description: The entry's page, a 404 while it is a draft, scheduled or private.
      example: http://127.0.0.1:8000/@mei/partial-indexes-skip-rows
    created_at: {$ref: "common.yaml#/Time"}
    updated_at: {$ref: "common.yaml#/Time"}
Entry:
  allOf:
    - $ref: "#/EntryBase"
    - required: [content_html, hidden, meta_description, meta_image, lang, category, series]
      properties:
        content_html:
          type: string
          description: The content as sanitised HTML.
          example: "<p>An index can have a <code>WHERE</code> clause.</p>\n"
        hidden: {type: boolean, description: Hidden by a moderator; always false here.}
        meta_description: {type: string, nullable: true, example: null}
        meta_image: {type: string, nullable: true, example: null}
        lang: {$ref: "common.yaml#/Language"}
        category: {$ref: "taxonomy.yaml#/CategoryRef"}
        series: {$ref: "taxonomy.yaml#/SeriesRef"}
EntryListItem:
  allOf:
    - $ref: "#/EntryBase"
    - required: [excerpt, category_name]
      properties:
        excerpt:
          type: string
          description: The content as plain text, ending in `...` if it was cut.
          maxLength: 200
          example: An index can have a WHERE clause.
        category_name: {type: string, nullable: true, example: Backend}
EntryList:
  type: object
  required: [data, meta]
  properties:
    data: {type: array, items: {$ref: "#/EntryListItem"}}
    meta: {$ref: "common.yaml#/PageMeta"}
DuplicateEntry:
  description: The entry that has this content, both at the top level and under `entry`.
  allOf:
    - $ref: "#/Entry"
    - required: [entry, error]
      properties:
        entry: {$ref: "#/Entry"}
        error: {$ref: "errors.yaml#/ErrorInfo"}
EntryDeleted:
  type: object
  required: [message]
  properties:
    message: {type: string, enum: [Entry deleted]}
IdInput:
  description: An id on this site, as a number or as digits. It beats the name; null clears it.
  x-read-as: integer
  oneOf:
    - {type: integer, format: int64, nullable: true, minimum: 1, maximum: 9007199254740991}
    - {type: string, pattern: "^[0-9]{1,15}$"}
EntryChanges:
  type: object
  properties:
    content: {type: string, description: Markdown; not blank., pattern: '\S', maxLength: 100000}
    title: {type: string, nullable: true, maxLength: 200}
    slug:
      type: string
      description: >-
        The last part of the URL, unique on the site and normalised like a generated one, so it
        needs a Latin letter or a digit. Without it a new entry's slug comes from its title. A new
        title keeps the slug.
      nullable: true
      maxLength: 255
    summary: {type: string, nullable: true, maxLength: 500}
    tag_names:
      type: array
      description: Replaces the tags. Names are trimmed and lower-cased; blanks and repeats go.
      maxItems: 10
      items: {type: string, maxLength: 100}
    category_name:
      type: string
      description: Matched exactly, then ignoring case, then by slug; created if new.
      nullable: true
      maxLength: 100
    category_id: {$ref: "#/IdInput"}
    series_name:
      type: string
      description: Matched like `category_name`.
      nullable: true
      maxLength: 200
    series_id: {$ref: "#/IdInput"}
    published: {type: boolean, description: A new entry is a draft unless this is true.}
    published_at:
      type: string
      description: >-
        An ISO 8601 time from 1900 to 2999, UTC unless it has an offset. It counts only for a
        published entry, and a future one schedules it.
      nullable: true
      pattern: '^(19|2[0-9])[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])([T ]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?(Z|[+-]([01][0-9]|2[0-3]):?[0-5][0-9])?)?$'
    visibility: {$ref: "common.yaml#/Visibility"}
    meta_description: {type: string, nullable: true, maxLength: 1000}
    meta_image:
      type: string
      description: The URL of an image for link previews.
      nullable: true
      maxLength: 2048
    lang: {$ref: "common.yaml#/Language"}
NewEntry:
  description: Unless told otherwise, a new entry is a `public` draft in `en`.
  allOf:
    - $ref: "#/EntryChanges"
    - required: [content]
CreateEntryRequest:
  type: object
  required: [entry]
  properties:
    entry: {$ref: "#/NewEntry"}
  example:
    entry:
      title: Partial indexes skip rows
      content: An index can have a `WHERE` clause.
      tag_names: [sqlite]
      published: true
UpdateEntryRequest:
  type: object
  required: [entry]
  properties:
    entry: {$ref: "#/EntryChanges"}
  example:
    entry: {title: A covering index spares the table, tag_names: [sqlite, indexes]}
