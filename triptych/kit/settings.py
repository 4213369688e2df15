"""What an operator can set. The command line fills it from options and `TRIPTYCH_*` variables."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import quote, urlsplit

from triptych.kit.errors import SetupError

DEFAULT_JOURNAL = 1000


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
    cors_origins: Sequence[str] = ()
    tls_cert: str | None = None
    tls_key: str | None = None
    # Only a sandbox may have the rest.
    follows_host: bool = False  # URLs follow the request's `Host` in place of `public_url`.
    clock: str | None = None
    random_seed: int | None = None
    journal: int | None = None  # None stands for `DEFAULT_JOURNAL`.
    run_dir: str | None = None

    def __post_init__(self) -> None:
        given = {
            "--public-url auto": self.follows_host,
            "--clock": self.clock is not None,
            "--random-seed": self.random_seed is not None,
            "--journal": self.journal is not None,
        }
        for flag in (flag for flag in given if given[flag] and not self.sandbox):
            raise SetupError(f"{flag} works only with --sandbox")

    @cached_property
    def root_path(self) -> str:
        """The public URL's path, which a proxy strips and so every link must add. Often empty."""
        return quote(urlsplit(self.public_url).path, safe="/%")
