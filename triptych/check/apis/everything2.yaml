roles: [me, guest]
refusal: {success: 0}
