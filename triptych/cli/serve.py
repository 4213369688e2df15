"""`triptych serve`."""

import gc
from pathlib import Path
from typing import Annotated

from triptych.cli.options import DATA_DIR, DatabaseUrl, DataDir, StorageUrl, checked_origin, option
from triptych.kit.settings import DEFAULT_JOURNAL, Settings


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
        option(
            "--public-url",
            "The origin in answers' URLs, if not the address. In a sandbox, `auto` follows Host.",
            metavar="URL",
        ),
    ] = None,
    cors_origin: Annotated[
        list[str] | None,
        option("--cors-origin", "Let pages there call; * is any. Repeatable.", metavar="ORIGIN"),
    ] = None,
    tls_cert: Annotated[
        Path | None, option("--tls-cert", "Serve HTTPS with this PEM chain.", metavar="FILE")
    ] = None,
    tls_key: Annotated[
        Path | None, option("--tls-key", "The certificate's private key.", metavar="FILE")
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
    clock: Annotated[
        str | None, option("--clock", "Start a sandbox frozen at this time.", metavar="TIME")
    ] = None,
    random_seed: Annotated[
        int | None, option("--random-seed", "Make a sandbox's ids and tokens repeat.", metavar="N")
    ] = None,
    journal: Annotated[
        int | None,
        option(
            "--journal",
            "How many requests a sandbox keeps.",
            min=0,
            max=10**6,
            metavar="N",
            show_default=str(DEFAULT_JOURNAL),
        ),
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
    from triptych.cli import serve_options, startup
    from triptych.kit import randomness
    from triptych.server import run

    run.tune_malloc()
    follows_host = public_url == "auto"
    given_url = public_url and not follows_host and checked_origin("--public-url", public_url)
    certificate, key = serve_options.tls_files(tls_cert, tls_key)
    with run.listen(host, port) as listener:
        port = listener.getsockname()[1]
        settings = Settings(
            data_dir=data_dir,
            database_url=database_url,
            storage_url=storage_url,
            redis_url=redis_url,
            workers=workers,
            keep_alive=keep_alive,
            public_url=given_url or serve_options.own_origin(host, port, tls=bool(certificate)),
            follows_host=follows_host,
            cors_origins=serve_options.origins(cors_origin or ()),
            tls_cert=certificate,
            tls_key=key,
            clock=None if clock is None else serve_options.moment(clock),
            random_seed=random_seed,
            journal=journal,
            demo=demo,
            sandbox=sandbox,
            control_token=(control_token or randomness.token_urlsafe(24)) if sandbox else None,
            rate_limits=not no_rate_limits,
            request_log=not no_request_log,
            trusted_proxies=serve_options.networks(trusted_proxies) if trusted_proxies else None,
            rate_limit_factor=rate_limit_factor,
            open_signup=open_signup,
            signup_deny=signup_deny,
            smtp_url=smtp_url,
        )
        started = startup.prepare(settings, seed=seed)
        startup.announce(started, listener.getsockname()[0], show_token=not control_token)
        gc.set_threshold(*thresholds)
        run.serve(started.app, started.service.settings, listener)
