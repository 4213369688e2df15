"""Joins our own definitions, and all of ours that they use, into the source of one module."""

import ast
import sys
from collections import defaultdict
from collections.abc import Collection, Iterator
from importlib import import_module
from inspect import getsource, ismodule
from symtable import SymbolTable, symtable

_OURS = ("triptych", "handlers", "models")


class _Module:
    def __init__(self, name: str) -> None:
        source = getsource(import_module(name))
        self._lines = source.splitlines()
        # The statement that binds each top-level name.
        self.statements: dict[str, ast.stmt] = {
            bound: statement for statement in ast.parse(source).body for bound in _bound(statement)
        }

    def text(self, statement: ast.stmt) -> str:
        """With its decorators, and the comment above it."""
        first = min(part.lineno for part in (statement, *getattr(statement, "decorator_list", ())))
        while first > 1 and self._lines[first - 2].startswith("#"):
            first -= 1
        return "\n".join(self._lines[first - 1 : statement.end_lineno])


class Linker:
    """Linked code must import our definitions by name, and no two of them may share a name."""

    def __init__(self, left_out: Collection[str]) -> None:
        """Whoever uses the result supplies the names of the modules that are `left_out`."""
        self._left_out = left_out
        self.modules: dict[str, _Module] = {}
        self._homes: dict[str, str] = {}
        self._imports: dict[str, set[str]] = defaultdict(set)
        self._definitions: dict[ast.stmt, str] = {}

    def add(self, module_name: str, name: str) -> None:
        if module_name in self._left_out:
            return
        if module_name not in self.modules:
            self.modules[module_name] = _Module(module_name)
        module = self.modules[module_name]
        statement = module.statements[name]
        if isinstance(statement, ast.Import | ast.ImportFrom):
            self._import(statement, name)
        elif self._claim(name, module_name):
            text = module.text(statement)
            for used in _globals(symtable(text, module_name, "exec")):
                if used in module.statements:
                    self.add(module_name, used)
            self._definitions[statement] = text

    def _claim(self, name: str, home: str) -> bool:
        """False if the name has been linked already."""
        is_new = name not in self._homes
        if self._homes.setdefault(name, home) != home:
            raise ImportError(f"{name} is in both {home} and {self._homes[name]}")
        return is_new

    def _import(self, statement: ast.Import | ast.ImportFrom, name: str) -> None:
        alias = next(alias for alias in statement.names if _name_of(alias) == name)
        origin = statement.module or "" if isinstance(statement, ast.ImportFrom) else ""
        if (origin or alias.name).partition(".")[0] not in _OURS:
            self._claim(name, f"{origin}.{alias.name}")
            self._imports[origin].add(ast.unparse(alias))
        elif not origin or alias.asname or ismodule(getattr(import_module(origin), name)):
            raise ImportError(f"Import what is needed of {alias.name} by its own name")
        else:
            self.add(origin, name)

    @property
    def imports(self) -> str:
        """The standard library's first."""
        lines = [(name, f"import {name}") for name in sorted(self._imports[""])] + [
            (origin, f"from {origin} import {', '.join(sorted(names))}")
            for origin, names in sorted(self._imports.items())
            if origin
        ]
        groups: dict[bool, list[str]] = {True: [], False: []}
        for origin, line in lines:
            groups[origin.partition(".")[0] in sys.stdlib_module_names].append(line)
        return "\n\n".join(map("\n".join, groups.values()))

    @property
    def definitions(self) -> str:
        """Each after those that it uses."""
        return "\n\n\n".join(self._definitions.values())


def _globals(scope: SymbolTable) -> Iterator[str]:
    yield from (symbol.get_name() for symbol in scope.get_symbols() if symbol.is_global())
    for inner in scope.get_children():
        yield from _globals(inner)


def _name_of(alias: ast.alias) -> str:
    return alias.asname or alias.name.partition(".")[0]


def _bound(statement: ast.stmt) -> list[str]:
    match statement:
        case ast.Import() | ast.ImportFrom():
            return list(map(_name_of, statement.names))
        case ast.FunctionDef() | ast.ClassDef():
            return [statement.name]
        case ast.Assign() | ast.AnnAssign():
            names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
            return [name.id for name in names if isinstance(name.ctx, ast.Store)]
    return []
