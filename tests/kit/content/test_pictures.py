"""What both APIs do with a picture, whatever its format."""

import random
import struct
import zlib
from io import BytesIO

import pytest
from PIL import Image, ImageOps, ImageSequence, PngImagePlugin

from tests.support.pictures import SECRET, create, exif, fetched, saved
from tests.vutuv.support import ok, picture, upload
from triptych.kit.content import images
from triptych.opentil.files import image_key

FORMATS = ["JPEG", "PNG", "WEBP"]


def corners(pixels):
    """Which of its corners are light."""
    return [
        grey > 128 for grey in pixels.convert("L").resize((2, 2), Image.Resampling.BOX).tobytes()
    ]


def claiming(format, width, height, **options):
    """A small file whose header says that it is this large."""
    real = bytearray(picture(format=format, **options))
    if format == "PNG":
        real[16:25] = struct.pack(">IIB", width, height, options.get("depth", 8))
        real[29:33] = struct.pack(">I", zlib.crc32(real[12:29]))
    elif format == "JPEG":
        at = real.index(b"\xff\xc2" if options.get("progressive") else b"\xff\xc0") + 5
        real[at : at + 4] = struct.pack(">HH", height, width)
    elif format == "GIF":  # The frame, and not the canvas.
        at = real.index(b",\0\0\0\0") + 5
        real[at : at + 4] = struct.pack("<HH", width, height)
    else:
        real[21:25] = struct.pack("<I", width - 1 | height - 1 << 14)
    return bytes(real)


@pytest.mark.parametrize(
    ("content", "limit"),
    [
        (claiming("WEBP", 7071, 7071, lossless=True), "13 megapixels"),
        (claiming("PNG", 5000, 5000), "21 megapixels"),
        (claiming("PNG", 4000, 4000, depth=16), "13 megapixels"),
        (claiming("GIF", 5000, 5000), "21 megapixels"),
        (claiming("JPEG", 8000, 7000), "50 megapixels"),
        (claiming("JPEG", 8000, 6000, progressive=True, subsampling=0), "25 megapixels"),
        (claiming("PNG", 1, 20_000_000), "65,535 pixels"),
    ],
    ids=range(7),
)
def test_each_kind_has_its_limit(ada, content, limit):
    assert limit in ok(create(ada, content), 422)["error"]["message"]
    refusal = ok(upload(ada.vutuv, content), 422)["errors"]["image"][0]
    assert limit in refusal or content.startswith(b"GIF")


def test_endless_scans_and_chunks_are_refused(ada):
    jpeg, png = claiming("JPEG", 4000, 3000, progressive=True), picture()
    last_scan = jpeg[jpeg.rindex(b"\xff\xda") : -2]
    assert "megapixels" in upload(ada.vutuv, jpeg[:-2] + last_scan * 500 + jpeg[-2:]).text
    empty = struct.pack(">I4sI", 0, b"IDAT", zlib.crc32(b"IDAT"))
    ok(upload(ada.vutuv, png[:-12] + empty * 30_000 + png[-12:]), 422)


@pytest.mark.parametrize("is_large", [False, True])
@pytest.mark.parametrize("format", FORMATS)
def test_every_size_is_upright_and_without_metadata(ada, format, is_large, monkeypatch):
    if is_large:
        monkeypatch.setitem(images._MAX_TURNED_MEGAPIXELS, format, 0)
    pixels = Image.new("RGB", (80, 40))
    pixels.paste("white", (0, 0, 40, 20))
    text = PngImagePlugin.PngInfo()
    text.add_text("Comment", SECRET)
    for orientation in range(1, 9):
        notes = {"xmp": SECRET.encode(), "comment": SECRET, "pnginfo": text}
        content = saved(pixels, format, exif=exif(orientation), **notes) + SECRET.encode()
        upright = ImageOps.exif_transpose(Image.open(BytesIO(content)))
        image = ok(create(ada, content), 201)
        assert (image["width"], image["height"]) == upright.size
        for key in ("url", "medium_url", "thumb_url"):
            served = fetched(ada, image[key])
            assert SECRET.encode() not in served
            shown = ImageOps.exif_transpose(Image.open(BytesIO(served)))
            assert (shown.size, corners(shown)) == (upright.size, corners(upright))


def with_note_in_a_frame(webp):
    note, start = b"note" + struct.pack("<I14s", 14, SECRET.encode()), webp.index(b"ANMF") + 8
    (size,) = struct.unpack_from("<I", webp, start - 4)
    frame = struct.pack("<I", size + len(note)) + webp[start : start + size] + note
    body = webp[8 : start - 4] + frame + webp[start + size :]
    return b"RIFF" + struct.pack("<I", len(body)) + body


@pytest.mark.parametrize("format", ["GIF", "PNG", "WEBP"])
def test_an_animation_keeps_its_frames_and_timing(ada, format):
    first, *rest = (Image.new("RGB", (20, 20), colour) for colour in ("red", "lime", "blue"))
    options = {"save_all": True, "append_images": rest, "duration": [30, 60, 90], "loop": 4}
    content = saved(first, format, exif=exif(1), comment=SECRET, xmp=SECRET.encode(), **options)
    image = ok(create(ada, with_note_in_a_frame(content) if format == "WEBP" else content), 201)
    # Version 0.1.0 stored an animation as it came.
    earlier = ok(create(ada, content), 201)["url"]
    ada.server.service.files.put(image_key(earlier.split("/")[-2], "full"), content)

    def frames(file):
        opened = Image.open(BytesIO(file))
        every = ImageSequence.Iterator(opened)
        return [
            (frame.convert("RGB").tobytes(), frame.info["duration"], frame.info["loop"])
            for frame in every
        ]

    for url in (image["url"], image["medium_url"], image["thumb_url"], earlier):
        served = fetched(ada, url)
        assert SECRET.encode() not in served
        assert frames(served) == frames(content)


@pytest.mark.parametrize("mode", ["1", "L", "LA", "P", "RGBA", "CMYK"])
def test_any_kind_of_pixel_is_scaled(ada, mode):
    pixels = Image.new("RGB", (2500, 1000))
    pixels.paste("white", (1250, 500, 2500, 1000))
    content = saved(pixels.convert(mode), "JPEG" if mode == "CMYK" else "PNG")
    thumb = Image.open(BytesIO(fetched(ada, ok(create(ada, content), 201)["thumb_url"])))
    assert (thumb.size, corners(thumb)) == ((320, 128), [False, False, False, True])


@pytest.mark.parametrize("format", [*FORMATS, "GIF"])
def test_a_damaged_file_is_a_picture_or_a_bad_image(format):
    chance, content, outcomes = random.Random(4), picture((40, 30), format, exif=exif(6)), set()
    for _ in range(300):
        damaged = bytearray(content[: chance.choice([None, chance.randrange(len(content))])])
        for _ in range(chance.randrange(3) * bool(damaged)):
            damaged[chance.randrange(len(damaged))] = chance.randrange(256)
        try:
            with images.decode(bytes(damaged), [format], [(9, 9)], whole=True) as decoded:
                outcomes.add(bool(decoded.whole() and decoded.fitted(format, (9, 9))))
        except images.BadImage:
            outcomes.add(False)
    assert outcomes == {True, False}
