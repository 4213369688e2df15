"""Brings decoded pixels to 8 bits of sRGB, which is how a picture without a profile is shown."""

from collections.abc import Callable
from io import BytesIO

from PIL import Image

from triptych.kit.content.image_files import ImageFile

_DEEP_VALUES = range(2**16)
# Pillow's mode for each colour space that a profile may name.
_MODES = {b"RGB ": "RGB", b"GRAY": "L", b"CMYK": "CMYK"}


def for_scaling(
    source: Image.Image, file: ImageFile
) -> tuple[str, Callable[[Image.Image], Image.Image]]:
    """The mode in which to scale this picture, and what converts a part of it to that mode.

    Transparent pixels come premultiplied, as scaling needs them.
    """
    if source.mode == "CMYK" and _mode_of(file.profile) == "CMYK":
        return "CMYK", lambda band: band
    plain, mode = ("RGBA", "RGBa") if source.has_transparency_data else ("RGB", "RGB")
    clear = source.info.get("transparency")
    if source.mode == "I;16":
        return mode, _from_deep_grey(clear)
    # Pillow scales the pixels to 8 bits, but not the one colour that is to be transparent.
    if source.mode == "L" and clear is not None:
        source.info["transparency"] = clear * 255 // (2**file.bit_depth - 1) % 256
    elif source.mode == "RGB" and clear is not None and file.bit_depth > 8:
        source.info["transparency"] = tuple(value >> 8 for value in clear)
    return mode, lambda band: band.convert(plain).convert(mode)


def _from_deep_grey(clear: int | None) -> Callable[[Image.Image], Image.Image]:
    """Pillow's own conversion cuts 16 bits off at 255."""
    greys = [round(value / 257) for value in _DEEP_VALUES]
    alphas = [255 * (value != clear) for value in _DEEP_VALUES]

    def convert(band: Image.Image) -> Image.Image:
        band = band.convert("I")
        band.info.clear()
        result = band.point(greys, "L").convert("RGB")
        if clear is None:
            return result
        result.putalpha(band.point(alphas, "L"))
        return result.convert("RGBa")

    return convert


def to_srgb(pixels: Image.Image, file: ImageFile) -> Image.Image:
    """From the mode of `for_scaling`. It ignores a profile that is damaged or for other pixels."""
    mode = _mode_of(file.profile)
    has_colour_space = {"RGB": not file.is_cmyk, "L": file.is_grey, "CMYK": file.is_cmyk}
    if not (mode and has_colour_space[mode]):
        return pixels
    from PIL import ImageCms  # Most pictures do without it.

    try:
        transform = ImageCms.buildTransform(
            BytesIO(file.profile), ImageCms.createProfile("sRGB"), mode, "RGB"
        )
    except ImageCms.PyCMSError:
        return pixels.convert("RGB") if pixels.mode == "CMYK" else pixels
    straight = pixels.convert("RGBA") if pixels.mode == "RGBa" else pixels
    result = transform.apply(straight if straight.mode == mode else straight.convert(mode))
    result.info.clear()
    if pixels.mode != "RGBa":
        return result
    result.putalpha(straight.getchannel("A"))
    return result.convert("RGBa")


def _mode_of(profile: bytes) -> str | None:
    return _MODES.get(profile[16:20])
