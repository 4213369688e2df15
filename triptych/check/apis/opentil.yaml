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

relaxations: []
