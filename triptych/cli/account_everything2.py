"""`triptych account everything2`."""

from typing import Annotated, Literal

import typer

from triptych.cli.options import DATA_DIR, DatabaseUrl, DataDir, writing

app = typer.Typer(help="Activate Everything2's accounts and give them roles.", no_args_is_help=True)
Name = Annotated[str, typer.Argument(help="The user's title.")]
Role = Annotated[
    Literal["admin", "editor", "chanop", "developer", "clientdev"], typer.Argument(help="The role.")
]


@app.command()
def activate(name: Name, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """Activate an account that has signed up, without its mailed link."""
    from triptych.everything2 import accounts

    with writing(data_dir, database_url) as db:
        accounts.activate(db, name)
    print(f"Activated {name}")


@app.command()
def promote(
    name: Name, role: Role, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Add an account to a role's staff group."""
    from triptych.everything2 import accounts
    from triptych.everything2.core import permissions
    from triptych.everything2.people import memberships

    with writing(data_dir, database_url) as db:
        memberships.add(db, permissions.ROLE_GROUPS[role], [accounts.named(db, name).node_id])
    print(f"Gave {name} the role {role}")


@app.command()
def demote(
    name: Name, role: Role, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Take an account out of a role's staff group."""
    from triptych.everything2 import accounts
    from triptych.everything2.core import permissions
    from triptych.everything2.people import memberships

    with writing(data_dir, database_url) as db:
        memberships.remove(db, permissions.ROLE_GROUPS[role], [accounts.named(db, name).node_id])
    print(f"Took the role {role} from {name}")
