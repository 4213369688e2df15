roles: [me, guest]
