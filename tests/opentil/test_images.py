import base64
import hashlib
import random
from io import BytesIO

import pytest
from PIL import Image

from triptych.opentil import images


def picture(format="PNG", size=(1600, 800), **options):
    output = BytesIO()
    Image.new("RGB", size, "teal").save(output, format, **options)
    return output.getvalue()


def announce(client, content, **changes):
    checksum = base64.b64encode(hashlib.md5(content).digest()).decode()
    body = {"filename": "a.png", "content_type": "image/png", "byte_size": len(content)}
    return client.post("/uploads/presign", json=body | {"checksum": checksum} | changes)


def code(answer):
    return answer.status_code, answer.json()["error"]["code"]


@pytest.fixture
def upload(server, mei):
    def upload(content):
        presigned = announce(mei, content).json()
        assert server.client().put(presigned["direct_upload"]["url"], content=content).is_success
        return {"signed_id": presigned["signed_id"]}

    return upload


def opened(server, url):
    return Image.open(BytesIO(server.client().get(url).content))


@pytest.mark.parametrize("format", ["PNG", "JPEG", "GIF", "WEBP"])
def test_an_upload_becomes_three_sizes_that_anybody_may_fetch(server, mei, upload, format):
    content = picture(format)
    image = mei.post("/images", json=upload(content) | {"description": "Teal"}).json()
    assert (image["dimensions"], image["byte_size"]) == ("1600x800", len(content))
    assert image["content_type"] == f"image/{format.lower()}"
    sizes = [opened(server, image[key]).size for key in ("url", "medium_url", "thumb_url")]
    assert sizes == [(1600, 800), (1200, 600), (320, 160)]


def test_a_photo_is_turned_upright_and_loses_its_metadata(server, mei, upload):
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "A camera"})
    image = mei.post("/images", json=upload(picture("JPEG", (40, 20), exif=exif))).json()
    stored = opened(server, image["url"])
    assert (stored.size, dict(stored.getexif())) == ((20, 40), {})


def test_repeating_the_last_step_gives_the_same_image(mei, upload):
    body = upload(picture())
    assert mei.post("/images", json=body).json() == mei.post("/images", json=body).json()


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"filename": ""}, (400, "missing_filename")),
        ({"content_type": None}, (400, "missing_content_type")),
        ({"checksum": None}, (400, "missing_checksum")),
        ({"content_type": "image/svg+xml"}, (422, "unsupported_content_type")),
        ({"byte_size": 0}, (422, "invalid_byte_size")),
        ({"byte_size": 5 * 2**20 + 1}, (422, "file_too_large")),
    ],
)
def test_a_bad_announcement_has_a_code_of_its_own(mei, changes, expected):
    assert code(announce(mei, b"x", **changes)) == expected


@pytest.mark.parametrize("sent", [b"longer", b"diff"])
def test_bytes_unlike_those_announced_are_not_kept(mei, sent):
    presigned = announce(mei, b"same").json()
    assert code(mei.put(presigned["direct_upload"]["url"], content=sent))[0] == 422
    assert code(mei.post("/images", json=presigned)) == (422, "file_not_uploaded")


def test_what_is_no_picture_is_refused(mei, upload):
    assert code(mei.post("/images", json=upload(picture()[:200]))) == (422, "corrupt_image")


def test_a_signed_id_is_the_sites_own_for_an_hour(server, site, mei, upload):
    body = upload(picture())
    assert code(site("oskar").post("/images", json=body)) == (400, "invalid_signed_id")
    assert code(mei.post("/images", json={})) == (400, "missing_signed_id")
    server.advance(3600)
    assert code(mei.post("/images", json=body)) == (400, "invalid_signed_id")
    assert code(mei.put(f"/uploads/{body['signed_id']}/content"))[0] == 400
    assert server.service.files.listing() == []


def stored_bytes(server):
    files = server.service.files
    return sum(len(files.get(key)) for key in files.listing())


def test_the_quota_counts_every_size_that_is_stored(server, mei, upload, monkeypatch):
    speckles = Image.frombytes("1", (1600, 800), random.Random(1).randbytes(160_000))
    speckles.save(file := BytesIO(), "PNG")
    content = file.getvalue()
    assert mei.post("/images", json=upload(content)).status_code == 201
    each = stored_bytes(server)
    assert each > 5 * len(content)
    monkeypatch.setattr(images, "QUOTA", 2 * each - 1)
    second = upload(content)
    assert code(mei.post("/images", json=second)) == (422, "storage_limit_exceeded")
    assert stored_bytes(server) == each + len(content)
    monkeypatch.setattr(images, "QUOTA", 2 * each)
    assert mei.post("/images", json=second).status_code == 201
    assert code(announce(mei, b"x")) == (422, "storage_limit_exceeded")


def test_uploads_that_were_announced_together_cannot_pass_the_quota(server, mei, monkeypatch):
    monkeypatch.setattr(images, "QUOTA", 10)
    urls = [announce(mei, b"four").json()["direct_upload"]["url"] for _ in range(3)]
    assert [mei.put(url, content=b"four").status_code for url in urls * 2] == [204, 204, 422] * 2
    assert stored_bytes(server) == 8
