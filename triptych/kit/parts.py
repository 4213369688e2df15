"""Finds an API's modules by name, so that shared code need not import any of them."""

from collections.abc import Iterator
from importlib import import_module
from types import ModuleType

from triptych import APIS


def find(name: str) -> ModuleType | None:
    try:
        return import_module(name)
    except ModuleNotFoundError as error:
        if not f"{name}.".startswith(f"{error.name}."):
            raise
        return None


def each(pattern: str) -> Iterator[tuple[str, ModuleType]]:
    """The APIs that have a module such as `triptych.{}.jobs`, each with that module."""
    for api in APIS:
        if module := find(pattern.format(api)):
            yield api, module
