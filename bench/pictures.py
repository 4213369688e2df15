"""Uploads at the limit of each format, with content that is slow to encode."""

import base64
import hashlib
import random
from collections.abc import Callable, Iterator
from io import BytesIO
from typing import Any

import httpx
from PIL import Image

from triptych.check.scene import scene_type
from triptych.check.target import Target
from triptych.kit.content import icc

_SIDEWAYS = Image.Exif()
_SIDEWAYS[0x0112] = 6
_P3 = icc.describing(icc.DISPLAY_P3, icc.SRGB_CURVE)


def _noise(format: str, mode: str, size: tuple[int, int], grain: int, **options: Any) -> bytes:
    small = size[0] // grain, size[1] // grain
    grains = Image.frombytes(
        mode, small, random.Random(1).randbytes(small[0] * small[1] * len(mode))
    )
    output = BytesIO()
    grains.resize(size, Image.Resampling.NEAREST).save(output, format, **options)
    return output.getvalue()


PICTURES: dict[str, Callable[[], bytes]] = {
    "12 MP JPEG, sideways": lambda: _noise("JPEG", "RGB", (4032, 3024), 8, exif=_SIDEWAYS),
    "12 MP JPEG, sideways, Display P3": lambda: _noise(
        "JPEG", "RGB", (4032, 3024), 8, exif=_SIDEWAYS, icc_profile=_P3
    ),
    "48 MP JPEG, sideways": lambda: _noise("JPEG", "RGB", (8000, 6000), 16, exif=_SIDEWAYS),
    "48 MP progressive JPEG": lambda: _noise("JPEG", "RGB", (8000, 6000), 16, progressive=True),
    "21 MP PNG": lambda: _noise("PNG", "RGBA", (4580, 4580), 7, compress_level=1),
    "21 MP PNG, Display P3": lambda: _noise(
        "PNG", "RGBA", (4580, 4580), 7, compress_level=1, icc_profile=_P3
    ),
    "21 MP PNG, tall": lambda: _noise("PNG", "RGBA", (1400, 15000), 8, compress_level=1),
    "21 MP GIF": lambda: _noise("GIF", "P", (4580, 4580), 20),
    "13 MP WebP": lambda: _noise(
        "WEBP", "RGBA", (3600, 3600), 8, lossless=True, method=0, quality=0
    ),
}


def uploads(target: Target) -> Iterator[tuple[str, httpx.Request]]:
    """For each picture and each API that takes it, the request that decodes it."""
    vutuv, opentil = (scene_type(api)(target) for api in ("vutuv", "opentil"))
    for name, make in PICTURES.items():
        content = make()
        checksum = base64.b64encode(hashlib.md5(content).digest()).decode()
        file = {"filename": "a.png", "content_type": "image/png", "checksum": checksum}
        upload = opentil.call(opentil.me, "presign_upload", byte_size=len(content), **file)
        opentil.send(opentil.guest, "upload_content", upload["signed_id"], data=content)
        url = f"{target.origin}/api/v1/images"
        request = httpx.Request("POST", url, headers=opentil.me.headers, json=upload)
        yield f"create_image, {name}", request
        if not content.startswith(b"GIF"):
            url, files = f"{target.origin}/api/2.0/me/post_images", {"image": ("a.png", content)}
            request = httpx.Request("POST", url, headers=vutuv.me.headers, files=files)
            yield f"upload_post_image, {name}", request
