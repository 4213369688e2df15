"""OpenTIL's pages for people."""

from handlers.opentil.pages import device, reading
from triptych.server.pages import Page

PAGES = [
    Page("/device", device.ask),
    Page("/device", device.log_in, "POST"),
    Page("/device/decision", device.decide, "POST"),
    Page("/@{username}", reading.site),
    Page("/@{username}/", reading.site),
    Page("/@{username}/{slug}", reading.entry),
    Page("/@{username}/images/{key}/{name}", reading.image),
]
