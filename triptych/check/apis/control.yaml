roles: [me, guest]
# The sandbox would deliver to the addresses that the fuzzer invents.
withheld: {VutuvApp: [webhooks]}

aims:
  - operations: [approve_device]
    body: {user_code: $opentil.device.user_code, username: $opentil.me.name}
  - operations: [authorize_app]
    body: $vutuv.consent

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
  - operations: [add_fault]
    check: positive_data_acceptance
    status: 422
    answer: is no operationId of
    because: The operation must be one of the named API's.
