"""What an operator can set. The command line fills it from options and `TRIPTYCH_*` variables."""

from dataclasses import dataclass
from functools import cached_property
from urllib.parse import quote, urlsplit


@dataclass(frozen=True, kw_only=True)
class Settings:
    data_dir: str = "triptych-data"
    database_url: str | None = None
    storage_url: str | None = None
    redis_url: str | None = None
    public_url: str = "http://127.0.0.1:8000"
    workers: int = 1
    keep_alive: int = 75
    demo: bool = False
    sandbox: bool = False
    control_token: str | None = None
    rate_limits: bool = True
    request_log: bool = True
    trusted_proxies: str | None = None
    rate_limit_factor: int = 1
    open_signup: bool = False
    signup_deny: str | None = None
    smtp_url: str | None = None

    @cached_property
    def root_path(self) -> str:
        """The public URL's path, which a proxy strips and so every link must add. Often empty."""
        return quote(urlsplit(self.public_url).path, safe="/%")
