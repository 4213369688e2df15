"""Compares an answer with the example that its document shows."""

import re

# Times follow the clock, and a UUID is random unless the demo fixes it.
CHANGING = {
    "<origin>": re.compile(r"http://127\.0\.0\.1:\d+"),
    "<time>": re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d"),
    "<date>": re.compile(r"\d{4}-\d\d-\d\d"),
    "<fraction>": re.compile(r"(?<=<time>)\.\d+"),
    "<uuid>": re.compile(r"(?!0000de30)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"),
}


def masked(value):
    if isinstance(value, str):
        for name, pattern in CHANGING.items():
            value = pattern.sub(name, value)
    return value


def differences(shown, real, varying=(), at=""):
    """What is untrue in `shown`. It may omit keys and items; `varying` keys need only exist."""
    if isinstance(shown, dict) and isinstance(real, dict):
        for key, value in shown.items():
            if key not in real:
                yield f"{at}/{key} is not in the answer"
            elif key not in varying:
                yield from differences(value, real[key], varying, f"{at}/{key}")
    elif isinstance(shown, list) and isinstance(real, list) and shown and real:
        for index, item in enumerate(shown):
            tries = (list(differences(item, other, varying, f"{at}/{index}")) for other in real)
            yield from min(tries, key=len)
    elif masked(shown) != masked(real):
        yield f"{at} shows {shown!r}, but is {real!r}"
