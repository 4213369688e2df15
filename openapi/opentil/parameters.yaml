EntryId: &entry
  name: id
  in: path
  required: true
  description: The `id` of one of the site's entries, not its slug.
  schema: {type: string, pattern: "^[0-9]{1,18}$"}
  example: "1000000001"
DraftId:
  <<: *entry
  example: "1000000006"
Page:
  name: page
  in: query
  description: The page, counted from 1. One past the end is empty.
  schema: {type: integer, minimum: 1, default: 1}
PerPage:
  name: per_page
  in: query
  description: Items on a page. More than 100 counts as 100.
  schema: {type: integer, minimum: 1, default: 20}
  x-adjust: {max: 100}
