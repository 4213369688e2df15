Slug:
  name: slug
  in: path
  required: true
  description: The member's username.
  schema: {type: string, pattern: "^[a-z0-9_-]{3,15}$"}
  example: ada
Id:
  name: id
  in: path
  required: true
  description: The id that an earlier answer gave.
  schema: {type: string, format: uuid}
  example: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
EntryId:
  name: entry
  in: path
  required: true
  description: The entry's id, as in its `url`.
  schema: {type: string, format: uuid}
  example: 019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7
TagSlug:
  name: tag
  in: path
  required: true
  description: The tag's slug.
  schema: {type: string}
  example: phoenix
Year:
  name: year
  in: path
  required: true
  description: The year, in four digits.
  schema: {type: string, pattern: "^[0-9]{4}$"}
  example: "2026"
Month:
  name: month
  in: path
  required: true
  description: The month, from 1 to 12.
  schema: {type: string, pattern: "^[0-9]{1,2}$"}
  example: "03"
Page:
  name: page
  in: query
  description: The page, counted from 1. Any value that names no page gives the first.
  schema: {type: integer, default: 1}
  x-adjust: {min: 1, invalid: 1}
Cursor:
  name: cursor
  in: query
  description: The `next_cursor` of the page before, unchanged. It lasts 24 hours.
  schema: {type: string}
Limit:
  name: limit
  in: query
  description: Items on a page, from 1 to 100. Any other value means the default.
  schema: {type: integer, default: 25}
  x-adjust: {min: 1, max: 100, below: 25, above: 25, invalid: 25}
