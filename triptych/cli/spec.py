"""`triptych spec`."""

import sys
from typing import Annotated, Literal

import typer

from triptych import DOCUMENTS
from triptych.cli.options import option
from triptych.kit.errors import SetupError
from triptych.kit.settings import Settings


def spec(
    name: Annotated[str, typer.Argument(help=f"One of {', '.join(DOCUMENTS)}.")],
    format: Annotated[Literal["yaml", "json"], option("--format", "What to print.")] = "yaml",
    public_url: Annotated[
        str, option("--public-url", "The origin in its `servers` entry.", metavar="URL")
    ] = Settings.public_url,
    sdk: Annotated[bool, option("--sdk", "Print the edition to generate an SDK from.")] = False,
) -> None:
    """Print one self-contained OpenAPI document."""
    from triptych.kit.spec import documents, publishing

    if name not in DOCUMENTS:
        raise SetupError(f"There is no document {name!r}. Choose from {', '.join(DOCUMENTS)}")
    document = publishing.published(name, public_url.rstrip("/"), sdk=sdk)
    sys.stdout.buffer.write(documents.dump(document, format).encode())
