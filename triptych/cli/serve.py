"""`triptych serve`."""

import gc
import secrets
from ipaddress import ip_network
from pathlib import Path
from typing import Annotated

from triptych.cli.options import DATA_DIR, DatabaseUrl, DataDir, StorageUrl, checked_origin, option
from triptych.kit.errors import SetupError
from triptych.kit.settings import Settings


def serve(
    host: Annotated[str, option("--host", "The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, option("--port", "0 picks a free one.", min=0, max=65535)] = 8000,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
    storage_url: StorageUrl = None,
    redis_url: Annotated[
        str | None, option("--redis-url", "Count the rate limits in this Redis.", metavar="URL")
    ] = None,
    workers: Annotated[int, option("--workers", "Processes.", min=1)] = 1,
    keep_alive: Annotated[
        int,
        option("--keep-alive", "How long an idle connection stays open.", min=1, metavar="SECONDS"),
    ] = Settings.keep_alive,
    public_url: Annotated[
        str | None,
        option("--public-url", "The origin in answers' URLs, if not the address.", metavar="URL"),
    ] = None,
    trusted_proxies: Annotated[
        str | None,
        option("--trusted-proxies", "Believe X-Forwarded-For from these.", metavar="NET,…"),
    ] = None,
    demo: Annotated[bool, option("--demo", "Load the demo into an empty database.")] = False,
    seed: Annotated[
        Path | None, option("--seed", "Load this file into an empty database.", metavar="FILE")
    ] = None,
    sandbox: Annotated[bool, option("--sandbox", "Mount the control API.")] = False,
    control_token: Annotated[
        str | None, option("--control-token", "The control API's token, if not a random one.")
    ] = None,
    no_rate_limits: Annotated[
        bool, option("--no-rate-limits", "Lift the hourly rate limits.")
    ] = False,
    no_request_log: Annotated[
        bool, option("--no-request-log", "Log only warnings and errors.")
    ] = False,
    rate_limit_factor: Annotated[
        int, option("--rate-limit-factor", "Multiply those limits.", min=1, max=10**6)
    ] = 1,
    open_signup: Annotated[
        bool, option("--open-signup", "Let anyone sign up to Everything2.")
    ] = False,
    signup_deny: Annotated[
        str | None,
        option("--signup-deny", "Networks and mail domains that may not.", metavar="NET,DOMAIN,…"),
    ] = None,
    smtp_url: Annotated[
        str | None, option("--smtp-url", "Send activation mail through this.", metavar="URL")
    ] = None,
) -> None:
    """Migrate the database, then serve all three APIs on one port."""
    # Nearly all that a start makes stays alive, so looking for garbage as often would be wasted.
    thresholds = gc.get_threshold()
    gc.set_threshold(100_000)
    from triptych.cli import startup
    from triptych.server import run

    run.share_one_heap()
    public_url = public_url and checked_origin("--public-url", public_url)
    with run.listen(host, port) as listener:
        port = listener.getsockname()[1]
        settings = Settings(
            data_dir=data_dir,
            database_url=database_url,
            storage_url=storage_url,
            redis_url=redis_url,
            workers=workers,
            keep_alive=keep_alive,
            public_url=public_url or _listening_origin(host, port),
            demo=demo,
            sandbox=sandbox,
            control_token=(control_token or secrets.token_urlsafe(24)) if sandbox else None,
            rate_limits=not no_rate_limits,
            request_log=not no_request_log,
            trusted_proxies=_networks(trusted_proxies) if trusted_proxies else None,
            rate_limit_factor=rate_limit_factor,
            open_signup=open_signup,
            signup_deny=signup_deny,
            smtp_url=smtp_url,
        )
        started = startup.prepare(settings, seed=seed)
        startup.announce(started, listener.getsockname()[0], show_token=not control_token)
        gc.set_threshold(*thresholds)
        run.serve(started.app, settings, listener)


def _listening_origin(host: str, port: int) -> str:
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _networks(listed: str) -> str:
    try:
        return ",".join(
            str(ip_network(network.strip(), strict=False)) for network in listed.split(",")
        )
    except ValueError:
        raise SetupError(
            f"--trusted-proxies must look like 127.0.0.1,10.0.0.0/8, not {listed!r}"
        ) from None
