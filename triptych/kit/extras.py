"""The libraries that only some options need."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.metadata import PackageNotFoundError, requires

from triptych.kit.errors import SetupError


def missing(extra: str) -> SetupError:
    """A hint that fits either way of installing."""
    hint = f"This needs the {extra} extra. In a clone: pip install '.[{extra}]'"
    with suppress(PackageNotFoundError):
        listed = (requirement.partition(";") for requirement in requires("triptych") or ())
        wanted = [f"'{package}'" for package, _, when in listed if re.search(rf"\b{extra}\b", when)]
        hint += f". Under pipx: pipx inject triptych {' '.join(wanted)}"
    return SetupError(hint)


@contextmanager
def needed(extra: str) -> Iterator[None]:
    try:
        yield
    except ImportError:
        raise missing(extra) from None
