from io import BytesIO

import pytest
from PIL import Image

from tests.vutuv.support import errors, ok, picture, token_of, upload, write
from triptych.kit.content import images


def uploaded(client, *arguments, **fields):
    return ok(upload(client, *arguments, **fields), 201)["id"]


def stored(server):
    return len(server.service.files.listing())


def test_an_image_is_turned_upright_stripped_and_served_in_each_size(server, ada):
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Secret camera"
    answer = upload(ada, picture((1800, 300), "JPEG", exif=exif), "Fog.JPG", alt=" Fog ")
    pending = ok(answer, 201)
    assert (pending["width"], pending["height"], pending["content_type"]) == (
        300,
        1800,
        "image/jpeg",
    )
    (image,) = write(ada, None, image_ids=[pending["id"]])["images"]
    assert image["alt"] == "Fog"
    folder = image["urls"]["feed"].rpartition("/")[0]
    for url, format, size in [
        (image["urls"]["thumb"], "AVIF", (320, 320)),
        (image["urls"]["feed"], "AVIF", (200, 1200)),
        (image["urls"]["large"], "AVIF", (267, 1600)),
        (f"{folder}/feed.webp", "AVIF", (200, 1200)),
        (f"{folder}/og.jpg", "JPEG", (300, 1800)),
    ]:
        served = server.client().get(url)
        opened = Image.open(BytesIO(served.content))
        assert (opened.format, opened.size, dict(opened.getexif())) == (format, size, {})
        assert served.headers["Content-Type"] == f"image/{format.lower()}"
        assert served.headers["Cache-Control"].startswith("private")
        assert b"Secret" not in served.content
    assert served.headers["Content-Disposition"] == 'inline; filename="ada-og.jpg"'
    assert server.client().get(f"{folder}/original.jpg").status_code == 404


def test_an_image_has_its_posts_opt_outs_and_is_cached_for_one_viewer(ada):
    post = write(ada, image_ids=[uploaded(ada)])

    def headers():
        sent = ada.get(post["images"][0]["urls"]["thumb"]).headers
        assert sent["cache-control"] == "private, max-age=31536000, immutable"
        assert sent["vary"] == "authorization, cookie"
        return sent["content-signal"].count("=no"), sent.get("x-robots-tag")

    assert headers() == (0, None)
    ok(ada.patch("/me", json={"noai?": True, "noindex?": True}))
    assert headers() == (2, "noai, noimageai")
    ok(ada.patch(f"/posts/{post['id']}", json={"denials": [{"wildcard": "logged_out"}]}))
    assert headers() == (3, "noindex, noai, noimageai")


def test_the_proxy_asks_the_audience_at_each_request(server, member, ada, bob):
    member("cyd", ["profile:read"])
    post = write(ada, image_ids=[uploaded(ada)], denials=[{"wildcard": "logged_out"}])
    url, path = post["images"][0]["urls"]["thumb"], f"/posts/{post['id']}"
    strangers = [
        server.client(token=token) for token in (None, "vutuv_pat_unknown", token_of("cyd"))
    ]
    assert [client.get(url).status_code for client in (ada, bob, *strangers)] == [
        200,
        200,
        404,
        404,
        404,
    ]
    ada.patch(path, json={"denials": [{"denied_user_id": bob.id}]})
    assert (ada.get(url).status_code, bob.get(url).status_code) == (200, 404)
    ada.delete(path)
    assert (ada.get(url).status_code, stored(server)) == (404, 0)


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (picture(), "photo.gif"),
        (picture(), "png"),
        (b"text", "a.png"),
        (picture(format="GIF"), "a.png"),
    ],
    ids=["extension", "no extension", "no image", "format"],
)
def test_what_is_no_image_is_refused(server, ada, content, name):
    problem = ok(upload(ada, content, name), 422)
    assert (problem["title"], list(problem["errors"]), stored(server)) == (
        "Invalid image",
        ["image"],
        0,
    )


def test_the_limits_of_an_upload(ada, monkeypatch):
    assert ok(upload(ada, picture().ljust(6_000_000), alt="x" * 256), 201)["alt"] == ""
    assert ok(upload(ada, picture().ljust(6_000_001)), 413)["title"] == "File too large"
    for options in ({}, {"json": {"image": "a.png"}}, {"files": {"file": ("a.png", picture())}}):
        assert ada.post("/me/post_images", **options).status_code == 400
    monkeypatch.setitem(images.MAX_MEGAPIXELS, "PNG", (8 * 6 - 1) / 10**6)
    assert "megapixels" in errors(upload(ada))["image"][0]


def test_a_post_takes_up_to_ten_of_its_authors_pending_images(ada, bob):
    def reason(client, ids):
        return ok(client.post("/posts", json={"image_ids": ids}), 422)["reason"]

    one, two = uploaded(ada, alt="One"), uploaded(ada, picture(format="WEBP"), "a.webp", alt="Two")
    assert reason(bob, [one]) == reason(ada, one) == "invalid_images"
    assert reason(ada, [one] * 11) == "too_many_images"
    post = write(ada, "", image_ids=[two, "no id", one, two])
    assert [image["alt"] for image in post["images"]] == ["Two", "One"]
    assert reason(ada, [one]) == "invalid_images"


def test_a_change_keeps_the_images_unless_it_lists_others(server, ada):
    one, two, three = (uploaded(ada, alt=alt) for alt in "123")
    path = f"/posts/{write(ada, image_ids=[one, two])['id']}"

    def alts(**fields):
        return [image["alt"] for image in ok(ada.patch(path, json=fields))["images"]]

    assert alts(body="") == ["1", "2"]
    assert errors(ada.patch(path, json={"image_ids": []})) == {"body": ["can't be blank"]}
    assert alts(image_ids=[three, two]) == ["3", "2"]
    assert stored(server) == 2 * 4


def test_pending_images_are_deleted_on_request_or_after_24_hours(server, ada, bob):
    unwanted, forgotten, attached = (uploaded(ada) for _ in range(3))
    write(ada, image_ids=[attached])
    assert bob.delete(f"/me/post_images/{unwanted}").status_code == 404
    assert ada.delete(f"/me/post_images/{attached}").status_code == 404
    ok(ada.delete(f"/me/post_images/{unwanted}"), 204)
    server.advance(86400 - 600)
    assert stored(server) == 2 * 4
    server.advance(600)
    assert stored(server) == 4
    assert errors(ada.post("/posts", json={"image_ids": [forgotten]})).keys() == {"image_ids"}
