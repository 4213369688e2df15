"""What vutuv answers when a rule is broken."""

from handlers.vutuv import errors
from triptych.refusals import Conflict, NotFound, TooLarge, Unauthorized, Wording
from triptych.vutuv import accounts, seed
from triptych.vutuv.apps import apps, oauth, targets, webhooks
from triptych.vutuv.core import text
from triptych.vutuv.hiring import organizations, posting_fields, postings
from triptych.vutuv.members import members, periods, profiles, sections, tokens
from triptych.vutuv.posts import audiences, images, posts
from triptych.vutuv.social import blocks, connections, follows, messages, notifications, tags

_MEMBERS: Wording = {
    accounts.ReservedSlug: "is reserved",
    accounts.NoSuchToken: NotFound("There is no such token"),
    members.NoSuchMember: NotFound("There is no member {slug!r}"),
    members.JoinsInFuture: "can't be in the future",
    members.Oneself: "can't be your own",
    profiles.NoName: "First name or last name or nickname must be present",
    profiles.NotADate: "is invalid",
    profiles.BornInFuture: "can't be in the future",
    profiles.BornTooLongAgo: "is not a valid birthdate",
    profiles.SoundsLikeNothing: "must spell out how the name sounds",
    profiles.PronunciationTooLong: "should be at most {limit} character(s)",
    periods.MonthWithoutYear: "If month is present, year must be present.",
    periods.YearTooLate: "must be less than or equal to {latest}",
    periods.EndsBeforeStart: "End date must be later than start date",
    periods.ExpiresBeforeAward: "Expiry must not precede the award date.",
    sections.InvalidUrl: "Invalid URL",
    sections.InvalidHandle: "Invalid account name",
    sections.InvalidMastodonHandle: "Enter your full Mastodon handle, e.g. @user@instance.social",
    sections.HandleClaimed: "Someone has already claimed this account",
    sections.InvalidPhoneNumber: "Please enter a valid phone number",
    sections.UnknownLanguage: "is invalid",
    sections.LanguageListed: "is already listed",
    sections.MessengerListed: "You have already added this messenger",
    sections.NoSuchEmail: NotFound("{slug} has no such address"),
    tokens.UnknownToken: Unauthorized("The token is invalid."),
    tokens.TokenRevoked: Unauthorized("The token has been revoked."),
    tokens.TokenExpired: Unauthorized("The token has expired."),
    tokens.AppSuspended: Unauthorized("The token's app is suspended."),
    tokens.AccountNotAdmitted: Unauthorized("The token's account is {state}."),
}
_APPS: Wording = {
    apps.NoSuchApp: NotFound("There is no app {client_id!r}"),
    apps.NothingGranted: NotFound("{slug} has granted this app nothing"),
    oauth.UnknownClient: "is unknown or suspended",
    oauth.ClientRejected: Unauthorized(),
    oauth.UnregisteredRedirect: "is not registered for this app",
    oauth.InvalidScopes: f"must be one or more of: {', '.join(tokens.SCOPES)}",
    oauth.ChallengeLength: "must have {shortest} to {longest} characters",
    oauth.MemberNotAdmitted: "is {state}",
    targets.UnacceptableUrl: (
        "must be https, or http on localhost, 127.0.0.1 or [::1], without a login or fragment"
    ),
    webhooks.NoSuchWebhook: NotFound("There is no webhook {id!r}"),
    webhooks.WebhookInactive: Conflict("The webhook is disabled, or its app is suspended"),
}
_SOCIAL: Wording = {
    blocks.BlocksOneself: "can't be the blocker",
    blocks.NotBlocked: NotFound("{blocker} has not blocked {blocked}"),
    connections.AlreadyConnected: Conflict(
        "You are connected already.", reason="already_connected"
    ),
    connections.AlreadyRequested: Conflict(
        "Your request is waiting for an answer.", reason="already_requested"
    ),
    connections.DeclinedRecently: Conflict(
        "After a decline you must wait {cooldown_days} days.", reason="cooldown"
    ),
    follows.Blocked: errors.Blocked("There is a block between the two accounts."),
    messages.Unreachable: errors.Unreachable("This member cannot receive your messages."),
    messages.RequestPending: errors.RequestPending(
        "A request holds one message until it is accepted.", reason="pending_limit"
    ),
    messages.TooManyRequests: errors.TooManyRequests(
        "You may open {limit} message requests in an hour."
    ),
    notifications.ActorMismatch: "goes with severed and restored, and with no other status",
    tags.NameTooLong: "should be at most {limit} character(s)",
    tags.AlreadyClaimed: "You already have this tag.",
    tags.NotClaimed: "is not one of the tags of {slug}",
    tags.EndorsesOneself: "can't be the endorsed member",
    tags.NoSuchEndorsement: NotFound("There is no such endorsement"),
}
_POSTS: Wording = {
    audiences.AmbiguousDenial: "must each have either wildcard or denied_user_id",
    audiences.NotOtherMembers: "must name other members",
    images.FileTooLarge: TooLarge("An image may have {limit} bytes."),
    images.WrongExtension: "must be a .jpg, .jpeg, .png or .webp file",
    images.NotOwnUploads: "must be your own pending uploads",
    posts.Restricted: errors.RestrictedPost(
        "Only a public post can be answered or reposted.", reason="restricted"
    ),
    posts.AudienceLocked: errors.AudienceLocked(
        "It has reposts or replies, so it stays public.", reason="visibility_locked"
    ),
    seed.PairHasAnotherId: "differs from {id}, which these two members already have",
    seed.UnknownParent: "names no earlier post",
}
_HIRING: Wording = {
    organizations.NoSuchOrganization: NotFound("There is no organization {slug!r}"),
    organizations.NoRole: NotFound("{slug} has no role there"),
    organizations.ReservedSlug: "is reserved",
    posting_fields.BelowMinimum: "must be greater than or equal to the minimum",
    posting_fields.HasImages: "must not contain images",
    posting_fields.InvalidCountry: "is not a valid country",
    posting_fields.InvalidCountryInList: "contains an invalid country",
    posting_fields.InvalidEmailAddress: "has invalid format",
    posting_fields.TooManyTags: "should have at most {limit} item(s)",
    postings.UnknownOrganization: "names no organization",
    postings.AttributionDenied: errors.AttributionDenied(
        "The poster has no role in this organization.", reason="attribution_denied"
    ),
    postings.AccountTooNew: errors.AccountTooNew(
        "An account can publish once it is {days} days old.", reason="account_too_new"
    ),
    postings.MemberQuotaExceeded: errors.QuotaExceeded(
        "A member may have {limit} postings on the board.", reason="member_quota"
    ),
    postings.OrganizationQuotaExceeded: errors.QuotaExceeded(
        "An organization may have {limit} postings on the board.", reason="organization_quota"
    ),
    postings.NotEditable: errors.NotEditable("It has expired or is closed.", reason="not_editable"),
    postings.NotCloseable: errors.NotCloseable(
        "It is a draft, or closed already.", reason="not_closeable"
    ),
    postings.NotADraft: errors.CannotDiscard(
        "Only a draft can be deleted. Close a published posting.", reason="not_draft"
    ),
}
WORDING: Wording = {text.Blank: errors.BLANK, **_MEMBERS, **_APPS, **_SOCIAL, **_POSTS, **_HIRING}
