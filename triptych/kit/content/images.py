"""Decoding and resizing of uploads. Call it in `Pool.UPLOADS`, outside a transaction."""

import math
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from io import BytesIO

from PIL import Image, ImageOps

from triptych.kit.content import colours, image_files
from triptych.kit.content.image_files import ImageFile
from triptych.kit.errors import BadImage, ImageSideTooLong, TooManyPixels

Size = tuple[int, int]
# A JPEG is decoded straight to a smaller size. The others are held whole, a WebP in four copies.
MAX_MEGAPIXELS = {"JPEG": 50, "PNG": 21, "GIF": 21, "WEBP": 13}
MAX_SIDE = 65_535
# A progressive JPEG is held whole at two bytes a sample, and each of its scans is a pass over that.
_MAX_MEGASAMPLES, _MAX_SCANNED_MEGAPIXELS, _MAX_ARITHMETIC_MEGAPIXELS = 75, 600, 4
_MAX_DEEP_MEGAPIXELS = 13  # Of a PNG with 16 bits a channel, which takes twice as long.
# Up to here, turning a picture upright at its full size is cheap enough.
_MAX_TURNED_MEGAPIXELS = {"JPEG": 13, "PNG": 2, "GIF": 0, "WEBP": 2}
_BAND_PIXELS = 2**20
_TURNS = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}
_OPTIONS: dict[str, dict[str, int]] = {
    "AVIF": {"speed": 9, "quality": 65, "max_threads": 1},
    "JPEG": {"quality": 88},
    "WEBP": {"quality": 88, "method": 1},
    "PNG": {"compress_level": 4},
    "GIF": {},
}
# Encoding takes time by the byte, and noise in four channels would take seconds.
_QUALITY_FOR_NOISE = 20
# One picture may take 200 MB, so a process has only one open at a time.
_turn = threading.Lock()


class Picture:
    """An upload in sRGB, without its metadata. `width` and `height` are the upright ones."""

    def __init__(self, file: ImageFile, boxes: Sequence[Size], *, whole: bool) -> None:
        self._file, self.format = file, file.format
        self._sizes: dict[Size, Image.Image] = {}
        self.width, self.height = self._turned((file.width, file.height))
        with closing(Image.open(BytesIO(file.content), formats=[file.format])) as source:
            if source.width > file.width or source.height > file.height:
                raise ValueError("the picture is larger than its header says")
            self._turns_whole = (
                whole
                and file.orientation != 1
                and self.width * self.height <= _MAX_TURNED_MEGAPIXELS[self.format] * 10**6
                and file.frames == 1
            )
            needed = source.size if self._turns_whole else self._turned(max(map(self._fit, boxes)))
            source.draft(None, needed)
            pixels = _reduced(source, file, needed)
        if pixels.size != needed:
            pixels = pixels.resize(needed, Image.Resampling.BICUBIC)
        pixels = colours.to_srgb(pixels, file)
        self._pixels = (
            pixels.transpose(_TURNS[file.orientation]) if file.orientation > 1 else pixels
        )

    def _turned(self, size: Size) -> Size:
        return (size[1], size[0]) if self._file.orientation > 4 else size

    def _fit(self, box: Size) -> Size:
        scale = min(box[0] / self.width, box[1] / self.height, 1)
        return max(round(self.width * scale), 1), max(round(self.height * scale), 1)

    def whole(self) -> bytes:
        """At its full size, with all its frames. A large one says which way is up in its EXIF."""
        return _encode(self._pixels, self.format) if self._turns_whole else self._file.content

    def fitted(self, format: str, box: Size) -> bytes:
        """Shrunk to fit one of the boxes that it was decoded for, and never enlarged.

        An animation goes on moving unless it has to be shrunk or change its format.
        """
        size = self._fit(box)
        if self._file.frames > 1 and (format, size) == (self.format, (self.width, self.height)):
            return self._file.content
        if size not in self._sizes:
            self._sizes[size] = self._pixels.resize(size, Image.Resampling.BICUBIC, reducing_gap=2)
        return _encode(self._sizes[size], format)

    def cropped(self, format: str, side: int) -> bytes:
        """A square from its centre."""
        return _encode(ImageOps.fit(self._pixels, (side, side), Image.Resampling.HAMMING), format)

    def close(self) -> None:
        self._pixels.close()
        self._sizes.clear()


@contextmanager
def decode(
    content: bytes, formats: Sequence[str], boxes: Sequence[Size], *, whole: bool = False
) -> Iterator[Picture]:
    """Keeps no more pixels than it takes to fill these boxes, and for `whole` if that is wanted.

    Other uploads wait meanwhile.
    """
    with _turn:
        try:
            file = image_files.read(content)
            if file.format not in formats:
                raise ValueError(file.format)
            _check_size(file)
            picture = Picture(file, boxes, whole=whole)
        except (BadImage, MemoryError):
            raise
        except Exception as error:  # Pillow's decoders raise many kinds for a damaged file.
            raise BadImage from error
        with closing(picture):
            yield picture


def blank(size: Size) -> bytes:
    """A grey PNG."""
    return _encode(Image.new("RGB", size, "lightgrey"), "PNG")


def _check_size(file: ImageFile) -> None:
    limits: list[float] = [MAX_MEGAPIXELS[file.format]]
    if file.samples:
        limits += _MAX_MEGASAMPLES / file.samples, _MAX_SCANNED_MEGAPIXELS / max(file.scans, 1)
    if file.bit_depth > 8:
        limits.append(_MAX_DEEP_MEGAPIXELS)
    if file.is_arithmetic:
        limits.append(_MAX_ARITHMETIC_MEGAPIXELS / max(file.scans, 1))
    if file.width * file.height > min(limits) * 10**6:
        raise TooManyPixels(min(limits))
    if max(file.width, file.height) > MAX_SIDE:
        raise ImageSideTooLong(MAX_SIDE)


def _reduced(source: Image.Image, file: ImageFile, needed: Size) -> Image.Image:
    """By a whole factor, and band by band, since a converted copy of it all would not fit."""
    mode, convert = colours.for_scaling(source, file)
    factor = max(min(source.width // needed[0], source.height // needed[1]), 1)
    result = Image.new(mode, (math.ceil(source.width / factor), math.ceil(source.height / factor)))
    rows = math.ceil(_BAND_PIXELS / source.width / factor) * factor
    for top in range(0, source.height, rows):
        band = source.crop((0, top, source.width, min(top + rows, source.height)))
        result.paste(convert(band).reduce(factor), (0, top // factor))
    return result


def _is_noise(channel: Image.Image) -> bool:
    """Whether even a JPEG needs two bits for each pixel."""
    return len(_encode(channel, "JPEG")) * 4 > channel.width * channel.height > _BAND_PIXELS


def _encode(pixels: Image.Image, format: str) -> bytes:
    if pixels.mode == "RGBa":
        pixels = pixels.convert("RGBA")
    if format == "JPEG" and pixels.mode == "RGBA":
        white = Image.new("RGB", pixels.size, "white")
        white.paste(pixels, mask=pixels)
        pixels = white
    elif format == "GIF" and pixels.mode == "RGB":  # The usual way takes seconds for a noisy one.
        pixels = pixels.quantize(method=Image.Quantize.FASTOCTREE)
    options = _OPTIONS[format]
    if format == "AVIF" and pixels.mode == "RGBA" and _is_noise(pixels.getchannel("A")):
        options = options | {"quality": _QUALITY_FOR_NOISE}
    output = BytesIO()
    pixels.save(output, format, **options)
    return output.getvalue()
