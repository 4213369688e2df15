"""`triptych account`. An API adds commands of its own as `app` in `triptych.cli.account_<api>`."""

from datetime import UTC, datetime
from importlib import import_module
from typing import TYPE_CHECKING, Annotated

import typer

from triptych import APIS
from triptych.cli.options import (
    DATA_DIR,
    DatabaseUrl,
    DataDir,
    opened,
    option,
    print_table,
    writing,
)
from triptych.kit import parts
from triptych.kit.errors import SetupError

if TYPE_CHECKING:
    from triptych.kit.accounts import Accounts, Tokens

app = typer.Typer(help="Manage accounts, passwords and tokens.", no_args_is_help=True)
for _api, _module in parts.each("triptych.cli.account_{}"):
    app.add_typer(_module.app, name=_api)

Api = Annotated[str, typer.Argument(help=f"One of {', '.join(APIS)}.")]
Name = Annotated[str, typer.Argument(help="The account's name in that API.")]
Password = Annotated[
    str,
    option(
        "--password",
        "Asked for if left out.",
        prompt=True,
        hide_input=True,
        confirmation_prompt=True,
    ),
]


def _accounts(api: str) -> "Accounts":
    if api not in APIS:
        raise SetupError(f"There is no API {api!r}. Choose from {', '.join(APIS)}")
    return import_module(f"triptych.{api}.accounts")


def _tokens(api: str) -> "Tokens":
    from triptych.kit.accounts import Tokens

    module = _accounts(api)
    if not isinstance(module, Tokens):
        raise SetupError(f"{api} has no tokens: its callers log in with a password")
    return module


def _hashed(password: str) -> str:
    from triptych.kit.auth.secrets import Passwords

    if not password:
        raise SetupError("The password can't be empty")
    return Passwords().hash(password)


@app.command()
def add(
    api: Api,
    name: Name,
    password: Password,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Add an account."""
    accounts, password_hash = _accounts(api), _hashed(password)
    with writing(data_dir, database_url, create=True) as db:
        accounts.add(db, name, password_hash, datetime.now(UTC))
    print(f"Added {name}")


@app.command("list")
def list_accounts(
    api: Annotated[str | None, typer.Argument(help="One API; all by default.")] = None,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """List accounts."""
    modules = {name: _accounts(name) for name in ([api] if api else APIS)}
    with opened(data_dir, database_url) as service, service.database.transaction() as db:
        rows = [
            (n, account.name, account.state, account.id)
            for n, m in modules.items()
            for account in m.listing(db)
        ]
    print_table(("API", "NAME", "STATE", "ID"), *rows)


@app.command()
def disable(
    api: Api, name: Name, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Stop an account's logins and tokens. Nothing is deleted."""
    with writing(data_dir, database_url) as db:
        _accounts(api).set_enabled(db, name, False)
    print(f"Disabled {name}")


@app.command()
def enable(
    api: Api, name: Name, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Let a disabled account back in."""
    with writing(data_dir, database_url) as db:
        _accounts(api).set_enabled(db, name, True)
    print(f"Enabled {name}")


@app.command("password")
def set_password(
    api: Api,
    name: Name,
    password: Password,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Set an account's password."""
    accounts, password_hash = _accounts(api), _hashed(password)
    with writing(data_dir, database_url) as db:
        accounts.set_password(db, name, password_hash)
    print(f"Set the password of {name}")


@app.command()
def mint(
    api: Api,
    name: Name,
    scope: Annotated[list[str] | None, option("--scope", "Repeat it; all by default.")] = None,
    days: Annotated[int | None, option("--days", "Its life.", min=1, max=36500)] = None,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Make a token and print it. Only its hash is stored."""
    with writing(data_dir, database_url) as db:
        token = _tokens(api).mint_token(db, name, scope or [], days, datetime.now(UTC))
    print(token)


@app.command()
def tokens(
    api: Api, name: Name, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """List an account's tokens by id."""
    with opened(data_dir, database_url) as service, service.database.transaction() as db:
        found = _tokens(api).list_tokens(db, name)
    rows = [
        (
            token.id,
            f"{token.expires_at:%Y-%m-%d}" if token.expires_at else "never",
            " ".join(token.scopes),
        )
        for token in found
    ]
    print_table(("ID", "EXPIRES", "SCOPES"), *rows)


@app.command()
def revoke(
    api: Api,
    token: Annotated[str, typer.Argument(help="The token, or its id from `tokens`.")],
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Revoke a token. It fails from the next request on."""
    with writing(data_dir, database_url) as db:
        _tokens(api).revoke_token(db, token, datetime.now(UTC))
    print("Revoked")
