status:
  get:
    tags: [giftshop]
    operationId: get_giftshop_status
    summary: See what one has and may buy
    description: The caller's balances, level and prices.
    x-refusals:
      guest: &guests {status: 403, error: You must be logged in.}
    responses:
      "200":
        description: The figures.
        content:
          application/json:
            schema: {$ref: "../schemas/giftshop.yaml#/GiftShopStatus"}
      "403": &guest
        description: The caller is a guest.
        content:
          application/json:
            schema: {$ref: "../schemas/common.yaml#/Failure"}
            example: {success: 0, error: You must be logged in.}

star:
  post:
    tags: [giftshop]
    operationId: give_star
    summary: Give a star
    description: >-
      From level 1. It costs 75 GP, 5 fewer for each further level, and at least 25. Cool Man Eddie
      tells the recipient who gave it and why.
    x-refusals:
      guest: *guests
      recipient: &nobody {status: 200, error: You must specify a recipient.}
      reason: {status: 200, error: You must specify a reason for giving the star.}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/giftshop.yaml#/StarGift"}
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/StarGiven"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: a Gold Star has been awarded to tamsin., newGP: 615}
      "403": *guest

buyvotes:
  post:
    tags: [giftshop]
    operationId: buy_votes
    summary: Buy votes
    description: From level 2, at 1 GP each. Like all votes, they last until midnight (UTC).
    x-refusals:
      guest: *guests
      amount: {status: 200, error: You must specify a positive number of votes.}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/giftshop.yaml#/VoteOrder"}
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/VotesBought"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: You purchased 5 votes., newGP: 635, votesLeft: 55}
        links:
          Give: {operationId: give_votes}
      "403": *guest

givevotes:
  post:
    tags: [giftshop]
    operationId: give_votes
    summary: Give votes away
    description: From level 9. The recipient gains a point of sanctity, and a message.
    x-refusals:
      guest: *guests
      recipient: *nobody
      amount: {status: 200, error: You must give between 1 and 25 votes.}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/giftshop.yaml#/VoteGift"}
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/VotesGiven"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: 5 votes given to tamsin., votesLeft: 45}
      "403": *guest

buyching:
  post:
    tags: [giftshop]
    operationId: buy_cool
    summary: Buy a C!
    description: From level 12, for 100 GP, once in 24 hours.
    x-refusals:
      guest: *guests
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/CoolBought"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: You purchased a C!, newGP: 540, coolsLeft: 4}
        links:
          Give: {operationId: give_cool}
      "403": *guest

giveching:
  post:
    tags: [giftshop]
    operationId: give_cool
    summary: Give a C! away
    description: >-
      From level 4, to someone of level 1 or more, who gains a point of sanctity, and a message.
    x-refusals:
      guest: *guests
      recipient: *nobody
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/giftshop.yaml#/Gift"}
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/CoolGiven"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: A C! has been given to tamsin., coolsLeft: 2}
      "403": *guest

buytoken:
  post:
    tags: [giftshop]
    operationId: buy_token
    summary: Buy a topic token
    description: From level 6, for 25 GP.
    x-refusals:
      guest: *guests
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/TokenBought"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: You purchased a token., newGP: 615, tokens: 3}
        links:
          SetTopic: {operationId: set_topic}
      "403": *guest

settopic:
  post:
    tags: [giftshop]
    operationId: set_topic
    summary: Set the topic outside
    description: Of room 0. From level 6, for a token; editors need neither.
    x-max-bytes: 16384
    x-refusals:
      guest: *guests
      topic: {status: 200, error: You must specify a topic.}
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/giftshop.yaml#/TopicRequest"}
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/TopicSet"
                - $ref: "../schemas/common.yaml#/Failure"
            example:
              success: 1
              message: The topic has been updated.
              tokens: 1
              newTopic: The kettle is <em>on</em>
      "403": *guest

buyeggs:
  post:
    tags: [giftshop]
    operationId: buy_eggs
    summary: Buy easter eggs
    description: From level 7, at 25 GP each.
    x-refusals:
      guest: *guests
      amount: {status: 200, error: You can buy between 1 and 5 eggs at a time.}
    requestBody:
      content:
        application/json:
          schema: {$ref: "../schemas/giftshop.yaml#/EggOrder"}
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/EggsBought"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: You purchased 2 easter eggs., newGP: 590, easterEggs: 6}
        links:
          Give: {operationId: give_egg}
      "403": *guest

giveegg:
  post:
    tags: [giftshop]
    operationId: give_egg
    summary: Give an easter egg away
    description: From level 7. The recipient gets a message.
    x-refusals:
      guest: *guests
      recipient: *nobody
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: "../schemas/giftshop.yaml#/Gift"}
    responses:
      "200":
        description: What the caller has now, or why the shop refuses.
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "../schemas/giftshop.yaml#/EggGiven"
                - $ref: "../schemas/common.yaml#/Failure"
            example: {success: 1, message: An easter egg has been given to tamsin., easterEggs: 3}
      "403": *guest
