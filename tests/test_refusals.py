"""Every error that a rule can raise has words, so that none ends in a 500."""

import dataclasses
import pkgutil
from importlib import import_module
from string import Formatter

from triptych import APIS, refusals
from triptych.kit.errors import RuleError


def rule_errors():
    for package in map(import_module, (f"triptych.{api}" for api in APIS)):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)
    found, waiting = set(), [RuleError]
    while waiting:
        kinds = waiting.pop().__subclasses__()
        found.update(kinds)
        waiting += kinds
    return found


def words_for(error):
    wording = refusals.wording()
    return next((wording[kind] for kind in error.__mro__ if kind in wording), None)


def test_every_error_has_words():
    # A base class only groups errors, and is not raised itself.
    raised = [error for error in rule_errors() if not error.__subclasses__()]
    assert raised
    assert [error for error in raised if words_for(error) is None] == []


def test_words_name_only_fields_that_their_error_has():
    for error in rule_errors():
        words = words_for(error)
        if words is not None and not callable(words):
            names = [name for _, name, _, _ in Formatter().parse(str(words)) if name]
            fields = dataclasses.fields(error) if dataclasses.is_dataclass(error) else ()
            assert {name.partition(".")[0] for name in names} <= {field.name for field in fields}, (
                error
            )
