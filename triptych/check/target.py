"""The server under test: a sandbox, or a deployment that the user names."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Target:
    origin: str
    writable: bool
    # A sandbox has a control token. A deployment has the user's token or login, or neither.
    control_token: str | None = None
    token: str | None = None
    login: tuple[str, str] | None = None

    @property
    def is_sandbox(self) -> bool:
        return self.control_token is not None
