"""Reads the reference pages. A place is `document/tag#operationId`."""

import html
import re

from PIL import Image

# One for each way to write a request, with its status and something that the answer holds.
KINDS_OF_REQUEST = {
    "opentil/entries#list_entries": (200, '"total_count"'),
    "opentil/entries#create_entry": (201, '"content_html"'),
    "opentil/entries#delete_entry": (200, ""),
    "vutuv/oauth#revoke_token": (200, ""),
    "vutuv/images#upload_post_image": (201, '"post_image"'),
    "everything2/sessions#log_in": (200, "userpass"),
    "everything2/drafts#create_draft": (200, '"success":1'),
}


def operation(server, place):
    path, _, operation_id = place.partition("#")
    page = server.client().get(f"/docs/{path}").text
    return re.search(rf'(?s)<article [^>]*id="{operation_id}".*?</article>', page)[0]


def text(markup):
    return html.unescape(re.sub("<[^>]+>", "", markup))


def samples(server, place):
    """In curl, Python and JavaScript."""
    blocks = re.findall("(?s)<pre.*?</pre>", operation(server, place))
    return [text(block) for block in blocks[:3]]


def save_picture(folder):
    """The file that the samples of uploads name."""
    Image.new("RGB", (8, 8)).save(file := folder / "harbour.jpg")
    return file
