"""`triptych check`."""

import random
import re
from contextlib import ExitStack
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated, Any, BinaryIO

import typer

from triptych import APIS, CONTROL, DOCUMENTS
from triptych.cli.options import checked_origin, option
from triptych.kit import extras
from triptych.kit.errors import SetupError


def _option(flag: str, help: str, **more: Any) -> Any:
    """`TRIPTYCH_SEED` and the like belong to `serve`, and may well name real data."""
    return option(flag, help, prefix="TRIPTYCH_CHECK_", **more)


def check(
    names: Annotated[
        list[str] | None,
        typer.Argument(help=f"Of {', '.join(DOCUMENTS)}. By default all but {CONTROL}."),
    ] = None,
    seed: Annotated[int | None, _option("--seed", "Repeats an earlier run.", min=0)] = None,
    max_examples: Annotated[
        int, _option("--max-examples", "Random requests for each operation, and chains.", min=1)
    ] = 25,
    operations: Annotated[
        list[str] | None, _option("--operation", "Only this one. May be repeated.", metavar="ID")
    ] = None,
    junit: Annotated[
        Path | None, _option("--junit", "Write a JUnit report.", metavar="FILE")
    ] = None,
    html: Annotated[
        Path | None, _option("--html", "Write a report as one web page.", metavar="FILE")
    ] = None,
    export: Annotated[
        Path | None,
        _option("--export", "Only write what stock schemathesis needs for NAME.", metavar="DIR"),
    ] = None,
    postgres: Annotated[
        str | None,
        _option("--postgres", "Put the sandbox in a new database on this server.", metavar="URL"),
    ] = None,
    keep: Annotated[
        bool, _option("--keep", "Leave the sandbox up until Enter, to try the curl lines.")
    ] = False,
    url: Annotated[
        str | None, _option("--url", "Test this deployment, not a sandbox.", metavar="ORIGIN")
    ] = None,
    token: Annotated[str | None, _option("--token", "A bearer token for --url.")] = None,
    login: Annotated[
        str | None, _option("--login", "An account for --url.", metavar="NAME:PASSWORD")
    ] = None,
    allow_writes: Annotated[
        bool, _option("--allow-writes", "Let --url's data be changed and deleted at random.")
    ] = False,
) -> None:
    """Fuzz a throwaway sandbox, or a deployment, against the documents."""
    if not find_spec("schemathesis"):
        raise extras.missing("check")
    apis = list(dict.fromkeys(names or APIS))
    if unknown := [name for name in apis if name not in DOCUMENTS]:
        raise SetupError(f"There is no API {unknown[0]!r}. Choose from {', '.join(DOCUMENTS)}")
    if url and (postgres or keep or CONTROL in apis):
        raise SetupError(f"--postgres, --keep and {CONTROL} are for a sandbox, not for --url")
    if (token or login) and not (url and len(names or ()) == 1):
        raise SetupError("Credentials need --url, and the name of the one API that they are for")
    if login and (token or ":" not in login):
        raise SetupError("Give either --token TOKEN or --login NAME:PASSWORD")
    if token and not re.fullmatch("[!-~]+", token):
        raise SetupError("--token must be ASCII, without spaces")
    if export and len(apis) != 1:
        raise SetupError("--export needs the name of one API")
    if export and (url or postgres or keep or junit or html or allow_writes):
        raise SetupError(
            "--export runs nothing, and takes only --seed, --max-examples and --operation"
        )

    from triptych.check import export as exporting
    from triptych.check import fuzzer, report, sandboxes, settings, target
    from triptych.check.html import page

    deployment = None
    if url:
        name, _, password = (login or "").partition(":")
        deployment = target.Target(
            origin=checked_origin("--url", url),
            writable=allow_writes,
            token=token,
            login=(name, password) if login else None,
        )
    effort = settings.Effort(
        random.randrange(10**6) if seed is None else seed, max_examples, operations or ()
    )
    apis = settings.narrow(apis, effort, deployment)
    if export:
        command = exporting.write(export, apis[0], effort, seeded=seed is not None)
        print(f"In {export}, with a sandbox running and TRIPTYCH_CONTROL_TOKEN set:\n\n  {command}")
        return
    with ExitStack() as stack:
        junit_file = stack.enter_context(_create(junit)) if junit else None
        html_file = stack.enter_context(_create(html)) if html else None
        subject = re.sub("//[^/]*@", "//", url) if url else "a sandbox"  # Without a password.
        print(f"Checking {subject} with --seed {effort.seed}", flush=True)
        if url and not allow_writes:
            print("Only reads are sent, since --allow-writes is not given.", flush=True)
        spare = None if url else partial(sandboxes.sandbox, postgres, spare=True)
        outcomes = []
        for api in apis:
            # A sandbox for each, so that a seed means the same whichever APIs are named.
            server = deployment or stack.enter_context(sandboxes.sandbox(postgres)).target
            with report.progress() as progress:
                outcomes.append(fuzzer.Fuzzer(api, server, effort).run(progress, spare))
        report.show(outcomes)
        if junit_file:
            junit_file.write(report.junit(outcomes))
            junit_file.flush()
        if html_file:
            html_file.write(page(outcomes, effort, subject))
            html_file.flush()
        passed = all(outcome.passed for outcome in outcomes)
        print("Passed." if passed else f"Failed. To repeat the run, add --seed {effort.seed}")
        if keep:
            typer.prompt("Press Enter to discard the sandbox", "", show_default=False)
    raise typer.Exit(0 if passed else 1)


def _create(file: Path) -> BinaryIO:
    """Before the run, so that a wrong path does not cost its result."""
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        return file.open("wb")
    except OSError as error:
        raise SetupError(f"Cannot write {file}: {error.strerror}") from error
