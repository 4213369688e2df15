openapi: 3.0.3
info:
  title: vutuv
  version: "2.0.0"
  description: |
    A business network: profiles, follows and connections, posts, messages, and a job board. Triptych
    serves this API and is independent of vutuv. New fields may appear at any time, so ignore keys
    that you do not know.

    ### Authentication
    Send `Authorization: Bearer …` with a personal token (`vutuv_pat_…`) or an OAuth 2 access token
    (`vutuv_at_…`). The scopes are `profile`, `social`, `posts`, `messages` and `jobs`, each with
    `:read` and `:write`; write includes read. Apps use the authorization code flow with a client
    secret and PKCE (`S256`). The **public** operations need no token.

    ### Who sees what
    A post is public unless it has denials, each of which shuts some readers out. Every read applies
    them, totals and image files included, and what you may not see is a `404`. A block stops
    follows, requests, likes, reposts, replies and messages in both directions. It hides job postings
    and a post's `likers`, and nothing else.

    ### Errors
    Errors are `application/problem+json` with `title` and `status`. A `422` adds `errors`, with
    the messages for every failing field, and a `409` adds `reason`. A refused write changes
    nothing. Unknown fields are ignored, a missing body counts as `{}`, and a form is taken in
    place of JSON.

    ### Examples
    The answers shown are those that the request examples get on a fresh demo
    (`triptych serve --demo`), with long lists cut short. Times and new ids will differ.

    ### Paging
    The feed, threads, notifications and the job board answer `more` and `next_cursor`; pass that
    back as `cursor`. New items do not shift later pages. Other long lists take `page` and answer
    `total`.

    ### Limits
    A token may make 5,000 requests in a clock hour, and the `X-RateLimit-*` headers show what is
    left. Browsers may call `/api/2.0` from any origin. Any other version, such as `/api/1.0`, is a
    `404` by every method.

    ### Webhooks
    An app can subscribe a URL to the events of members who granted it the area's `:read` scope.
    Each event is a `POST` of a `WebhookEvent`. `X-Vutuv-Signature` is `sha256=` and the hex
    HMAC-SHA256 of the raw body, keyed with the subscription's secret. Answer `2xx` within 10
    seconds, or it comes again after 2, 4, 8, … minutes, eight times in all, with the same
    `X-Vutuv-Delivery`. Nothing is sent about what the member may not see when it happens: the acts
    of a hidden member, and a reply that denies them.
servers:
  - url: "{origin}"
    variables:
      origin: {default: "http://127.0.0.1:8000", description: Where the service runs.}
security:
  - token: []
  - oauth: []
tags:
  - {name: profiles, description: "A member's name, headline, counts and consent flags."}
  - name: sections
    description: Jobs, qualifications, languages, links, accounts and ways to reach a member.
  - {name: tags, description: The skills that a member claims and others endorse.}
  - {name: follows, description: One-sided ties. They fill the feed.}
  - {name: connections, description: Mutual ties that one member asks for and the other accepts.}
  - {name: timelines, description: Your feed and each member's archive.}
  - {name: posts, description: Posts and replies.}
  - {name: engagement, description: "Likes, bookmarks and reposts."}
  - {name: images, description: Pictures for posts.}
  - {name: messages, description: Conversations between two members. Strangers begin with a request.}
  - {name: notifications, description: What others did that concerns you.}
  - {name: job_postings, description: "The job board, and your postings from draft to closure."}
  - {name: organizations, description: Employers with a page of their own.}
  - {name: oauth, description: "Tokens for apps, after a member consents on `/oauth/authorize`."}
  - name: public
    description: >-
      What an anonymous reader sees. Each page is also HTML without the extension, and comes as
      `.md`, `.txt` and `.xml`. All formats send the same `Content-Signal` and `X-Robots-Tag`. A
      profile follows its member's two opt-outs, and posts their author's `noai?`. Sections and a
      member's lists of people are always closed to search engines and language models.
x-tagGroups:
  - {name: Members, tags: [profiles, sections, tags]}
  - {name: Network, tags: [follows, connections, messages, notifications]}
  - {name: Publishing, tags: [timelines, posts, engagement, images]}
  - {name: Hiring, tags: [job_postings, organizations]}
  - {name: Without a token, tags: [oauth, public]}
paths:
  /api/2.0/me: {$ref: "paths/profiles.yaml#/me"}
  /api/2.0/users/{slug}: {$ref: "paths/profiles.yaml#/user"}
  /api/2.0/users/{slug}/work_experiences: {$ref: "paths/sections.yaml#/work_experiences"}
  /api/2.0/me/work_experiences: {$ref: "paths/sections.yaml#/my_work_experiences"}
  /api/2.0/me/work_experiences/{id}: {$ref: "paths/sections.yaml#/my_work_experience"}
  /api/2.0/users/{slug}/links: {$ref: "paths/sections.yaml#/links"}
  /api/2.0/me/links: {$ref: "paths/sections.yaml#/my_links"}
  /api/2.0/me/links/{id}: {$ref: "paths/sections.yaml#/my_link"}
  /api/2.0/users/{slug}/social_media_accounts: {$ref: "paths/sections.yaml#/social_media_accounts"}
  /api/2.0/me/social_media_accounts: {$ref: "paths/sections.yaml#/my_social_media_accounts"}
  /api/2.0/me/social_media_accounts/{id}: {$ref: "paths/sections.yaml#/my_social_media_account"}
  /api/2.0/users/{slug}/addresses: {$ref: "paths/sections.yaml#/addresses"}
  /api/2.0/me/addresses: {$ref: "paths/sections.yaml#/my_addresses"}
  /api/2.0/me/addresses/{id}: {$ref: "paths/sections.yaml#/my_address"}
  /api/2.0/users/{slug}/phone_numbers: {$ref: "paths/sections.yaml#/phone_numbers"}
  /api/2.0/me/phone_numbers: {$ref: "paths/sections.yaml#/my_phone_numbers"}
  /api/2.0/me/phone_numbers/{id}: {$ref: "paths/sections.yaml#/my_phone_number"}
  /api/2.0/users/{slug}/languages: {$ref: "paths/languages.yaml#/languages"}
  /api/2.0/me/languages: {$ref: "paths/languages.yaml#/my_languages"}
  /api/2.0/me/languages/{id}: {$ref: "paths/languages.yaml#/my_language"}
  /api/2.0/users/{slug}/qualifications: {$ref: "paths/qualifications.yaml#/qualifications"}
  /api/2.0/me/qualifications: {$ref: "paths/qualifications.yaml#/my_qualifications"}
  /api/2.0/me/qualifications/{id}: {$ref: "paths/qualifications.yaml#/my_qualification"}
  /api/2.0/users/{slug}/messengers: {$ref: "paths/messengers.yaml#/messengers"}
  /api/2.0/me/messengers: {$ref: "paths/messengers.yaml#/my_messengers"}
  /api/2.0/me/messengers/{id}: {$ref: "paths/messengers.yaml#/my_messenger"}
  /api/2.0/users/{slug}/emails: {$ref: "paths/sections.yaml#/emails"}
  /api/2.0/users/{slug}/tags: {$ref: "paths/tags.yaml#/tags"}
  /api/2.0/me/tags: {$ref: "paths/tags.yaml#/my_tags"}
  /api/2.0/me/tags/{id}: {$ref: "paths/tags.yaml#/my_tag"}
  /api/2.0/users/{slug}/followers: {$ref: "paths/follows.yaml#/followers"}
  /api/2.0/users/{slug}/following: {$ref: "paths/follows.yaml#/following"}
  /api/2.0/users/{slug}/relationship: {$ref: "paths/follows.yaml#/relationship"}
  /api/2.0/users/{slug}/follow: {$ref: "paths/follows.yaml#/follow"}
  /api/2.0/users/{slug}/connections: {$ref: "paths/connections.yaml#/connections"}
  /api/2.0/users/{slug}/connection: {$ref: "paths/connections.yaml#/request"}
  /api/2.0/connections/{id}: {$ref: "paths/connections.yaml#/connection"}
  /api/2.0/connections/{id}/accept: {$ref: "paths/connections.yaml#/accept"}
  /api/2.0/connections/{id}/decline: {$ref: "paths/connections.yaml#/decline"}
  /api/2.0/feed: {$ref: "paths/timelines.yaml#/feed"}
  /api/2.0/users/{slug}/posts: {$ref: "paths/timelines.yaml#/archive"}
  /api/2.0/posts: {$ref: "paths/posts.yaml#/posts"}
  /api/2.0/posts/{id}: {$ref: "paths/posts.yaml#/post"}
  /api/2.0/posts/{id}/replies: {$ref: "paths/posts.yaml#/replies"}
  /api/2.0/posts/{id}/engagement: {$ref: "paths/engagement.yaml#/engagement"}
  /api/2.0/posts/{id}/like: {$ref: "paths/engagement.yaml#/like"}
  /api/2.0/posts/{id}/bookmark: {$ref: "paths/engagement.yaml#/bookmark"}
  /api/2.0/posts/{id}/repost: {$ref: "paths/engagement.yaml#/repost"}
  /api/2.0/me/post_images: {$ref: "paths/images.yaml#/images"}
  /api/2.0/me/post_images/{id}: {$ref: "paths/images.yaml#/image"}
  /api/2.0/conversations: {$ref: "paths/messages.yaml#/conversations"}
  /api/2.0/conversations/{id}/messages: {$ref: "paths/messages.yaml#/thread"}
  /api/2.0/users/{slug}/messages: {$ref: "paths/messages.yaml#/by_member"}
  /api/2.0/conversations/{id}/accept: {$ref: "paths/messages.yaml#/accept"}
  /api/2.0/conversations/{id}/decline: {$ref: "paths/messages.yaml#/decline"}
  /api/2.0/conversations/{id}/read: {$ref: "paths/messages.yaml#/read"}
  /api/2.0/notifications: {$ref: "paths/notifications.yaml#/notifications"}
  /api/2.0/notifications/read: {$ref: "paths/notifications.yaml#/read"}
  /api/2.0/jobs: {$ref: "paths/job_postings.yaml#/jobs"}
  /api/2.0/jobs/{id}: {$ref: "paths/job_postings.yaml#/job"}
  /api/2.0/jobs/{id}/closure: {$ref: "paths/job_postings.yaml#/closure"}
  /api/2.0/organizations: {$ref: "paths/organizations.yaml#/organizations"}
  /api/2.0/organizations/{slug}: {$ref: "paths/organizations.yaml#/organization"}
  /oauth/token: {$ref: "paths/oauth.yaml#/token"}
  /oauth/revoke: {$ref: "paths/oauth.yaml#/revoke"}
  /listings/most_followed_users.json: {$ref: "paths/public.yaml#/listing"}
  /tags/{tag}.json: {$ref: "paths/public.yaml#/tag"}
  /{slug}.json: {$ref: "paths/public.yaml#/profile"}
  /{slug}/posts.json: {$ref: "paths/public.yaml#/archive"}
  /{slug}/posts/{id}.json: {$ref: "paths/public.yaml#/post"}
  /{slug}/posts/{year}/{month}.json: {$ref: "paths/public.yaml#/month"}
  /{slug}/posts/{year}/{month}/{day}.json: {$ref: "paths/public.yaml#/day"}
  /{slug}/followers.json: {$ref: "paths/public.yaml#/followers"}
  /{slug}/following.json: {$ref: "paths/public.yaml#/following"}
  /{slug}/connections.json: {$ref: "paths/public.yaml#/connections"}
  /{slug}/work_experiences.json: {$ref: "paths/public_sections.yaml#/work_experiences"}
  /{slug}/work_experiences/{entry}.json: {$ref: "paths/public_sections.yaml#/work_experience"}
  /{slug}/links.json: {$ref: "paths/public_sections.yaml#/links"}
  /{slug}/links/{entry}.json: {$ref: "paths/public_sections.yaml#/link"}
  /{slug}/social_media_accounts.json: {$ref: "paths/public_sections.yaml#/social_media_accounts"}
  /{slug}/social_media_accounts/{entry}.json: {$ref: "paths/public_sections.yaml#/social_media_account"}
  /{slug}/addresses.json: {$ref: "paths/public_sections.yaml#/addresses"}
  /{slug}/addresses/{entry}.json: {$ref: "paths/public_sections.yaml#/address"}
  /{slug}/phone_numbers.json: {$ref: "paths/public_sections.yaml#/phone_numbers"}
  /{slug}/phone_numbers/{entry}.json: {$ref: "paths/public_sections.yaml#/phone_number"}
  /{slug}/languages.json: {$ref: "paths/public_sections.yaml#/languages"}
  /{slug}/languages/{entry}.json: {$ref: "paths/public_sections.yaml#/language"}
  /{slug}/qualifications.json: {$ref: "paths/public_sections.yaml#/qualifications"}
  /{slug}/qualifications/{entry}.json: {$ref: "paths/public_sections.yaml#/qualification"}
  /{slug}/messengers.json: {$ref: "paths/public_sections.yaml#/messengers"}
  /{slug}/messengers/{entry}.json: {$ref: "paths/public_sections.yaml#/messenger"}
  /{slug}/emails.json: {$ref: "paths/public_sections.yaml#/emails"}
  /{slug}/emails/{entry}.json: {$ref: "paths/public_sections.yaml#/email"}
  /{slug}/tags.json: {$ref: "paths/public_sections.yaml#/tags"}
  /{slug}/tags/{entry}.json: {$ref: "paths/public_sections.yaml#/user_tag"}
  /{slug}/tags/{tag}/endorsers.json: {$ref: "paths/public.yaml#/endorsers"}
  # These come last, so that members called `jobs` and `organizations` keep their own pages.
  /jobs/{slug}.json: {$ref: "paths/job_postings.yaml#/public"}
  /organizations.json: {$ref: "paths/organizations.yaml#/public_directory"}
  /organizations/{slug}.json: {$ref: "paths/organizations.yaml#/public_organization"}
x-webhooks:
  event: {$ref: "paths/webhooks.yaml#/event"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: A personal token or an access token.}
    oauth:
      type: oauth2
      description: For confidential clients, with PKCE. Send the client's secret in the form.
      flows:
        authorizationCode:
          authorizationUrl: /oauth/authorize
          tokenUrl: /oauth/token
          refreshUrl: /oauth/token
          scopes:
            profile:read: Read profiles as you see them, your private email addresses included
            profile:write: Change your profile and its sections
            social:read: Read followers, connections and your notifications
            social:write: Follow, unfollow and connect in your name
            posts:read: Read your feed and the posts that you may see
            posts:write: Write, change and delete posts, and like, bookmark and repost
            messages:read: Read your private messages
            messages:write: Send messages and answer requests in your name
            jobs:read: Read the job board, organizations and your own postings
            jobs:write: Write, publish and close job postings in your name
x-common-responses:
  always:
    "429": {$ref: "responses.yaml#/RateLimited"}
    "503": {$ref: "responses.yaml#/Unavailable"}
  secured:
    "401": {$ref: "responses.yaml#/Unauthorized"}
  scoped:
    "403": {$ref: "responses.yaml#/MissingScope"}
  body:
    "400": {$ref: "responses.yaml#/BadRequest"}
    "413": {$ref: "responses.yaml#/TooLarge"}
    "415": {$ref: "responses.yaml#/UnknownCoding"}
    "422": {$ref: "responses.yaml#/ValidationFailed"}
x-common-headers:
  X-RateLimit-Limit: {$ref: "headers.yaml#/RateLimitLimit"}
  X-RateLimit-Remaining: {$ref: "headers.yaml#/RateLimitRemaining"}
