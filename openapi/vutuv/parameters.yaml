# Each example names something of the demo that its first login, `ada`, may use in this way.
# `Id`, of a post, and `EntryId`, of a link, are released names.
Slug: &slug
  name: slug
  in: path
  required: true
  description: The member's username, as in `slug` of a person.
  schema: {type: string, pattern: "^[a-z0-9_-]{3,15}$"}
  example: ada
OtherSlug:
  <<: *slug
  description: The other member's username, as in `slug` of a person.
  example: chidi
Id: &id
  name: id
  in: path
  required: true
  description: The `id` of a post that you may see.
  schema: {type: string, format: uuid}
  example: 0000de30-0000-7000-8000-000000000401
OwnPostId:
  <<: *id
  description: The `id` of a post. Only its author can change or delete it.
  example: 0000de30-0000-7000-8000-000000000402
PendingImageId:
  <<: *id
  description: The `id` that the upload gave you, within the last 24 hours.
  example: 0000de30-0000-7000-8000-000000000601
ConnectionId:
  <<: *id
  description: The `connection.id` of your relationship with the other member.
  example: 0000de30-0000-7000-8000-000000000301
ConnectionRequestId:
  <<: *id
  description: The `connection.id` of your relationship with the member who asked.
  example: 0000de30-0000-7000-8000-000000000303
ConversationId:
  <<: *id
  description: The `id` of one of your conversations or requests.
  example: 0000de30-0000-7000-8000-000000000501
MessageRequestId:
  <<: *id
  description: The `id` of one of the `requests` in your list of conversations.
  example: 0000de30-0000-7000-8000-000000000503
UserTagId:
  <<: *id
  description: The `id` of an entry in your list of tags, not the tag's slug.
  example: 0000de30-0000-7000-8000-000000000211
WorkExperienceId:
  <<: *id
  description: The `id` of one of your own jobs.
  example: 0000de30-0000-7000-8000-000000000221
LinkId:
  <<: *id
  description: The `id` of one of your own links.
  example: 0000de30-0000-7000-8000-000000000231
SocialMediaAccountId:
  <<: *id
  description: The `id` of one of your own social media accounts.
  example: 0000de30-0000-7000-8000-000000000241
AddressId:
  <<: *id
  description: The `id` of one of your own addresses.
  example: 0000de30-0000-7000-8000-000000000251
PhoneNumberId:
  <<: *id
  description: The `id` of one of your own phone numbers.
  example: 0000de30-0000-7000-8000-000000000261
LanguageId:
  <<: *id
  description: The `id` of one of your own languages.
  example: 0000de30-0000-7000-8000-000000000271
QualificationId:
  <<: *id
  description: The `id` of one of your own qualifications.
  example: 0000de30-0000-7000-8000-000000000281
MessengerId:
  <<: *id
  description: The `id` of one of your own messengers.
  example: 0000de30-0000-7000-8000-000000000291
JobPostingId:
  <<: *id
  description: The `id` of a job posting. Only its poster can change or close it.
  example: 0000de30-0000-7000-8000-000000000801
DraftJobPostingId:
  <<: *id
  description: The `id` of one of your own drafts.
  example: 0000de30-0000-7000-8000-000000000802
EntryId: &entry
  <<: *id
  name: entry
  description: The entry's `id`. The public profile shows it, but the section's public list does not.
  example: 0000de30-0000-7000-8000-000000000231
SocialMediaAccountEntryId:
  <<: *entry
  example: 0000de30-0000-7000-8000-000000000241
AddressEntryId:
  <<: *entry
  example: 0000de30-0000-7000-8000-000000000251
PhoneNumberEntryId:
  <<: *entry
  example: 0000de30-0000-7000-8000-000000000261
QualificationEntryId:
  <<: *entry
  example: 0000de30-0000-7000-8000-000000000281
MessengerEntryId:
  <<: *entry
  example: 0000de30-0000-7000-8000-000000000291
EmailEntryId:
  <<: *entry
  description: The `id` of a public address, which only the list under `/api/2.0` shows.
  example: 0000de30-0000-7000-8000-000000000201
TagSlug:
  name: tag
  in: path
  required: true
  description: The tag's `slug`, not its name.
  schema: {type: string}
  example: phoenix
Year:
  name: year
  in: path
  required: true
  description: The year in UTC, in four digits.
  schema: {type: string, pattern: "^[0-9]{4}$"}
  example: "2026"
Month:
  name: month
  in: path
  required: true
  description: The month, from 1 to 12, with or without a leading zero.
  schema: {type: string, pattern: "^[0-9]{1,2}$"}
  example: "03"
Page:
  name: page
  in: query
  description: The page, counted from 1. Any value that names no page gives the first.
  schema: {type: integer, default: 1}
  x-adjust: {min: 1, invalid: 1}
Cursor:
  name: cursor
  in: query
  description: The `next_cursor` of the page before, unchanged. It lasts 24 hours.
  schema: {type: string}
Limit:
  name: limit
  in: query
  description: Items on a page, from 1 to 100. Any other value means the default.
  schema: {type: integer, default: 25}
  x-adjust: {min: 1, max: 100, below: 25, above: 25, invalid: 25}
