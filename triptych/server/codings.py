"""Undoes a request's `Content-Encoding`."""

import codecs
import zlib

from triptych.refusals import Malformed, TooLarge, UnknownCoding

_ZLIB_CODINGS = ("gzip", "x-gzip", "deflate")
# A gzip file may be several joined ones. Each costs a copy of all that follows it.
_MAX_MEMBERS = 256


def decode(content: bytes, header: str, limit: int) -> bytes:
    """Raises TooLarge as soon as the result passes `limit`."""
    names = (coding.strip().lower() for coding in header.split(","))
    codings = [name for name in names if not _changes_nothing(name)]
    if not (content and codings):
        return content
    if len(codings) > 1 or codings[0] not in _ZLIB_CODINGS:
        raise UnknownCoding
    try:
        return _inflate(content, limit)
    except zlib.error:
        raise Malformed(f"The body is not valid {codings[0]}") from None


def beginning(content: bytes, header: str, limit: int) -> bytes:
    """Up to `limit` bytes of a body that may have been cut off. Raises zlib.error."""
    if header.strip().lower() not in _ZLIB_CODINGS:
        return content[:limit]
    return _decompressor(content).decompress(content, limit)


def _changes_nothing(name: str) -> bool:
    """Some clients put their character set here."""
    try:
        return name in ("", "identity", "none", "binary") or codecs.lookup(name)._is_text_encoding
    except (LookupError, ValueError):
        return False


def _decompressor(content: bytes) -> "zlib._Decompress":
    # Some clients send `deflate` without the zlib header, which is a multiple of 31.
    wrapped = content.startswith(b"\x1f\x8b") or int.from_bytes(content[:2]) % 31 == 0
    return zlib.decompressobj(zlib.MAX_WBITS | 32 if wrapped else -zlib.MAX_WBITS)


def _inflate(content: bytes, limit: int) -> bytes:
    result, fresh = bytearray(), _decompressor(content)
    for _ in range(_MAX_MEMBERS):
        member = fresh.copy()
        result += member.decompress(content, limit + 1 - len(result))
        if len(result) > limit:
            raise TooLarge.body(limit)
        if not member.eof:
            break
        if not (content := member.unused_data):
            return bytes(result)
    raise zlib.error
