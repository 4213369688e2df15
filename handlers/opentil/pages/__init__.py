"""OpenTIL's pages for people."""

from handlers.opentil.pages import device, feed, reading
from triptych.server.pages import Page

PAGES = [
    Page("/device", device.ask),
    Page("/device", device.log_in, "POST"),
    Page("/device/decision", device.decide, "POST"),
    Page("/@{username}", reading.site),
    Page("/@{username}/", reading.site),
    # No slug holds a dot, so this hides no entry.
    Page("/@{username}/feed.atom", feed.feed),
    Page("/@{username}/{slug}", reading.entry),
    Page("/@{username}/images/{key}/{name}", reading.image),
]
