"""The words for errors about users and groups."""

from handlers.everything2.errors import Declined
from triptych.everything2 import accounts
from triptych.everything2.people import (
    credentials,
    ignores,
    password_resets,
    personal_links,
    preferences,
    searches,
    signup,
    user_pictures,
    usergroups,
    users,
)
from triptych.everything2.people.personal_links import CHAR_LIMIT, ITEM_LIMIT
from triptych.refusals import BadRequest, Forbidden, NotFound, RateLimited, Wording

_ADVICE = "Please remove items to get back under the limit."

WORDING: Wording = {
    accounts.NoSuchAccount: NotFound("There is no account {name!r}"),
    credentials.MalformedName: "is not a name that a user may have",
    ignores.NoSuchPerson: Declined("User not found"),
    personal_links.TooManyLinks: lambda error: Declined(
        f"Cannot add more links. You are over the {ITEM_LIMIT} item limit. {_ADVICE}",
        status=400,
        item_limit=ITEM_LIMIT,
        current_count=error.old_count,
        new_count=error.new_count,
    ),
    personal_links.LinksTooLong: lambda error: Declined(
        f"Cannot add more characters. You are over the {CHAR_LIMIT} character limit. {_ADVICE}",
        status=400,
        char_limit=CHAR_LIMIT,
        current_chars=error.old_length,
        new_chars=error.new_length,
    ),
    personal_links.EmptyLink: Declined("Title cannot be empty", status=400),
    personal_links.ListIsFull: Declined(
        f"Cannot add more links. Maximum is {ITEM_LIMIT} items.", status=400, item_limit=ITEM_LIMIT
    ),
    personal_links.LinkDoesNotFit: lambda error: Declined(
        f"Cannot add link. Would exceed {CHAR_LIMIT} character limit.",
        status=400,
        char_limit=CHAR_LIMIT,
        current_chars=error.old_length,
        new_title_length=error.added_length,
    ),
    personal_links.NoLinkAtIndex: lambda error: Declined(
        "Index out of range", status=400, count=error.count
    ),
    preferences.NoSuchNodelet: NotFound(
        "There is no nodelet {node_id}", reason="nodelet_not_found"
    ),
    searches.GroupRequired: Declined("group_id parameter is required for group_addable scope"),
    signup.SignupClosed: Forbidden("Signup is closed on this server", reason="signup_closed"),
    signup.TooManySignups: RateLimited(),
    signup.UnusableName: Declined("Nobody may have this name", reason="invalid_username"),
    signup.NameTaken: Declined("This name is taken", reason="username_taken"),
    signup.InvalidEmail: Declined("This is no plain mail address", reason="invalid_email"),
    signup.AddressDenied: Declined("Your address may not sign up", reason="ip_blacklisted"),
    signup.EmailOfLockedAccount: Declined(
        "A locked account has this address", reason="email_locked"
    ),
    signup.DomainDenied: Declined("Addresses of this domain may not sign up", reason="email_spam"),
    signup.LockedSession: Declined("You are logged in to a locked account", reason="infected"),
    signup.InvalidLink: Forbidden(
        "This activation link is not valid. Check that you copied all of it"
    ),
    signup.ExpiredLink: Forbidden(
        "This activation link has expired. Ask the operator to activate you"
    ),
    usergroups.OwnerMustStay: Declined("Cannot remove the group owner. Transfer ownership first."),
    usergroups.NothingToLeave: BadRequest("You are not a member of this group"),
    usergroups.NotInGroup: Declined("Node {node_id} is not in this group"),
    usergroups.OwnerMustBeMember: Declined("New owner must be a member of the group"),
    usergroups.OwnerMustBeUser: Declined("New owner must be a user"),
    users.NoSuchUser: NotFound("User not found"),
    users.NoUserNamed: NotFound("User '{name}' not found"),
    users.NoSuchProfile: NotFound("Invalid user node"),
    users.NotOwnProfile: Declined("You can only edit your own profile"),
    password_resets.PasswordsDiffer: Declined("Passwords don't match"),
    password_resets.PasswordTooShort: Declined("A password needs at least {shortest} characters"),
    password_resets.UnknownAccount: Declined("Unknown user or email address"),
    password_resets.TooManyResets: RateLimited(),
    password_resets.DeadLink: Forbidden(
        "This link is not valid, or no longer. Check that you copied all of it, or ask for another"
    ),
    user_pictures.NotOwnPicture: Declined("Only admins can upload a picture for someone else"),
    user_pictures.SuspendedFromPictures: Declined("You are suspended from having a picture"),
    user_pictures.LevelTooLow: Declined("You must be at least Level {level} to upload a picture"),
    user_pictures.UnacceptedType: Declined("The file's type must be JPEG, GIF or PNG"),
    user_pictures.TooManyBytes: Declined("The picture may have {limit:,} bytes"),
}
