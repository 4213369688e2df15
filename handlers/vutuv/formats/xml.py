"""`.xml`: the JSON as elements."""

from xml.etree.ElementTree import Element, indent, tostring

from handlers.vutuv.formats.text import printable
from triptych.kit.spec.documents import Json


def write(document: Json) -> str:
    root = _element(document["type"], document)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _element(name: str, value: object) -> Element:
    element = Element(name)
    if isinstance(value, dict):
        element.extend(_element(*pair) for pair in value.items())
    elif isinstance(value, list):
        element.extend(_element("item", item) for item in value)
    elif isinstance(value, bool):
        element.text = str(value).lower()
    elif value is not None:
        element.text = printable(str(value))
    return element
