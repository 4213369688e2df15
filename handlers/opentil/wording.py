"""What OpenTIL answers when a rule is broken."""

from triptych.opentil import accounts, device, entries, images, reading, sites, taxonomy
from triptych.refusals import BadRequest, Conflict, NotFound, Unprocessable, Wording

WORDING: Wording = {
    accounts.NoSuchToken: NotFound("There is no such token"),
    device.NoPendingCode: NotFound("This code is unknown, used or expired"),
    device.UnknownDeviceCode: BadRequest(
        "The code is unknown, denied or used", reason="invalid_grant"
    ),
    device.DeviceCodeExpired: BadRequest("The code has expired", reason="expired_token"),
    device.PolledTooSoon: BadRequest("Leave more time between polls", reason="slow_down"),
    device.NotApprovedYet: BadRequest(
        "The code has not been approved yet", reason="authorization_pending"
    ),
    entries.NoSuchEntry: NotFound("Entry not found"),
    entries.DuplicateContent: Conflict(
        "An entry with this content already exists", reason="duplicate_content"
    ),
    entries.EmptySlug: "needs a Latin letter or a digit",
    entries.InvalidTime: "is not a valid time",
    entries.NoSuchWeekOrSecond: "names a week or a leap second that does not exist",
    images.UnknownUpload: BadRequest(
        "The signed_id is unknown or has expired", reason="invalid_signed_id"
    ),
    images.WrongSize: Unprocessable(
        "The bytes do not have the announced size", reason="upload_mismatch"
    ),
    images.WrongChecksum: Unprocessable(
        "The bytes do not have the announced checksum", reason="upload_mismatch"
    ),
    images.NotUploaded: Unprocessable(
        "The bytes have not been uploaded", reason="file_not_uploaded"
    ),
    images.StorageFull: Unprocessable(
        "The site's storage is full", reason="storage_limit_exceeded"
    ),
    images.NoSuchImage: NotFound("There is no such image"),
    reading.SiteNotPublic: NotFound("There is no such site"),
    reading.EntryNotPublic: NotFound("There is no such entry"),
    sites.NoSuchSite: NotFound("There is no site {username}"),
    sites.UnknownTimezone: "is not an IANA time zone",
    taxonomy.NoSuchLabel: "is no {kind} of this site",
}
