roles: [me, friend, stranger, blocked, unscoped, guest]
probe: get_me
rate_limit: {operations: [list_conversations], as: unscoped}

aims:
  # Profiles
  - operations: [get_user, list_work_experiences, list_links, list_social_media_accounts,
      list_addresses, list_phone_numbers, list_languages, list_qualifications, list_messengers,
      list_emails, list_user_tags]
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
  - operations: [update_language, delete_language]
    path: {id: $language.id}
  - operations: [update_qualification, delete_qualification]
    path: {id: $qualification.id}
  - operations: [update_messenger, delete_messenger]
    path: {id: $messenger.id}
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

  # Hiring
  - operations: [list_job_postings]
    query: *first_page
  - operations: [create_job_posting]
    body: &draft {organization: $absent, publish: $absent}
  - operations: [update_job_posting]
    path: {id: $draft_posting.id}
    body: *draft
  - operations: [get_job_posting, discard_job_posting]
    path: {id: $draft_posting.id}
  - operations: [close_job_posting]
    path: {id: $posting.id}
  - operations: [get_organization, get_public_organization]
    path: {slug: $organization}
  - operations: [get_public_job_posting]
    path: {slug: $posting.slug}

  # OAuth
  - operations: [exchange_token]
    body: $exchange
  - operations: [revoke_token]
    body: $revocation

  # Public pages
  - operations: [get_public_profile, list_public_posts, list_public_followers, list_public_following,
      list_public_connections, list_public_work_experiences, list_public_links,
      list_public_social_media_accounts, list_public_addresses, list_public_phone_numbers,
      list_public_languages, list_public_qualifications, list_public_messengers,
      list_public_emails, list_public_user_tags]
    path: {slug: $author.name}
  - operations: [get_public_post]
    path: {slug: $me.name, id: $post.id}
  - operations: [list_public_posts_of_month]
    path: {slug: $me.name, year: $today.year, month: $today.month}
  - operations: [list_public_posts_of_day]
    path: {slug: $me.name, year: $today.year, month: $today.month, day: $today.day}
  - operations: [get_public_work_experience]
    path: {slug: $me.name, entry: $job.id}
  - operations: [get_public_link]
    path: {slug: $me.name, entry: $link.id}
  - operations: [get_public_social_media_account]
    path: {slug: $me.name, entry: $account.id}
  - operations: [get_public_address]
    path: {slug: $me.name, entry: $address.id}
  - operations: [get_public_phone_number]
    path: {slug: $me.name, entry: $phone_number.id}
  - operations: [get_public_language]
    path: {slug: $me.name, entry: $language.id}
  - operations: [get_public_qualification]
    path: {slug: $me.name, entry: $qualification.id}
  - operations: [get_public_messenger]
    path: {slug: $me.name, entry: $messenger.id}
  - operations: [get_public_email]
    path: {slug: $me.name, entry: $email.id}
  - operations: [get_public_user_tag]
    path: {slug: $me.name, entry: $tag.slug}
  - operations: [get_public_tag]
    path: {tag: $tag.slug}
  - operations: [list_endorsers]
    path: {slug: $me.name, tag: $tag.slug}

provocations:
  - {status: 403, cause: a token without the scope, only: scoped, as: unscoped}
  - operations: [follow_user, request_connection]
    status: 422
    cause: the caller's own slug
    path: {slug: $me.name}
  - operations: [request_connection]
    status: 200
    cause: a request that meets the other member's
    path: {slug: $suitor.name}
  - operations: [update_post]
    status: 409
    cause: denials for a post that has a reply
    path: {id: $answered_post.id}
  - operations: [create_reply]
    status: 409
    cause: a post that is not public
    path: {id: $restricted_post.id}
  - operations: [send_message]
    status: 409
    cause: a second message before the request is accepted
    as: stranger
    path: {id: $message_request.conversation_id}
  - operations: [create_job_posting]
    status: 403
    cause: an organization in which the caller has no role
    body: {organization: $organization}
  - operations: [create_job_posting]
    status: 403
    cause: publishing from a new account
    as: newcomer
    body: &published {organization: $absent, publish: true}
  - operations: [create_job_posting]
    status: 409
    cause: a fourth published posting
    as: recruiter
    body: *published
  - operations: [update_job_posting, close_job_posting]
    status: 409
    cause: a closed posting
    path: {id: $closed_posting.id}
  - operations: [discard_job_posting]
    status: 409
    cause: a published posting
    path: {id: $posting.id}

relaxations:
  - operations: [list_followers, list_following, list_user_posts, get_feed, list_messages,
      list_notifications, list_public_posts, get_public_post, list_public_posts_of_month,
      list_public_posts_of_day, list_public_followers, list_public_following, list_endorsers,
      list_organizations, list_public_organizations]
    check: negative_data_rejection
    status: 200
    input: [page, limit]
    because: A `page` or `limit` that is no number means the default.
  - operations: [list_job_postings]
    check: negative_data_rejection
    status: 200
    input: [limit, my_tags, workplace_type, employment_type, salary_min]
    because: The board ignores a filter with a bad value.
  - operations: [get_feed, list_messages, list_notifications, list_job_postings]
    check: positive_data_acceptance
    status: 400
    answer: Bad cursor
    because: A cursor is signed, so only one from an answer works.
  - operations: [update_me]
    check: positive_data_acceptance
    status: 422
    answer: First name or last name or nickname must be present
    because: A member keeps at least one name.
  - operations: [update_me]
    check: positive_data_acceptance
    status: 422
    answer: '"birthdate":\["(can''t be in the future|is not a valid birthdate|is invalid)'
    because: A birthdate is a real day of the last 120 years.
  - operations: [update_me]
    check: positive_data_acceptance
    status: 422
    answer: '"name_pronunciation":\["(must spell out|should be at most)'
    because: A pronunciation has a letter, and its length counts once it is tidied.
  - operations: [create_work_experience, update_work_experience]
    check: positive_data_acceptance
    status: 422
    answer: year must be present|must be less than or equal to|must be later than start
    because: A month needs its year, no year is in the future, and the end follows the start.
  - operations: [create_link, update_link]
    check: positive_data_acceptance
    status: 422
    answer: Invalid URL
    because: A link is completed and then parsed as a URL.
  - operations: [create_social_media_account, update_social_media_account]
    check: positive_data_acceptance
    status: 422
    answer: already claimed this account|Invalid account name|full Mastodon handle
    because: A name must suit its provider, and only one member may claim it.
  - operations: [create_phone_number, update_phone_number]
    check: positive_data_acceptance
    status: 422
    answer: valid phone number
    because: A number must fit its country's numbering plan.
  - operations: [create_language, update_language]
    check: positive_data_acceptance
    status: 422
    answer: '"language_code":\["is (invalid|already listed)'
    because: Not every two letters are a language's code, and a member lists a language once.
  - operations: [create_qualification, update_qualification]
    check: positive_data_acceptance
    status: 422
    answer: year must be present|must be less than or equal to|must not precede|Invalid URL
    because: >-
      A month needs its year, the latest year depends on today, the expiry follows the award, and the
      URL is parsed.
  - operations: [create_messenger, update_messenger]
    check: positive_data_acceptance
    status: 422
    answer: already added this messenger|Invalid account name|valid phone number
    because: A contact must suit its provider, and a member lists it once.
  - operations: [follow_user, request_connection, message_user]
    check: positive_data_acceptance
    status: 422
    answer: can't be your own
    because: The slug must be another member's.
  - operations: [create_post, update_post, create_reply]
    check: positive_data_acceptance
    status: 422
    answer: invalid_images|invalid_denials
    because: Images must be the caller's pending uploads, and a denial names one audience or member.
  - operations: [create_post, update_post, create_reply]
    check: positive_data_acceptance
    status: 422
    answer: '"body":\["can''t be blank'
    because: The body may be blank only if the post has images.
  - operations: [upload_post_image]
    check: positive_data_acceptance
    status: 422
    answer: Invalid image
    because: The file must be a JPEG, PNG or WebP image.
  - operations: [upload_post_image]
    check: negative_data_rejection
    status: 201
    input: [alt]
    because: In a form every value is text.
  - operations: [delete_post_image]
    check: ensure_resource_availability
    status: 404
    because: An image can be deleted only until a post takes it.
  - operations: [add_user_tag]
    check: positive_data_acceptance
    status: 422
    answer: You already have this tag|should be at most 60 character
    because: A member holds a tag once, and the slug made of a new tag's name may have 60 characters.
  - operations: [create_job_posting, update_job_posting]
    check: positive_data_acceptance
    status: 422
    answer: valid country|Invalid URL|has invalid format|must not contain images|equal to the minimum
    because: >-
      Countries are ISO's, the address to apply at is a URL or an email address, the text has no
      images, and the salary's range does not fall.
  - operations: [create_job_posting, update_job_posting]
    check: positive_data_acceptance
    status: 422
    answer: 'unknown_organization|"(zip_code|city|country|remote_countries|salary_m..|apply_[a-z]+)":\["can''t be blank'
    because: The organization must exist, and a published posting names its place, pay and contact.
