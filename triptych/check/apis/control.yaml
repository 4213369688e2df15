roles: [me, guest]
# The sandbox would deliver to the addresses that the fuzzer invents.
withheld: {VutuvApp: [webhooks]}

aims:
  - operations: [approve_device]
    body: {user_code: $opentil.device.user_code, username: $opentil.me.name}
  - operations: [authorize_app]
    body: $vutuv.consent
  - operations: [restore_snapshot]
    path: {name: $snapshot}

relaxations:
  - operations: [seed]
    check: positive_data_acceptance
    status: 422
    answer: '"pointer":"/(opentil|everything2|vutuv)/\w+/\d+'
    because: An item's names must be free, and what it refers to must exist.
  - operations: [move_clock]
    check: positive_data_acceptance
    status: 422
    answer: the year must be from 1971 to 2999
    because: The clock stays within those years.
  - operations: [add_fault, list_requests, export_requests]
    check: positive_data_acceptance
    status: 422
    answer: is no operationId of
    because: The operation must be one of the named API's.
  - operations: [add_fault]
    check: positive_data_acceptance
    status: 422
    answer: cannot go together with drop|unless the fault has a body|must be the empty string
    because: A fault's keys must not contradict each other.
  - operations: [add_fault]
    check: positive_data_acceptance
    status: 422
    answer: is no name of a header|is set by the server
    because: OpenAPI 3.0 cannot restrict the keys of a map.
  - operations: [move_clock]
    check: positive_data_acceptance
    status: 422
    answer: cannot go together with now
    because: SDK generators cannot read a schema that forbids a pair of keys.
