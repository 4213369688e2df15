roles: [me, guest]

aims:
  - operations: [approve_device]
    body: {user_code: $opentil.device.user_code, username: $opentil.me.name}
