"""Pictures to upload, and the way in and out of OpenTIL for them."""

from io import BytesIO

from PIL import Image

SECRET = "Taken at home"


def saved(pixels, format, **options):
    file = BytesIO()
    pixels.save(file, format, **options)
    return file.getvalue()


def create(ada, content):
    return ada.opentil.post("/images", json={"signed_id": ada.send_bytes(content)[1]})


def fetched(ada, url):
    return ada.server.client().get(url).content


def exif(orientation):
    tags = Image.Exif()
    tags.update({0x010F: SECRET, 0x0112: orientation})
    return tags
