EntryBase:
  type: object
  required: [id, title, slug, content, summary, published, published_at, first_published_at,
    visibility, views_count, unique_views_count, category_id, tag_names, tags, source, agent_name,
    agent_model, url, created_at, updated_at]
  properties:
    id:
      $ref: "common.yaml#/Id"
      description: Digits as text, unique across all sites. Paths take this, not the slug.
    title:
      type: string
      description: Plain text. Null if the entry has none.
      nullable: true
      example: Partial indexes skip rows
    slug:
      type: string
      description: >-
        The last part of `url`, unique on the site. Without a usable title it is `til-` and the id.
      example: partial-indexes-skip-rows
    content:
      type: string
      description: The whole Markdown source, as it was sent.
      example: An index can have a `WHERE` clause.
    summary:
      type: string
      description: >-
        The author's own abstract, which the site's page shows in place of an excerpt. Null if there
        is none.
      nullable: true
      example: null
    published:
      type: boolean
      description: False for a draft. It is already true while the entry is scheduled.
      example: true
    published_at:
      $ref: "common.yaml#/OptionalTime"
      description: When it went or will go live, in UTC. Null for a draft.
    first_published_at:
      $ref: "common.yaml#/OptionalTime"
      description: >-
        When it first went live, in UTC. Unpublishing keeps it. Null if it has never been live.
    visibility: {$ref: "common.yaml#/Visibility"}
    views_count:
      type: integer
      description: How often its page was read. Reads over the API do not count.
      example: 0
    unique_views_count:
      type: integer
      description: Distinct readers of its page, told apart by address and browser.
      example: 0
    category_id:
      type: string
      description: Digits as text. Null if the entry has no category.
      nullable: true
      example: "1"
    tag_names:
      type: array
      description: The `name` of each of `tags`, in the same order.
      items: {type: string}
      example: [sqlite]
    tags:
      type: array
      description: In the order in which the author gave them.
      items: {$ref: "taxonomy.yaml#/TagRef"}
    source:
      type: string
      description: "`agent` if it was created with `X-OpenTIL-Source: agent`. It never changes."
      enum: [human, agent]
    agent_name:
      type: string
      description: The `X-OpenTIL-Agent` header that it was created with. Null without one.
      nullable: true
      example: null
    agent_model:
      type: string
      description: The `X-OpenTIL-Model` header that it was created with. Null without one.
      nullable: true
      example: null
    url:
      type: string
      description: The entry's page, a 404 while it is a draft, scheduled or private.
      example: http://127.0.0.1:8000/@mei/partial-indexes-skip-rows
      x-example-template: http://127.0.0.1:8000/@mei/{slug}
    created_at:
      $ref: "common.yaml#/Time"
      description: When it was first stored, in UTC, whether or not as a draft.
    updated_at:
      $ref: "common.yaml#/Time"
      description: When a field last changed, in UTC. Views do not move it.
Entry:
  allOf:
    - $ref: "#/EntryBase"
    - required: [content_html, hidden, meta_description, meta_image, lang, category, series]
      properties:
        content_html:
          type: string
          description: >-
            The content as sanitised HTML, from GitHub's dialect of Markdown. Code has the short
            classes of Pygments, and maths is MathML. A tag that is only mentioned shows as text.
          example: "<p>An index can have a <code>WHERE</code> clause.</p>\n"
        hidden: {type: boolean, description: Hidden by a moderator; always false here.}
        meta_description:
          type: string
          description: >-
            What its page tells search engines. If null, the summary or the excerpt stands in.
          nullable: true
          example: null
        meta_image:
          type: string
          description: The URL of an image for link previews. Null if there is none.
          nullable: true
          example: null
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
        category_name:
          type: string
          description: Null if the entry has no category.
          nullable: true
          example: Backend
EntryList:
  type: object
  required: [data, meta]
  properties:
    data:
      type: array
      description: The entries of this page. `GET /entries/{id}` adds their HTML and series.
      items: {$ref: "#/EntryListItem"}
    meta: {$ref: "common.yaml#/PageMeta"}
DuplicateEntry:
  description: The entry that has this content, both at the top level and under `entry`.
  allOf:
    - $ref: "#/Entry"
    - required: [entry, error]
      properties:
        entry:
          $ref: "#/Entry"
          description: The stored entry again, for clients that look for it here.
        error: {$ref: "errors.yaml#/ErrorInfo"}
EntryDeleted:
  type: object
  required: [message]
  properties:
    message:
      type: string
      description: A fixed confirmation, with nothing to branch on.
      enum: [Entry deleted]
IdInput:
  description: An id on this site, as a number or as digits. It beats the name; null clears it.
  x-read-as: integer
  oneOf:
    - {type: integer, format: int64, nullable: true, minimum: 1, maximum: 9007199254740991}
    - {type: string, pattern: "^[0-9]{1,15}$"}
EntryChanges:
  type: object
  description: A field that is left out keeps its value.
  properties:
    content:
      type: string
      description: >-
        The text in Markdown, not blank. A new entry's must differ from all others of the site.
      pattern: '\S'
      maxLength: 100000
    title:
      type: string
      description: Plain text, and optional. Null removes it.
      nullable: true
      maxLength: 200
    slug:
      type: string
      description: >-
        The last part of the URL, unique on the site and normalised like a generated one, so it
        needs a Latin letter or a digit. Without it a new entry's slug comes from its title. A new
        title keeps the slug.
      nullable: true
      maxLength: 255
    summary:
      type: string
      description: >-
        A short abstract, which the site's page shows in place of an excerpt. Null removes it.
      nullable: true
      maxLength: 500
    tag_names:
      type: array
      description: Replaces the tags. Names are trimmed and lower-cased; blanks and repeats go.
      maxItems: 10
      items: {type: string, maxLength: 100}
    category_name:
      type: string
      description: >-
        Matched ignoring case, and with `-` for a space; created if new. Null or blank text takes
        the entry out of its category.
      nullable: true
      maxLength: 100
    category_id:
      $ref: "#/IdInput"
      description: >-
        The `id` of one of the site's categories. It beats `category_name`; null alone takes the
        entry out of its category.
    series_name:
      type: string
      description: The `title` of a series. It is matched, created and cleared like `category_name`.
      nullable: true
      maxLength: 200
    series_id:
      $ref: "#/IdInput"
      description: >-
        The `id` of one of the site's series. It beats `series_name`; null alone takes the entry out
        of its series.
    published:
      type: boolean
      description: >-
        True publishes, now or at `published_at`, and false makes a draft. A new entry is a draft
        unless this is true.
    published_at:
      type: string
      description: >-
        An ISO 8601 time in the years 1900 to 2999, such as `2026-01-02T03:04:05Z`. It counts only
        for a published entry, and a future one schedules it. Every spelling works: basic
        (`20260102T030405Z`), week and ordinal dates, a fraction of the last unit after `.` or `,`,
        `24:00`, and an offset such as `+08`, `+0800` or `+08:00`. Without an offset it is UTC, and
        a year, month, week or day alone means its start. A leap second must end a month in UTC, and
        counts as the second after it. Week 53 must be one that the year has.
      nullable: true
      # First the usual spelling. Then, line by line, the others: a year, a month or a week alone;
      # a day of any year; a day of a leap year; the time; the offset.
      x-rule-pattern: "\
        ^((19|2[0-9])[0-9]{2}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)\
        |(0[13578]|1[02])-31)|((19|2[0-9])(0[48]|[2468][048]|[13579][26])|2[048]00)-02-29)\
        ([T ]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\\.[0-9]+)?)?\
        (Z|[+-]([01][0-9]|2[0-3]):?[0-5][0-9])?)?$\
        |^([+]0{0,2})?((19|2[0-9])[0-9]{2}(-(0[1-9]|1[0-2])|-?W(0[1-9]|[1-4][0-9]|5[0-3]))?\
        |((19|2[0-9])[0-9]{2}\
          (-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)\
          |(0[1-9]|1[0-2])(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])(29|30)|(0[13578]|1[02])31\
          |-W(0[1-9]|[1-4][0-9]|5[0-3])-[1-7]|W(0[1-9]|[1-4][0-9]|5[0-3])[1-7]\
          |-?(00[1-9]|0[1-9][0-9]|[12][0-9]{2}|3[0-5][0-9]|36[0-5]))\
        |((19|2[0-9])(0[48]|[2468][048]|[13579][26])|2[048]00)(-02-29|0229|-?366))\
        ([Tt ](([01][0-9]|2[0-3])(:[0-5][0-9](:([0-5][0-9]|60))?|[0-5][0-9]([0-5][0-9]|60)?)?\
          ([.,][0-9]+)?|24(:00(:00)?|00(00)?)?([.,]0+)?)\
        ([Zz]|[-+−]([01][0-9]|2[0-3])(:?[0-5][0-9])?)?)?)$"
    visibility: {$ref: "common.yaml#/Visibility"}
    meta_description:
      type: string
      description: What the entry's page tells search engines. Null removes it.
      nullable: true
      maxLength: 1000
    meta_image:
      type: string
      description: >-
        The URL of an image for link previews. The page uses it only if it is `http` or `https`.
        Null removes it.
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
