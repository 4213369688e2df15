from io import BytesIO

from PIL import Image
from sqlalchemy import select

from models.vutuv.tables import PeriodCount
from triptych.kit.db.queries import Query
from triptych.vutuv.members import members

API = "/api/2.0"
NOBODY = "019cadd3-5b40-7c1e-9a52-3f6d8e0b41a7"


def token_of(slug):
    return f"vutuv_pat_of_{slug}"


def ok(answer, status=200):
    """The answer's JSON, if it has this status."""
    assert answer.status_code == status, answer.text
    return answer.json() if answer.content else None


def errors(answer):
    return ok(answer, 422)["errors"]


def write(client, body="Hello", to=None, **fields):
    """Creates a post, or a reply `to` one."""
    path = f"/posts/{to['id']}/replies" if to else "/posts"
    return ok(client.post(path, json={"body": body, **fields}), 201)


def picture(size=(8, 6), format="PNG", **options):
    file = BytesIO()
    Image.new("RGB", size, "teal").save(file, format, **options)
    return file.getvalue()


def upload(client, content=None, name="photo.png", **fields):
    return client.post(
        "/me/post_images", files={"image": (name, content or picture())}, data=fields
    )


def set_state(server, slug, state):
    with server.service.database.transaction(write=True) as db:
        members.set_state(db, members.named(db, slug), state)


def stored_period_counts(db):
    """Without the periods whose items have all gone."""
    return {
        (row.member_id, row.period, row.audience_id, row.hidden_author_id): row.items_count
        for row in Query(select(PeriodCount)).all(db)
        if row.items_count
    }
