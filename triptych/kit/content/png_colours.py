"""The chunks in which a PNG says how to read its colours."""

import struct
import zlib
from collections.abc import Mapping
from contextlib import suppress

from triptych.kit.content import icc

# With the length of each, where it is fixed.
CHUNKS = {b"cICP": 4, b"iCCP": None, b"sRGB": 1, b"gAMA": 4, b"cHRM": 32}
_MAX_PROFILE_BYTES = 2**20 - 1  # Pillow refuses a whole file for a larger one.
_UNIT = 100_000
# By their numbers in ITU-T H.273. The curves of high dynamic range are not among them.
_PRIMARIES = {1: icc.SRGB, 9: icc.BT2020, 12: icc.DISPLAY_P3}
_CURVES = dict.fromkeys((1, 6, 13, 14, 15), icc.SRGB_CURVE) | {4: icc.Curve(2.2), 8: icc.Curve(1)}


def is_sound(kind: bytes, data: bytes) -> bool:
    return bool(_embedded(data)) if kind == b"iCCP" else len(data) == CHUNKS[kind]


def profile(chunks: Mapping[bytes, bytes]) -> bytes:
    """By the first of these sound chunks that speaks, in PNG's order of precedence."""
    if (named := chunks.get(b"cICP")) and named[0] in _PRIMARIES and named[1] in _CURVES:
        return icc.describing(_PRIMARIES[named[0]], _CURVES[named[1]])
    if b"iCCP" in chunks:
        return _embedded(chunks[b"iCCP"])
    if b"sRGB" in chunks or not (stated := int.from_bytes(chunks.get(b"gAMA", b""))):
        return b""
    gamma = _UNIT / stated
    # Writers say 2.2 when they mean sRGB, and browsers take it so.
    curve = icc.SRGB_CURVE if 2.1 < gamma < 2.3 else icc.Curve(gamma)
    if b"cHRM" not in chunks:
        return icc.describing(icc.SRGB, curve)
    return icc.describing([value / _UNIT for value in struct.unpack(">8I", chunks[b"cHRM"])], curve)


def _embedded(data: bytes) -> bytes:
    name, _, rest = data.partition(b"\0")
    if name and rest.startswith(b"\0"):
        with suppress(zlib.error):
            inflater = zlib.decompressobj()
            content = inflater.decompress(rest[1:], _MAX_PROFILE_BYTES)
            return icc.usable(content) if inflater.eof else b""
    return b""
