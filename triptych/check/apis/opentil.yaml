roles: [me, stranger, unscoped, guest]
probe: get_site
rate_limit: {operations: [get_site], as: guest}
formats:
  time-zone: [UTC, Europe/Oslo, America/Argentina/Ushuaia, America/Port-au-Prince, Etc/GMT+5]

aims:
  - operations: [list_entries]
    query: {category_id: $entry.category_id, tag: git, q: $absent}
  - operations: [get_entry, delete_entry, publish_entry, unpublish_entry]
    path: {id: $entry.id}
  - operations: [create_entry]
    body: &filed {entry: {category_id: $entry.category.id, series_id: $entry.series.id}}
  - operations: [update_entry]
    path: {id: $entry.id}
    body: *filed
  - operations: [upload_content]
    path: {signed_id: $upload}
    body: $png
  - operations: [create_image]
    body: {signed_id: $filled_upload}
  - operations: [poll_device_token]
    body: {device_code: $approved_device.device_code}

provocations:
  - {status: 403, cause: a token without the scope, only: scoped, as: unscoped}

relaxations:
  - operations: [create_entry, update_entry]
    check: positive_data_acceptance
    status: 422
    answer: is no (category|series) of this site
    because: An id must be that of one of the site's own categories or series.
  - operations: [create_entry, update_entry]
    check: positive_data_acceptance
    status: 422
    answer: Slug (needs a Latin letter|has already been taken)
    because: A slug must be free and not empty once it is normalised.
  - operations: [create_entry, update_entry]
    check: positive_data_acceptance
    status: 422
    answer: names a week or a leap second that does not exist
    because: Only some years have a week 53, and a leap second must end a month in UTC.
  - operations: [upload_content, create_image]
    check: positive_data_acceptance
    status: 400
    answer: invalid_signed_id
    because: The id must be that of an open upload.
  - operations: [upload_content, create_image]
    check: positive_data_acceptance
    status: 422
    answer: upload_mismatch|file_not_uploaded
    because: The announced bytes must be sent, before the image is created.
  - operations: [poll_device_token]
    check: positive_data_acceptance
    status: 400
    answer: authorization_pending|slow_down|invalid_grant
    because: As in RFC 8628, a code that is not approved is a 400.
