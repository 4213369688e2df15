"""vutuv's pages for people, and for programs without a token."""

from handlers.vutuv import image_proxy
from handlers.vutuv.pages import consent, login, public
from triptych.server.pages import Page

PAGES = [
    Page("/login", login.ask),
    Page("/login", login.log_in, "POST"),
    Page("/logout", login.confirm_logout),
    Page("/logout", login.log_out, "POST"),
    Page("/oauth/authorize", consent.ask),
    Page("/oauth/authorize", consent.decide, "POST"),
    Page("/llms.txt", public.llms_txt),
    Page("/post_images/{token}/{name}", image_proxy.serve),
    *public.pages(),
]
