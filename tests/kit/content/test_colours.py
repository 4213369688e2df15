"""A picture looks the same in every API and size, however its file states its colours."""

import random
import struct
import zlib
from io import BytesIO

import pytest
from PIL import Image, ImageCms

from tests.support.pictures import create, exif, fetched, saved
from tests.vutuv.support import ok, upload, write
from triptych.kit.content import icc, images

P3 = icc.describing(icc.DISPLAY_P3, icc.SRGB_CURVE)
# By the matrices of CSS Color 4, these are one colour in Display P3 and in sRGB.
IN_P3, IN_SRGB = (200, 100, 50), (215, 93, 31)
STRAIGHT_LINE = b"curv" + bytes(8)
LINEAR_GREY = icc.assemble(b"GRAY", {b"kTRC": STRAIGHT_LINE})
HALF_LIGHT = (188, 188, 188)


def chunk(kind, data):
    return struct.pack(">I4s", len(data), kind) + data + zlib.crc32(kind + data).to_bytes(4)


def with_chunks(png, *chunks):
    return png[:33] + b"".join(chunks) + png[33:]


def plain(mode, colour, format="PNG", **options):
    return saved(Image.new(mode, (40, 30), colour), format, **options)


def one_pixel(depth, colour_type, samples, *chunks):
    header = chunk(b"IHDR", struct.pack(">IIBB3x", 1, 1, depth, colour_type))
    pixels = chunk(b"IDAT", zlib.compress(b"\0" + samples))
    return b"".join((b"\x89PNG\r\n\x1a\n", header, *chunks, pixels, chunk(b"IEND", b"")))


def every_ink_is_grey():
    """A printer's profile whose table gives half of white for any mix of inks."""
    identity, ramp = struct.pack(">9i", *(2**16 * (n % 4 == 0) for n in range(9))), b"\0\0\xff\xff"
    table = struct.pack(">3H", *(round(part * 2**14) for part in (0.9642, 1, 0.8249))) * 16
    lut = b"mft2\0\0\0\0\4\3\2\0" + identity + b"\0\2\0\2" + ramp * 4 + table + ramp * 3
    return icc.assemble(b"CMYK", {b"A2B0": lut})


def seen(content):
    """The middle pixel as a viewer shows it, with its alpha."""
    pixels = Image.open(BytesIO(content))
    middle = pixels.width // 2, pixels.height // 2
    alpha = pixels.convert("RGBA").getpixel(middle)[3]
    if profile := pixels.info.get("icc_profile"):
        source = pixels.convert("RGB") if profile[16:20] == b"RGB " else pixels
        srgb = ImageCms.createProfile("sRGB")
        pixels = ImageCms.profileToProfile(source, BytesIO(profile), srgb, outputMode="RGB")
    return *pixels.convert("RGB").getpixel(middle), alpha


def smaller_sizes(ada, content):
    """The URL of OpenTIL's full size, and the bytes of the other sizes of both APIs."""
    image, pending = ok(create(ada, content), 201), ok(upload(ada.vutuv, content), 201)
    (attached,) = write(ada.vutuv, None, image_ids=[pending["id"]])["images"]
    urls = image["medium_url"], image["thumb_url"], *attached["urls"].values()
    return image["url"], [fetched(ada, url) for url in urls]


def test_a_profile_is_followed_in_every_size(ada):
    cases = [
        *((plain("RGB", IN_P3, format, icc_profile=P3), IN_SRGB) for format in ("JPEG", "WEBP")),
        (plain("RGB", IN_P3, "JPEG", icc_profile=P3, exif=exif(6)), IN_SRGB),
        (plain("RGB", IN_P3, "JPEG", icc_profile=P3 + bytes(70_000)), IN_SRGB),
        (plain("P", IN_P3, icc_profile=P3), IN_SRGB),
        (plain("RGBA", (*IN_P3, 200), icc_profile=P3), (*IN_SRGB, 200)),
        (plain("L", 128, "JPEG", icc_profile=LINEAR_GREY), HALF_LIGHT),
        (plain("CMYK", (0, 200, 0, 0), "JPEG", icc_profile=every_ink_is_grey()), HALF_LIGHT),
    ]
    for number, (content, colour) in enumerate(cases):
        full, others = smaller_sizes(ada, content)
        for served in (fetched(ada, full), *others):
            assert seen(served) == pytest.approx((*colour, 255)[:4], abs=4), number


def test_a_png_may_name_its_colours_or_have_16_bits(ada):
    chromaticities = struct.pack(">8I", *(round(value * 100_000) for value in icc.DISPLAY_P3))
    linear, usual = (chunk(b"gAMA", gamma.to_bytes(4)) for gamma in (100_000, 45_455))
    clear = chunk(b"tRNS", b"\x80\x00")
    cases = [
        (with_chunks(plain("RGB", IN_P3), chunk(b"cICP", b"\x0c\x0d\0\1")), IN_SRGB),
        (with_chunks(plain("RGB", IN_P3), usual, chunk(b"cHRM", chromaticities)), IN_SRGB),
        (with_chunks(plain("RGB", IN_P3), usual), IN_P3),
        (with_chunks(plain("L", 128), linear), HALF_LIGHT),
        (with_chunks(plain("L", 128), linear, chunk(b"sRGB", b"\0")), (128, 128, 128)),
        (plain("I;16", 0x4000), (64, 64, 64)),
        (plain("I;16", 0x4000, exif=exif(8)), (64, 64, 64)),
        (plain("I;16", 0x8000, icc_profile=LINEAR_GREY), HALF_LIGHT),
        (one_pixel(16, 0, b"\x80\x01", clear), (128, 128, 128)),
        (one_pixel(16, 4, b"\x40\0\xc8\0"), (64, 64, 64, 200)),
        (one_pixel(16, 2, b"\x40\0\x80\0\xc0\0"), (64, 128, 192)),
    ]
    for number, (content, colour) in enumerate(cases):
        for served in smaller_sizes(ada, content)[1]:
            assert seen(served) == pytest.approx((*colour, 255)[:4], abs=4), number
    transparent = [
        one_pixel(16, 0, b"\x80\x00", clear),
        one_pixel(16, 2, b"\x80\x00" * 3, chunk(b"tRNS", b"\x80\x00" * 3)),
        one_pixel(2, 0, b"\x40", chunk(b"tRNS", b"\0\1")),
    ]
    for number, content in enumerate(transparent):
        assert max(seen(served)[3] for served in smaller_sizes(ada, content)[1]) < 4, number


def test_a_damaged_profile_costs_no_picture(ada):
    png, jpeg = plain("RGB", IN_P3), plain("RGB", IN_P3, "JPEG")
    packed = zlib.compress(P3)
    cases = [
        *(plain("RGB", IN_P3, format, icc_profile=b"junk") for format in ("JPEG", "PNG", "WEBP")),
        plain("RGB", IN_P3, "JPEG", icc_profile=P3[:200]),
        jpeg[:2] + b"\xff\xe2\0\x0eICC_PROFILE\0" + jpeg[2:],
        with_chunks(png, chunk(b"iCCP", b"P3\0\0" + packed)[:-4] + b"nope"),
        with_chunks(png, chunk(b"iCCP", b"P3\0\7" + packed)),
        with_chunks(png, chunk(b"iCCP", b"P3\0\0" + packed[:40])),
        with_chunks(png, chunk(b"iCCP", b"P3\0\0" + zlib.compress(P3 + bytes(5_000_000)))),
        with_chunks(png, chunk(b"iCCP", b"")),
        with_chunks(png, chunk(b"gAMA", b"\1"), chunk(b"sRGB", b"")),
        with_chunks(png, chunk(b"gAMA", (45_455).to_bytes(4)), chunk(b"cHRM", bytes(32))),
    ]
    for number, content in enumerate(cases):
        full, others = smaller_sizes(ada, content)
        for served in (fetched(ada, full), *others):
            assert seen(served) == pytest.approx((*IN_P3, 255), abs=4), number


def test_no_wrong_byte_in_a_profile_costs_the_picture():
    chance = random.Random(2)
    for mode, profile in [("RGB", P3), ("L", LINEAR_GREY), ("CMYK", every_ink_is_grey())] * 20:
        damaged = bytearray(profile)
        damaged[chance.randrange(len(damaged))] = chance.randrange(256)
        content = plain(chance.choice([mode, mode, "RGB"]), 0, "JPEG", icc_profile=bytes(damaged))
        with images.decode(content, ["JPEG"], [(20, 20)]) as picture:
            assert Image.open(BytesIO(picture.fitted("PNG", (20, 20)))).size == (20, 15)
