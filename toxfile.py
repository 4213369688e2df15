"""Lets tox environments with the same `env_dir` share one venv.

tox records an environment's name in its folder, and rebuilds the folder when another name uses it.
This runner records the folder's name instead. A change of Python or of `deps` is still noticed.
"""

from contextlib import AbstractContextManager
from typing import Any

from tox.plugin import impl
from tox.tox_env.api import ToxEnv
from tox.tox_env.info import Info
from tox.tox_env.python.virtual_env.runner import VirtualEnvRunner
from tox.tox_env.register import ToxEnvRegister


class _SharedInfo(Info):
    def compare(
        self, value: Any, section: str, sub_section: str | None = None
    ) -> AbstractContextManager[tuple[bool, Any]]:
        if section == ToxEnv.__name__:
            value = value | {"name": self._path.parent.name}
        return super().compare(value, section, sub_section)


class SharedVenvRunner(VirtualEnvRunner):
    @staticmethod
    def id() -> str:
        return "shared-venv"

    @property
    def cache(self) -> Info:
        return _SharedInfo(self.env_dir)


@impl
def tox_register_tox_env(register: ToxEnvRegister) -> None:
    register.add_run_env(SharedVenvRunner)
