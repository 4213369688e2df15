"""Each kind of call that vutuv's reference shows with curl, made with curl against the demo."""

import json
import shlex
import subprocess

from tests.vutuv.support import API, picture

JSON = "-H 'Content-Type: application/json' -d"


def test_the_references_calls_work_on_the_demo(server, tmp_path):
    server.load_demo("vutuv")
    (tmp_path / "photo.jpg").write_bytes(picture(format="JPEG"))

    def curl(method, path, options="", status=200, base=API):
        command = ["curl", "-sS", "--noproxy", "*", "-w", "\n%{http_code}", "-X", method]
        command += ["-H", "Authorization: Bearer vutuv_pat_demo_ada", server.url + base + path]
        output = subprocess.check_output([*command, *shlex.split(options)], cwd=tmp_path, text=True)
        body, _, code = output.rpartition("\n")
        assert int(code) == status, body
        return body and json.loads(body)

    def send(method, path, status, **fields):
        return curl(method, path, f"{JSON} '{json.dumps(fields)}'", status)

    assert curl("GET", "/me")["slug"] == "ada"
    assert curl("GET", "/users/chidi")["noai?"] is True
    assert (
        send("PATCH", "/me", 200, headline="Hiring", locale="de")["headline_markdown"] == "Hiring"
    )

    assert curl("GET", "/users/chidi/work_experiences")["total"] == 1
    job = {"title": "Baker", "organization": "Crumb", "start_year": 2024, "start_month": 3}
    path = "/me/work_experiences/" + send("POST", "/me/work_experiences", 201, **job)["entry"]["id"]
    assert send("PATCH", path, 200, title="Head Baker")["entry"]["start"] == "2024-03"
    curl("DELETE", path, status=204)
    tag = send("POST", "/me/tags", 201, name="Sourdough")["entry"]["id"]
    curl("DELETE", f"/me/tags/{tag}", status=204)

    curl("PUT", "/users/emil/follow", status=201)
    curl("DELETE", "/users/emil/follow", status=204)
    asked = curl("POST", "/users/emil/connection", status=201)["id"]
    curl("DELETE", f"/connections/{asked}", status=204)
    for slug, answer, status in (
        ("farah", "accept", "accepted"),
        ("dana-reyes", "decline", "declined"),
    ):
        waiting = curl("GET", f"/users/{slug}/relationship")["connection"]["id"]
        assert curl("POST", f"/connections/{waiting}/{answer}")["status"] == status

    cursor = curl("GET", "/feed?limit=5")["next_cursor"]
    older = curl("GET", f"/feed?cursor={cursor}")["posts"]
    assert curl("PUT", f"/posts/{older[0]['id']}/like")["liked?"] is True
    assert send("POST", "/posts", 201, body="Hi", tags="elixir, phoenix")["tags"] == [
        "Elixir",
        "Phoenix",
    ]
    send("POST", "/posts", 201, body="Among us", denials=[{"wildcard": "non_connections"}])
    image = curl("POST", "/me/post_images", "-F image=@photo.jpg -F 'alt=A teal wall'", 201)["id"]
    assert (
        send("POST", "/posts", 201, body="Look", image_ids=[image])["images"][0]["alt"]
        == "A teal wall"
    )

    conversation = send("POST", "/users/chidi/messages", 201, body="Hello")["conversation_id"]
    assert len(curl("GET", f"/conversations/{conversation}/messages?limit=30")["messages"]) == 1
    assert curl("GET", "/notifications")["unread"] > 0
