"""Marlow logs in, opens a topic and writes under it. A guest reads that, and an admin tidies up."""

from common import ORIGIN, expect
from sdk.everything2 import AuthenticatedClient, models
from sdk.everything2.api.e2nodes import create_e2node, delete_e2node
from sdk.everything2.api.nodes import find_node
from sdk.everything2.api.sessions import log_in
from sdk.everything2.api.users import lookup_user
from sdk.everything2.api.writeups import create_writeup, delete_writeup

BASE = f"{ORIGIN}/api"
TITLE = "Generated clients"


def client(cookie: str = "") -> AuthenticatedClient:
    """The generator knows only credentials in a header, so the cookie goes in as one."""
    return AuthenticatedClient(BASE, cookie, prefix="", auth_header_name="Cookie")


def logged_in(username: str) -> AuthenticatedClient:
    credentials = models.Credentials(username, passwd="correct-horse")
    answer = log_in.sync_detailed(client=client(), body=credentials)
    expect(models.Session, answer.parsed)
    return client(answer.headers["Set-Cookie"].partition(";")[0])


guest, marlow, root = client(), logged_in("marlow"), logged_in("root")

topic = expect(models.E2Node, create_e2node.sync(client=marlow, body=models.E2NodeToCreate(TITLE)))
text = models.WriteupRequest(TITLE, writeuptype="idea", doctext="<p>They come typed.</p>")
writeup = expect(models.Writeup, create_writeup.sync(client=marlow, body=text))
print(f"{writeup.author.title} wrote {writeup.title}")

found = expect(models.E2Node, find_node.sync("e2node", TITLE, client=guest))
assert [node.node_id for node in found.group or ()] == [writeup.node_id]

# This API sends many refusals with status 200. They have a type of their own.
refusal = lookup_user.sync_detailed(client=guest, username="nobody at all")
assert refusal.status_code == 200
print(expect(models.Failure, refusal.parsed).error)

expect(models.NodeDeleted, delete_writeup.sync(writeup.node_id, client=root))
expect(models.NodeDeleted, delete_e2node.sync(topic.node_id, client=root))
