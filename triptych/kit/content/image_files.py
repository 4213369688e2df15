"""Reads the outline of a JPEG, PNG, WebP or GIF file, and drops all that does not draw the picture.

A decoder only ever sees what is left. So no metadata can make it work or reach a reader, and what
decoding will cost is known before it begins.
"""

import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from triptych.kit.content import icc, png_colours

T = TypeVar("T")
_MAX_PARTS, _MAX_JPEG_PARTS, _MAX_JPEG_TABLE_BYTES = 20_000, 1000, 2048
_EXIF_MARK, _ORIENTATION_TAG = b"Exif\0\0", 0x0112
_XMP_ORIENTATION = re.compile(rb'tiff:Orientation(?:="|>)([1-8])')


@dataclass
class ImageFile:
    """`content` has no metadata but its colour profile and, where it is not 1, its orientation."""

    format: str
    content: bytes = b""
    width: int = 0
    height: int = 0
    orientation: int = 1
    bit_depth: int = 8
    profile: bytes = b""  # Empty if it has none, or a damaged one.
    is_grey: bool = False
    is_cmyk: bool = False
    frames: int = 1
    # For a JPEG that is not decoded in one pass: its samples for each pixel, and its passes.
    samples: float = 0
    scans: int = 0
    is_arithmetic: bool = False

    def note_orientation(self, metadata: bytes) -> None:
        """From EXIF, or else from XMP."""
        if found := _exif_orientation(metadata.removeprefix(_EXIF_MARK)):
            self.orientation = found
        elif self.orientation == 1 and (stated := _XMP_ORIENTATION.search(metadata)):
            self.orientation = int(stated[1])

    @property
    def exif(self) -> bytes:
        """Holds the orientation alone."""
        entry = struct.pack(">HHIH2x", _ORIENTATION_TAG, 3, 1, self.orientation)
        return b"MM\0*" + struct.pack(">IH", 8, 1) + entry + bytes(4)


def read(content: bytes) -> ImageFile:
    """Raises ValueError for anything else, and for a file that is damaged."""
    try:
        if content.startswith(b"\xff\xd8\xff"):
            return _jpeg(content)
        if content.startswith(b"\x89PNG\r\n\x1a\n"):
            return _png(content)
        if content.startswith(b"RIFF") and content[8:12] == b"WEBP":
            return _webp(content)
        if content.startswith((b"GIF87a", b"GIF89a")):
            return _gif(content)
    except (struct.error, IndexError, ZeroDivisionError) as error:
        raise ValueError("the file is cut short") from error
    raise ValueError("unknown format")


def _few(parts: Iterator[T], most: int = _MAX_PARTS) -> list[T]:
    taken = list(islice(parts, most + 1))
    if len(taken) > most:
        raise ValueError("too many parts")
    return taken


def _exif_orientation(tiff: bytes) -> int | None:
    if order := {b"II": "<", b"MM": ">"}.get(tiff[:2]):
        with suppress(struct.error):
            (start,) = struct.unpack_from(f"{order}I", tiff, 4)
            # Entries are sorted by tag, and this one has a low number.
            for index in range(min(struct.unpack_from(f"{order}H", tiff, start)[0], 100)):
                tag, kind = struct.unpack_from(f"{order}HH", tiff, start + 2 + 12 * index)
                if tag == _ORIENTATION_TAG:
                    size = "I" if kind == 4 else "H"
                    (value,) = struct.unpack_from(order + size, tiff, start + 10 + 12 * index)
                    return int(value) if 1 <= value <= 8 else None
    return None


_JPEG_MARKER = re.compile(rb"\xff[^\x00\x01\xd0-\xd8\xff]")
_APP1, _COMMENT, _END, _SCAN, _QUANTISATION = 0xE1, 0xFE, 0xD9, 0xDA, 0xDB
_JPEG_FRAMES = set(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
# The application segments that say how to read the colours.
_JPEG_COLOURS = ((0xE0, b"JFIF\0"), (0xEE, b"Adobe"))
# A profile comes in parts. After this mark each has its number, and how many there are.
_APP2, _PROFILE_MARK = 0xE2, b"ICC_PROFILE\0"


def _jpeg_segments(content: bytes) -> Iterator[tuple[int, bytes]]:
    """A scan's segment includes its data. Phones put further pictures or a video after the end."""
    found = _JPEG_MARKER.search(content, 2)
    while found:
        start, marker = found.start(), found[0][1]
        if marker == _END:
            yield marker, found[0]
            return
        end = start + 2 + max(int.from_bytes(content[start + 2 : start + 4]), 2)
        found = _JPEG_MARKER.search(content, end)
        if marker == _SCAN:
            end = found.start() if found else len(content)
        yield marker, content[start:end]


def _jpeg(content: bytes) -> ImageFile:
    file, kept, profile_parts, components = ImageFile("JPEG"), [], [], 0
    for marker, segment in _few(_jpeg_segments(content), _MAX_JPEG_PARTS):
        if marker == _APP1:
            file.note_orientation(segment[4:])
        elif marker == _APP2 and segment.startswith(_PROFILE_MARK, 4):
            profile_parts.append(segment)
        if 0xE0 <= marker <= _COMMENT:
            if not any(
                marker == wanted and segment.startswith(name, 4) for wanted, name in _JPEG_COLOURS
            ):
                continue
            if marker == 0xE0:  # Without the thumbnail that it may hold.
                segment = b"\xff\xe0\0\x10" + segment[4:16].ljust(12, b"\0") + b"\0\0"
        elif marker in _JPEG_FRAMES:
            if components:
                raise ValueError("two frames")
            file.height, file.width, components = struct.unpack_from(">HHB", segment, 5)
            factors = [divmod(factors, 16) for factors in segment[11 : 10 + 3 * components : 3]]
            most = max(across for across, _ in factors) * max(down for _, down in factors)
            file.samples = sum(across * down for across, down in factors) / most
            file.is_arithmetic = marker > 0xC2
            file.is_grey, file.is_cmyk = components == 1, components == 4
            progressive = marker >= 0xC2
        elif marker == _SCAN:
            if not components:
                raise ValueError("no frame")
            if not file.scans and not progressive and segment[4] == components:
                file.samples = 0
            file.scans += 1
        elif marker == _QUANTISATION and len(segment) > _MAX_JPEG_TABLE_BYTES:
            raise ValueError("too many tables")
        kept.append(segment)
    after_jfif = int(kept[0].startswith(b"\xff\xe0"))
    profile_parts.sort(key=lambda part: part[16:17])
    if all(part[17:18] == bytes([len(profile_parts) % 256]) for part in profile_parts):
        file.profile = icc.usable(b"".join(part[18:] for part in profile_parts))
    if file.profile:
        kept[after_jfif:after_jfif] = profile_parts
    if file.orientation != 1:
        exif = _EXIF_MARK + file.exif
        kept.insert(after_jfif, b"\xff\xe1" + (len(exif) + 2).to_bytes(2) + exif)
    file.content = b"\xff\xd8" + b"".join(kept)
    return file


_PNG_ONCE = {b"IHDR", b"PLTE", b"tRNS", b"acTL"}
_PNG_MANY = {b"IDAT", b"fcTL", b"fdAT"}


def _png_chunks(content: bytes) -> Iterator[tuple[bytes, bytes]]:
    start = 8
    while start + 8 <= len(content) and content[start + 4 : start + 8] != b"IEND":
        size, kind = struct.unpack_from(">I4s", content, start)
        yield kind, content[start : start + size + 12]
        start += size + 12


def _png_chunk(kind: bytes, data: bytes) -> bytes:
    return len(data).to_bytes(4) + kind + data + zlib.crc32(kind + data).to_bytes(4)


def _png(content: bytes) -> ImageFile:
    file, kept, colours = ImageFile("PNG"), [], {}
    awaited = _PNG_ONCE | png_colours.CHUNKS.keys()
    for kind, chunk in _few(_png_chunks(content)):
        if kind in (b"eXIf", b"iTXt"):
            file.note_orientation(chunk[8:-4])
        elif kind in _PNG_MANY or kind in awaited:
            awaited.discard(kind)
            if kind in png_colours.CHUNKS:
                data = chunk[8:-4]
                if chunk != _png_chunk(kind, data) or not png_colours.is_sound(kind, data):
                    continue
                colours[kind] = data
            elif kind == b"acTL":
                file.frames = int.from_bytes(chunk[8:12])
            kept.append(chunk)
    kind, file.width, file.height, file.bit_depth, colour_type = struct.unpack_from(
        ">4sIIBB", kept[0], 4
    )
    if kind != b"IHDR":
        raise ValueError("no header")
    file.is_grey, file.profile = colour_type in (0, 4), png_colours.profile(colours)
    if file.orientation != 1:
        kept.insert(1, _png_chunk(b"eXIf", file.exif))
    file.content = b"".join((content[:8], *kept, _png_chunk(b"IEND", b"")))
    return file


_WEBP_PIXELS = {b"ALPH", b"VP8 ", b"VP8L"}
_WEBP_KEPT = {b"VP8X", b"ANIM", b"ANMF"} | _WEBP_PIXELS
_HAS_PROFILE, _HAS_EXIF, _HAS_XMP = 0x20, 0x08, 0x04
_WEBP_FRAME_HEADER, _MAX_WEBP_FRAME_PARTS = 16, 10


def _webp_chunks(content: bytes, start: int, end: int) -> Iterator[tuple[bytes, bytes]]:
    while start + 8 <= end:
        kind, size = struct.unpack_from("<4sI", content, start)
        if start + 8 + size > end:
            raise ValueError("the file is cut short")
        yield kind, content[start + 8 : start + 8 + size]
        start += 8 + size + size % 2


def _riff_chunk(kind: bytes, data: bytes) -> bytes:
    return kind + len(data).to_bytes(4, "little") + data + bytes(len(data) % 2)


def _webp_frame(frame: bytes) -> bytes:
    """A frame has chunks of its own, and may have any."""
    chunks = _few(_webp_chunks(frame, _WEBP_FRAME_HEADER, len(frame)), _MAX_WEBP_FRAME_PARTS)
    pixels = (_riff_chunk(kind, data) for kind, data in chunks if kind in _WEBP_PIXELS)
    return b"".join((frame[:_WEBP_FRAME_HEADER], *pixels))


def _webp(content: bytes) -> ImageFile:
    end = min(8 + int.from_bytes(content[4:8], "little"), len(content))
    file, chunks = ImageFile("WEBP"), _few(_webp_chunks(content, 12, end))
    kept = [
        (kind, _webp_frame(data) if kind == b"ANMF" else data)
        for kind, data in chunks
        if kind in _WEBP_KEPT
    ]
    file.frames = max(sum(kind == b"ANMF" for kind, _ in kept), 1)
    kind, head = kept[0]
    if kind == b"VP8X":
        file.width, file.height = (int.from_bytes(head[at : at + 3], "little") + 1 for at in (4, 7))
        for metadata in (data for name, data in chunks if name in (b"EXIF", b"XMP ")):
            file.note_orientation(metadata)
        flags = head[0] & ~(_HAS_PROFILE | _HAS_EXIF | _HAS_XMP)
        profile = next((data for name, data in chunks if name == b"ICCP"), b"")
        file.profile = icc.usable(profile)
        if file.profile:
            flags |= _HAS_PROFILE
            kept.insert(1, (b"ICCP", profile))
        if file.orientation != 1:
            flags |= _HAS_EXIF
            kept.append((b"EXIF", file.exif))
        kept[0] = kind, bytes([flags]) + head[1:]
    elif kind == b"VP8L":
        (bits,) = struct.unpack_from("<I", head, 1)
        file.width, file.height = (bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1
    elif kind == b"VP8 ":
        file.width, file.height = (side & 0x3FFF for side in struct.unpack_from("<HH", head, 6))
    file.content = _riff_chunk(b"RIFF", b"WEBP" + b"".join(_riff_chunk(*chunk) for chunk in kept))
    return file


_GIF_FRAME = b","
# The extensions that time a frame, and that make an animation loop.
_GIF_KEPT = (_GIF_FRAME, b"!\xf9\x04", b"!\xff\x0bNETSCAPE2.0", b"!\xff\x0bANIMEXTS1.0")
_MAX_GIF_PIECES = 500_000


def _palette_bytes(flags: int) -> int:
    return 6 << (flags & 7) if flags & 0x80 else 0


def _gif_blocks(content: bytes, start: int) -> Iterator[bytes]:
    pieces = 0
    while (kind := content[start : start + 1]) in (_GIF_FRAME, b"!", b"\0"):
        end = start + (11 + _palette_bytes(content[start + 9]) if kind == _GIF_FRAME else 2)
        while kind != b"\0" and end < len(content) and content[end]:
            end, pieces = end + content[end] + 1, pieces + 1
            if pieces > _MAX_GIF_PIECES:
                raise ValueError("too many parts")
        end = start if kind == b"\0" else end  # Some writers leave a stray zero between blocks.
        yield content[start : end + 1]
        start = end + 1


def _gif(content: bytes) -> ImageFile:
    file = ImageFile("GIF")
    file.width, file.height, flags = struct.unpack_from("<HHB", content, 6)
    start = 13 + _palette_bytes(flags)
    kept = [block for block in _few(_gif_blocks(content, start)) if block.startswith(_GIF_KEPT)]
    frames = [block for block in kept if block.startswith(_GIF_FRAME)]
    file.frames = len(frames)
    # A frame that reaches past the canvas widens it.
    for frame in frames:
        left, top, width, height = struct.unpack_from("<4H", frame, 1)
        file.width, file.height = max(file.width, left + width), max(file.height, top + height)
    file.content = b"".join((content[:start], *kept, b";"))
    return file
