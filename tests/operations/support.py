"""People with an account in all three APIs, and ways to make them act at once."""

import base64
import hashlib
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from functools import cached_property

from authlib.oauth2.rfc7636 import create_s256_code_challenge

from tests.support.everything2 import PASSWORD, Community
from tests.support.servers import ProcessServer
from tests.vutuv.support import ok, picture, token_of, upload
from triptych.kit.db import migrations
from triptych.kit.service import Service
from triptych.kit.settings import Settings

CALLBACK = "https://digest.example/callback"
CLIENT = {"client_id": "vutuv_app_digest", "client_secret": "vutuv_sec_digest"}
APP = {"name": "Digest", "owner": "ada", "redirect_uris": [CALLBACK], **CLIENT}


def accounts(*names, **everything2):
    """A seed document. Keywords are fields of each Everything2 user."""
    return {
        "opentil": {
            "sites": [
                {"username": name, "password": PASSWORD, "tokens": [{"token": f"til_of_{name}"}]}
                for name in names
            ]
        },
        "vutuv": {
            "members": [
                {"slug": name, "password": PASSWORD, "tokens": [{"token": token_of(name)}]}
                for name in names
            ]
        },
        "everything2": {
            "users": [{"title": name, "passwd": PASSWORD, **everything2} for name in names]
        },
    }


class Person:
    """One of `accounts`, with a client for each API."""

    def __init__(self, server, name):
        self.server, self.name = server, name
        self.opentil = server.client("/api/v1", token=f"til_of_{name}")
        self.vutuv = server.client("/api/2.0", token=token_of(name))

    @cached_property
    def everything2(self):
        return Community(self.server).log_in(self.name)

    def note(self, content="A note", **fields):
        return self.opentil.post("/entries", json={"entry": {"content": content, **fields}})

    def send_bytes(self, content):
        """The first two steps of an OpenTIL upload. Gives the last answer and the upload's id."""
        checksum = base64.b64encode(hashlib.md5(content).digest()).decode()
        file = {"filename": "a.png", "content_type": "image/png", "byte_size": len(content)}
        presigned = ok(
            self.opentil.post("/uploads/presign", json=file | {"checksum": checksum}), 201
        )
        signed_id = presigned["signed_id"]
        return self.opentil.put(f"/uploads/{signed_id}/content", content=content), signed_id

    def add_image(self, finish_at=None):
        """Gives the path of a new OpenTIL image."""
        _, signed_id = self.send_bytes(picture())
        image = ok((finish_at or self).opentil.post("/images", json={"signed_id": signed_id}), 201)
        return image["url"][image["url"].index("/@") :]

    def add_post_image(self):
        return ok(upload(self.vutuv), 201)


def redeem(server):
    """Has Ada authorize `APP`. Gives a function that trades the code for tokens at a server."""
    verifier, app = "v" * 43, {"client_id": APP["client_id"], "redirect_uri": CALLBACK}
    asked = {"scope": "profile:read", "code_challenge": create_s256_code_challenge(verifier)}
    code = server.control("/vutuv/authorize", {"member": "ada"} | app | asked)["code"]
    form = CLIENT | app | {"grant_type": "authorization_code", "code_verifier": verifier}
    return lambda at: at.client().post("/oauth/token", data=form | {"code": code})


@contextmanager
def sandbox(folder, database_url, *arguments):
    """A process that several tests can share."""
    variables = {"TRIPTYCH_DATA_DIR": str(folder), "TRIPTYCH_DATABASE_URL": database_url or ""}
    server = ProcessServer(folder / "log", ("--sandbox", *arguments), variables)
    try:
        yield server
    finally:
        server.stop()


def at_once(*calls):
    """The results of these functions, which all start at the same moment."""
    barrier = threading.Barrier(len(calls))

    def run(call):
        barrier.wait()
        return call()

    with ThreadPoolExecutor(len(calls)) as threads:
        return list(threads.map(run, calls))


def statuses(answers):
    return sorted(answer.status_code for answer in answers)


@contextmanager
def opened(data_dir, database_url=None, **settings):
    settings = Settings(data_dir=str(data_dir), database_url=database_url, **settings)
    with closing(Service(settings)) as service:
        yield service


def contents(service):
    """Every lasting row and every file, but not who was last seen when."""
    tables = [table for table in migrations.metadata().tables.values() if not table.info]
    with service.database.transaction() as db:
        rows = {
            table.name: sorted(map(repr, db.connection().execute(table.select())))
            for table in tables
        }
    del rows["everything2_presence"]
    return rows | {key: service.files.get(key) for key in service.files.listing()}
