"""`extra_work` is held to what the sanitiser really makes of random markup."""

import random

import nh3

from triptych.kit.content import html

NAMES = [
    "b",
    "i",
    "a",
    "nobr",
    "p",
    "div",
    "li",
    "table",
    "td",
    "tr",
    "caption",
    "object",
    "marquee",
    "svg",
    "math",
    "desc",
    "select",
    "option",
    "template",
    "textarea",
    "script",
    "title",
    "xmp",
    "form",
    "button",
    "h1",
    "br",
]
DEBRIS = ["<!--", "-->", "<!-- </b> -->", "<?", "<![CDATA[", "]]>", ">", '"', "'", '<i x="', "x"]


def soup(chance, depth=0):
    """Mostly well nested, so that much of it looks harmless. `{0}` makes tags differ."""
    parts = []
    for _ in range(chance.randint(1, 2)):
        name = chance.choice(NAMES[:2] if depth == 0 else NAMES)
        if depth and chance.random() < 0.15:
            parts.append(chance.choice([*DEBRIS, f"<{name}>", f"</{name}>"]))
        else:
            inner = soup(chance, depth + 1) if chance.random() < 0.9 - depth / 4 else ""
            parts.append(f"<{name} title={{0}}>{inner}</{name}>")
    return "".join(parts)


def test_what_it_lets_through_never_swells():
    chance, passed, stopped = random.Random(2), 0, 0
    for _ in range(600):
        unit = soup(chance)
        markup = "<p>" + "".join(map(unit.format, range(40))) + "</p>" + "<p>x</p>" * 300
        reopened = html.extra_work(markup) * html._MAX_REOPENED_BYTES
        growth = len(nh3.clean(markup)) - len(markup)
        # Closing tags, quotes and escapes at most treble what was counted.
        assert growth <= 3 * reopened + 2 * len(markup) - 4800, unit
        stopped += growth > 50_000
        passed += reopened < 10_000
    assert passed > 50
    assert stopped > 10
