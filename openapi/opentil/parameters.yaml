EntryId:
  name: id
  in: path
  required: true
  description: The entry's id.
  schema: {type: string, pattern: "^[0-9]{1,18}$"}
  example: "1000000001"
Page:
  name: page
  in: query
  description: The page, counted from 1.
  schema: {type: integer, minimum: 1, default: 1}
PerPage:
  name: per_page
  in: query
  description: Items on a page. More than 100 counts as 100.
  schema: {type: integer, minimum: 1, default: 20}
  x-adjust: {max: 100}
