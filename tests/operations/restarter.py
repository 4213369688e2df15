"""Runs `triptych` again whenever it ends, and prints each process id.

Each is a fork of this process, which spares it the seconds that importing takes.
"""

import os
from importlib import import_module
from pkgutil import walk_packages

from sqlalchemy.orm import configure_mappers

import handlers
from triptych.cli import main, startup  # noqa: F401

if __name__ == "__main__":
    for module in walk_packages(handlers.__path__, "handlers."):
        import_module(module.name)
    configure_mappers()
    while child := os.fork():
        if not os.WIFSIGNALED(os.waitpid(child, 0)[1]):
            raise SystemExit("It ended by itself")
    print(os.getpid(), flush=True)
    main()
