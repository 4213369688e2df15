roles: [me, stranger, unscoped, guest]
probe: get_site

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

relaxations:
  - operations: [create_entry, update_entry]
    check: positive_data_acceptance
    status: 422
    answer: is no (category|series) of this site
    because: An id must be that of one of the site's own categories or series.
  - operations: [create_entry, update_entry]
    check: positive_data_acceptance
    status: 422
    answer: Published at is not a valid time|Slug (needs a Latin letter|has already been taken)
    because: The day must exist, and a slug must be free and not empty once it is normalised.
  - operations: [list_entries, list_drafts, list_tags]
    check: negative_data_rejection
    status: 200
    input: [empty parameter]
    because: A query parameter without a value counts as absent.
  - operations: [update_site]
    check: positive_data_acceptance
    status: 422
    answer: not an IANA time zone
    because: The time zone must be in the IANA database, which changes too often to be an enum.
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
