from tests.vutuv.support import ok

A_WEEK = 7 * 24 * 60
A_DAY = 86400
COMPLETE = {
    "title": "Baker",
    "zip_code": "04109",
    "city": "Leipzig",
    "country": "DE",
    "salary_min": 30000,
    "salary_max": 40000,
    "apply_url": "https://crumb.example/jobs",
}


def draft(client, **fields):
    return ok(client.post("/jobs", json=COMPLETE | fields), 201)


def publish(client, **fields):
    return draft(client, publish=True, **fields)


def close(client, job, reason="filled"):
    return client.post(f"/jobs/{job['id']}/closure", json={"reason": reason})


def refusal(answer):
    return answer.status_code, answer.json()["title"], answer.json().get("reason")


def titles(client, **filters):
    return [job["title"] for job in ok(client.get("/jobs", params=filters))["jobs"]]


def seed_board(server, *postings, prefix="poster"):
    """Publishes these, the first as the newest, each by a member of its own."""
    members = [{"slug": f"{prefix}{number}"} for number in range(len(postings))]
    jobs = [
        COMPLETE | {"poster": member["slug"], "publish": True, "minutes_ago": number} | posting
        for number, (member, posting) in enumerate(zip(members, postings, strict=True))
    ]
    return server.seed(vutuv={"members": members, "job_postings": jobs})["vutuv"]


def seed_organization(server, name="Crumb & Co", **fields):
    """Gives its id."""
    organization = {"name": name, "city": "Leipzig", "country": "DE", **fields}
    (id,) = server.seed(vutuv={"organizations": [organization]})["vutuv"]["organizations"].values()
    return id
