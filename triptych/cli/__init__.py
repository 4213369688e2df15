"""The `triptych` command. Commands import what they need when they run, so `--help` is quick."""

import logging
import os
import sys
from typing import Annotated

import typer

from triptych import __version__
from triptych.cli import account, check, data, serve, spec
from triptych.kit.errors import SetupError
from triptych.refusals import REFUSED, InvalidInput, Refusal, refusal_for

app = typer.Typer(
    help="Serves the vutuv, Everything2 and OpenTIL APIs from their OpenAPI documents.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(serve.serve)
app.command()(data.seed)
app.command()(data.backup)
app.command()(data.restore)
app.command()(spec.spec)
app.command()(check.check)
app.add_typer(account.app, name="account")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"triptych {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", help="Print the version.", callback=_print_version, is_eager=True
        ),
    ] = False,
) -> None:
    pass


def main() -> None:
    # Kubernetes and Docker's links set this to a URL for any service that is named "triptych".
    if os.environ.get("TRIPTYCH_PORT", "").startswith(("tcp://", "udp://", "sctp://")):
        del os.environ["TRIPTYCH_PORT"]
    # An outage is logged for a server's sake; a command says it once, in its last line.
    logging.getLogger("triptych").addHandler(logging.NullHandler())
    try:
        # Left to itself, typer would put three lines of usage before a bad option's one.
        sys.exit(app(prog_name="triptych", standalone_mode=False))
    except typer.TyperException as error:
        message = error.format_message()
        print(message if message.startswith("Usage:") else f"Error: {message}", file=sys.stderr)
        sys.exit(error.exit_code)
    except typer.Abort:
        sys.exit("Aborted")
    except SetupError as error:
        sys.exit(f"Error: {error}")
    except REFUSED as error:
        sys.exit(f"Error: {_sentence(refusal_for(error))}")


def _sentence(refusal: Refusal) -> str:
    if isinstance(refusal, InvalidInput):
        return "; ".join(f"{error.place} {error.message}" for error in refusal.errors)
    return refusal.message
