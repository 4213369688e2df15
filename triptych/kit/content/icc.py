"""ICC colour profiles, as bytes: one that a file holds, or one for the colours that it names."""

import math
import struct
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

MAX_BYTES = 4_000_000  # A printer's profile has up to 3 MB.
_HEADER_BYTES, _TAG_BYTES, _MAX_TAGS = 128, 12, 100
_DEVICE_CLASSES = (b"mntr", b"scnr", b"prtr", b"spac")
_PARAMETRIC_CURVE = b"para\0\0\0\0\0\3\0\0"  # Of the kind with five parameters.
Vector = Sequence[float]
_D50 = 0.9642, 1, 0.8249
_BRADFORD = (0.8951, -0.7502, 0.0389), (0.2664, 1.7135, -0.0685), (-0.1614, 0.0367, 1.0296)


class Curve(NamedTuple):
    """From a stored value to light: `(a·x + b) ** gamma` from `d` on, and `c·x` below it."""

    gamma: float
    a: float = 1
    b: float = 0
    c: float = 0
    d: float = 0


SRGB_CURVE = Curve(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)
# Chromaticities: the x and y of white, red, green and blue.
SRGB = 0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06
DISPLAY_P3 = 0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06
BT2020 = 0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046


def usable(profile: bytes) -> bytes:
    """Empty for a damaged profile. Else without its floating-point tables.

    Browsers ignore those too, and a small file can chain so many that reading them takes minutes.
    """
    tags = int.from_bytes(profile[_HEADER_BYTES : _HEADER_BYTES + 4])
    if (
        profile[36:40] != b"acsp"
        or profile[12:16] not in _DEVICE_CLASSES
        or not _HEADER_BYTES < int.from_bytes(profile[:4]) <= len(profile) <= MAX_BYTES
        or tags > _MAX_TAGS
    ):
        return b""
    result = bytearray(profile)
    for start in range(_HEADER_BYTES + 4, _HEADER_BYTES + 4 + tags * _TAG_BYTES, _TAG_BYTES):
        if result.startswith(b"D2B", start):
            result[start : start + 3] = b"off"
    return bytes(result)


def describing(chromaticities: Vector, curve: Curve) -> bytes:
    """An RGB profile. Empty for sRGB, which needs none, and if these span no colour space."""
    if curve == SRGB_CURVE and math.dist(chromaticities, SRGB) < 0.001:
        return b""
    try:
        colourants = _colourants(chromaticities)
        tags = dict.fromkeys((b"rTRC", b"gTRC", b"bTRC"), _PARAMETRIC_CURVE + _fixed(curve))
        for name, colour in zip((b"rXYZ", b"gXYZ", b"bXYZ"), colourants, strict=True):
            tags[name] = b"XYZ \0\0\0\0" + _fixed(colour)
    except (ZeroDivisionError, struct.error):
        return b""
    return assemble(b"RGB ", tags)


def assemble(colour_space: bytes, tags: Mapping[bytes, bytes]) -> bytes:
    """A display's profile. The length of each tag is a multiple of four."""
    table, end = len(tags).to_bytes(4), _HEADER_BYTES + 4 + len(tags) * _TAG_BYTES
    for name, data in tags.items():
        table += struct.pack(">4sII", name, end, len(data))
        end += len(data)
    header = struct.pack(">I4xB3x12s12x4s28x", end, 4, b"mntr%bXYZ " % colour_space, b"acsp")
    header += _fixed(_D50)
    return b"".join((header.ljust(_HEADER_BYTES, b"\0"), table, *tags.values()))


def _colourants(chromaticities: Vector) -> list[Vector]:
    """Red, green and blue as XYZ, adapted to the white that all profiles share."""
    pairs = zip(chromaticities[::2], chromaticities[1::2], strict=True)
    white, *primaries = (_cones((x / y, 1, (1 - x - y) / y)) for x, y in pairs)
    gains = [wanted / given for wanted, given in zip(_cones(_D50), white, strict=True)]
    return [
        _solve(_BRADFORD, [share * gain * cone for gain, cone in zip(gains, primary, strict=True)])
        for share, primary in zip(_solve(primaries, white), primaries, strict=True)
    ]


def _cones(xyz: Vector) -> Vector:
    return [sum(_BRADFORD[n][row] * xyz[n] for n in range(3)) for row in range(3)]


def _solve(columns: Sequence[Vector], target: Vector) -> Vector:
    """The weights with which these three columns add up to `target`, by Cramer's rule."""
    whole = _determinant(*columns)
    return [_determinant(*columns[:n], target, *columns[n + 1 :]) / whole for n in range(3)]


def _determinant(*columns: Vector) -> float:
    a, b, c = columns
    return sum(a[n] * (b[n - 2] * c[n - 1] - b[n - 1] * c[n - 2]) for n in range(3))


def _fixed(numbers: Iterable[float]) -> bytes:
    return b"".join(struct.pack(">i", round(number * 2**16)) for number in numbers)
