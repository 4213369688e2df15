"""Decoding and resizing of uploads. It is slow: call it inside `db.unlocked()`."""

import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO

from PIL import Image, ImageOps

MAX_PIXELS = 50_000_000
# A picture at the limit takes 200 MB once decoded, so only two are open at a time.
_slots = threading.Semaphore(2)
warnings.filterwarnings("ignore", category=Image.DecompressionBombWarning)


class BadImage(Exception):
    """The bytes are no picture of an accepted format and size."""


class Picture:
    """Upright pixels, without the upload's metadata."""

    def __init__(self, source: Image.Image) -> None:
        # Phones write JPEGs with a second frame, which Pillow calls MPO.
        self.format = "JPEG" if source.format == "MPO" else str(source.format)
        self.animated = self.format != "JPEG" and getattr(source, "is_animated", False)
        ImageOps.exif_transpose(source, in_place=True)
        self._pixels = source.convert("RGBA" if source.has_transparency_data else "RGB")
        self._pixels.info = {}
        self.width, self.height = self._pixels.size

    def fitted(self, format: str, width: int, height: int) -> bytes:
        """Shrunk to fit the box, never enlarged."""
        scale = min(width / self.width, height / self.height, 1)
        size = max(round(self.width * scale), 1), max(round(self.height * scale), 1)
        return _encode(self._pixels.resize(size, Image.Resampling.LANCZOS, reducing_gap=3), format)

    def cropped(self, format: str, width: int, height: int) -> bytes:
        """Scaled to cover the box, and cut to it at the centre."""
        return _encode(ImageOps.fit(self._pixels, (width, height)), format)


@contextmanager
def decode(content: bytes, formats: Sequence[str]) -> Iterator[Picture]:
    with _slots:
        try:
            source = Image.open(BytesIO(content), formats=list(formats))
            if source.width * source.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            picture = Picture(source)
        except Image.DecompressionBombError:
            raise BadImage(f"The image has over {MAX_PIXELS // 10**6} megapixels") from None
        except Exception as error:  # Pillow's decoders raise many kinds for a damaged file.
            raise BadImage("The file is damaged or is no image of an accepted type") from error
        source.close()
        yield picture


def _encode(pixels: Image.Image, format: str) -> bytes:
    if format == "JPEG" and pixels.mode == "RGBA":
        pixels = Image.alpha_composite(Image.new("RGBA", pixels.size, "white"), pixels)
        pixels = pixels.convert("RGB")
    output = BytesIO()
    options = {"speed": 9, "quality": 65} if format == "AVIF" else {"quality": 88}
    pixels.save(output, format, **options)
    return output.getvalue()
