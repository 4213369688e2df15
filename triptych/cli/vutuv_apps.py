"""`triptych account vutuv app|grant|webhook`: what a developer would do on the website."""

from datetime import UTC, datetime
from typing import Annotated

import typer

from triptych import CONTROL
from triptych.cli.options import DATA_DIR, DatabaseUrl, DataDir, print_table, writing

app = typer.Typer(help="OAuth clients.", no_args_is_help=True)
grant = typer.Typer(help="What members have allowed apps.", no_args_is_help=True)
webhook = typer.Typer(help="Apps' subscriptions to events.", no_args_is_help=True)

Client = Annotated[str, typer.Argument(help="An app's client id.")]
Slug = Annotated[str, typer.Argument(help="A member's slug.")]
Id = Annotated[str, typer.Argument(help="A webhook's id, from `webhook list`.")]
_APP_STATES = {False: "active", True: "suspended"}
_WEBHOOK_STATES = {False: "disabled", True: "enabled"}


@app.command("add")
def add_app(
    name: Annotated[str, typer.Argument(help="Shown on the consent page.")],
    owner: Annotated[str, typer.Option(help="A member's slug.")],
    redirect_uri: Annotated[list[str], typer.Option(help="Repeat it for several.")],
    description: Annotated[str, typer.Option(help="Shown on the consent page.")] = "",
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Register an app. Its secret is printed only now."""
    from models.control.generated.wire import VutuvApp
    from triptych.kit.spec import validation
    from triptych.vutuv.apps import apps
    from triptych.vutuv.members import members

    fields = VutuvApp(name=name, description=description, redirect_uris=redirect_uri)
    validation.check(CONTROL, "VutuvApp", fields.given())
    with writing(data_dir, database_url, create=True) as db:
        added, secret = apps.register(db, fields, members.named(db, owner))
    print_table(("client_id", added.client_id), ("client_secret", secret))


@app.command("list")
def list_apps(data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """List apps."""
    from triptych.vutuv.apps import apps

    with writing(data_dir, database_url) as db:
        found = apps.listing(db)
    rows = [
        (row.client_id, _APP_STATES[row.suspended], row.name, " ".join(row.redirect_uris))
        for row in found
    ]
    print_table(("CLIENT ID", "STATE", "NAME", "REDIRECT URIS"), *rows)


@app.command()
def rotate(client: Client, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """Replace an app's secret, and print the new one."""
    from triptych.vutuv.apps import apps

    with writing(data_dir, database_url) as db:
        secret = apps.rotate_secret(db, apps.named(db, client))
    print(secret)


@app.command()
def suspend(
    client: Client,
    lift: Annotated[bool, typer.Option("--lift", help="End the suspension.")] = False,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Stop an app's tokens and webhooks. Nothing is revoked."""
    from triptych.vutuv.apps import apps

    with writing(data_dir, database_url) as db:
        db.update(apps.named(db, client), suspended=not lift)
    print(f"{client} is {_APP_STATES[not lift]}")


@app.command("remove")
def remove_app(
    client: Client, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Delete an app with its grants, tokens and webhooks."""
    from triptych.vutuv.apps import apps

    with writing(data_dir, database_url) as db:
        db.delete(apps.named(db, client))
    print(f"Removed {client}")


@grant.command("list")
def list_grants(slug: Slug, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """List the apps that a member has allowed."""
    from triptych.vutuv.apps import apps
    from triptych.vutuv.members import members

    with writing(data_dir, database_url) as db:
        found = apps.grants(db, members.named(db, slug))
    rows = [(allowed.client_id, allowed.name, given.scopes) for given, allowed in found]
    print_table(("CLIENT ID", "NAME", "SCOPES"), *rows)


@grant.command()
def revoke(
    slug: Slug, client: Client, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Take back all that a member has allowed an app, with its tokens."""
    from triptych.vutuv.apps import apps
    from triptych.vutuv.members import members

    with writing(data_dir, database_url) as db:
        apps.revoke_grant(db, apps.named(db, client), members.named(db, slug))
    print("Revoked")


@webhook.command("add")
def add_webhook(
    client: Client,
    url: Annotated[str, typer.Argument(help="Public https, unless the server is a sandbox.")],
    event: Annotated[list[str] | None, typer.Option(help="Repeat it; all by default.")] = None,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Subscribe a URL to events, and print the secret that signs them."""
    from models.control.generated.wire import VutuvWebhook
    from triptych.kit.spec import validation
    from triptych.vutuv.apps import apps, webhooks

    fields = {"url": url, "events": event or list(webhooks.EVENTS)}
    validation.check(CONTROL, "VutuvWebhook", fields)
    with writing(data_dir, database_url) as db:
        added = webhooks.subscribe(db, apps.named(db, client), VutuvWebhook.model_validate(fields))
    print_table(("id", added.id), ("secret", added.secret))


@webhook.command("list")
def list_webhooks(
    client: Client, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """List an app's webhooks, with their failures in a row."""
    from triptych.vutuv.apps import apps, webhooks

    with writing(data_dir, database_url) as db:
        found = webhooks.listing(db, apps.named(db, client))
    rows = [
        (
            hook.id,
            _WEBHOOK_STATES[hook.enabled],
            str(hook.failures),
            hook.url,
            " ".join(hook.events),
        )
        for hook in found
    ]
    print_table(("ID", "STATE", "FAILURES", "URL", "EVENTS"), *rows)


@webhook.command()
def ping(id: Id, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """Queue a ping event for the running server to send."""
    from triptych.vutuv.apps import webhooks

    with writing(data_dir, database_url) as db:
        webhooks.ping(db, webhooks.get(db, id), datetime.now(UTC))
    print("Queued")


@webhook.command()
def enable(id: Id, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """Turn on a webhook that its failures have disabled."""
    from triptych.vutuv.apps import webhooks

    with writing(data_dir, database_url) as db:
        webhooks.enable(db, webhooks.get(db, id))
    print(f"Enabled {id}")


@webhook.command("remove")
def remove_webhook(id: Id, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """Delete a webhook with the events that wait for it."""
    from triptych.vutuv.apps import webhooks

    with writing(data_dir, database_url) as db:
        db.delete(webhooks.get(db, id))
    print(f"Removed {id}")
