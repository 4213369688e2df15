import re

import httpx
import pytest

from tests.operations.support import Person, accounts
from tests.vutuv.support import ok, picture, upload


def keys(s3_endpoint, bucket):
    listing = httpx.get(f"{s3_endpoint}/{bucket}", trust_env=False).text
    return re.findall("<Key>(.*?)</Key>", listing)


def ada_at(server):
    server.seed(**accounts("ada"))
    return Person(server, "ada")


def test_uploads_live_in_the_bucket_beside_other_peoples_files(start, s3_url, s3_endpoint, bucket):
    server = start(storage_url=s3_url)
    httpx.put(f"{s3_endpoint}/{bucket}/site/theirs", content=b"x", trust_env=False)
    ada = ada_at(server)
    image = ada.add_image()
    assert server.client().get(image).content.startswith(b"\x89PNG")
    assert len(keys(s3_endpoint, bucket)) == 4
    ok(ada.vutuv.delete(f"/me/post_images/{ada.add_post_image()['id']}"), 204)
    assert len(keys(s3_endpoint, bucket)) == 4
    assert server.service.files.get("absent") is None
    server.control("/reset")
    assert keys(s3_endpoint, bucket) == ["site/theirs"]


def test_keys_and_endpoint_may_come_from_the_usual_variables(
    start, s3_endpoint, bucket, monkeypatch
):
    monkeypatch.setenv("AWS_ACCESS_KEY_ID", "test-key")
    monkeypatch.setenv("AWS_SECRET_ACCESS_KEY", "test-secret")
    monkeypatch.setenv("AWS_ENDPOINT_URL", s3_endpoint)
    ada_at(start(storage_url=f"s3://{bucket}")).add_image()
    assert len(keys(s3_endpoint, bucket)) == 3


@pytest.mark.parametrize("scheme", ["", "file://"])
def test_uploads_may_live_in_any_folder(start, tmp_path, scheme):
    ada_at(start(storage_url=f"{scheme}{tmp_path}/share")).add_image()
    assert len([path for path in (tmp_path / "share").rglob("*") if path.is_file()]) == 3


def test_while_s3_is_away_only_images_fail(start, s3_url, s3_endpoint, relay):
    link = relay(s3_endpoint, 80)
    server = start(storage_url=s3_url.replace(s3_endpoint, link.url))
    ada = ada_at(server)
    image = ada.add_image()
    link.cut()
    assert ada.send_bytes(picture())[0].json()["error"]["code"] == "service_unavailable"
    assert upload(ada.vutuv).status_code == server.client().get(image).status_code == 503
    ok(ada.note(), 201)
    link.mend()
    assert server.client().get(image).is_success
