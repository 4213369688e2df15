"""vutuv's pages for people."""

from handlers.vutuv import image_proxy
from triptych.server.pages import Page

PAGES = [Page("/post_images/{token}/{name}", image_proxy.serve)]
