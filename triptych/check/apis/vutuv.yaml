roles: [me, friend, stranger, blocked, unscoped, guest]
probe: get_me

aims:
  # Profiles
  - operations: [get_user, list_work_experiences, list_links, list_social_media_accounts,
      list_addresses, list_phone_numbers, list_emails, list_user_tags]
    path: {slug: $me.name}
  - operations: [update_work_experience, delete_work_experience]
    path: {id: $job.id}
  - operations: [update_link, delete_link]
    path: {id: $link.id}
  - operations: [update_social_media_account, delete_social_media_account]
    path: {id: $account.id}
  - operations: [update_address, delete_address]
    path: {id: $address.id}
  - operations: [update_phone_number, delete_phone_number]
    path: {id: $phone_number.id}
  - operations: [remove_user_tag]
    path: {id: $tag.id}

  # People
  - operations: [list_followers, list_following, list_connections, get_relationship, unfollow_user]
    path: {slug: $friend.name}
  - operations: [follow_user, request_connection, message_user]
    path: {slug: $stranger.name}
  - operations: [accept_connection, decline_connection, delete_connection]
    path: {id: $connection_request.id}

  # Posts
  - operations: [get_feed]
    as: author
    query: &first_page {cursor: $absent}
  - operations: [list_user_posts]
    path: {slug: $author.name}
  - operations: [create_post]
    body: &post {image_ids: [$image.id], denials: [{denied_user_id: $stranger.id}]}
  - operations: [update_post]
    path: {id: $post.id}
    body: *post
  - operations: [create_reply]
    path: {id: $friends_post.id}
    body: {image_ids: [$image.id]}
  - operations: [get_post, delete_post, get_engagement]
    path: {id: $post.id}
  - operations: [like_post, unlike_post, bookmark_post, unbookmark_post, repost_post, unrepost_post]
    path: {id: $friends_post.id}
  - operations: [upload_post_image]
    body: {image: $png}
  - operations: [delete_post_image]
    path: {id: $image.id}

  # Messages
  - operations: [list_messages]
    path: {id: $message.conversation_id}
    query: *first_page
  - operations: [send_message, mark_conversation_read]
    path: {id: $message.conversation_id}
  - operations: [accept_conversation, decline_conversation]
    path: {id: $message_request.conversation_id}
  - operations: [list_notifications]
    as: sociable
    query: *first_page
