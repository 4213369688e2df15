"""vutuv, as ada, whom the document's examples name too."""

from typing import Any

from bench.load import Case
from bench.operations.plan import Plan, Write, alike

_ADA = {"Authorization": "Bearer vutuv_pat_demo_ada"}


def plan(origin: str) -> Plan:
    def get(path: str) -> Any:
        return Case(path, f"/api/2.0{path}", _ADA).once(origin)

    def first(section: str) -> str:
        return str(get(f"/users/ada/{section}")["entries"][0]["id"])

    # Her oldest post is public, and has likes, a repost and a reply.
    post = get("/users/ada/posts")["posts"][-1]
    year, month, day = post["published_on"].split("-")
    conversation = get("/conversations")["conversations"][0]["id"]
    return Plan(
        caller=_ADA,
        values={
            **alike("get_relationship", slug="bo_l"),
            **alike("get_post get_engagement get_public_post update_post", id=post["id"]),
            **alike("list_public_posts_of_month", year=year, month=month),
            **alike("list_public_posts_of_day", year=year, month=month, day=day),
            **alike("list_messages send_message", id=conversation),
            **alike("update_work_experience", id=first("work_experiences")),
            **alike("get_public_work_experience", entry=first("work_experiences")),
            **alike("get_public_link", entry=first("links")),
            **alike("get_public_social_media_account", entry=first("social_media_accounts")),
            **alike("get_public_address", entry=first("addresses")),
            **alike("get_public_phone_number", entry=first("phone_numbers")),
            **alike("get_public_email", entry=first("emails")),
        },
        writes=[
            Write("update_me", {"headline": "I make slow queries **fast**, {n}."}, "get_me"),
            Write(
                "update_work_experience", {"description": "Billing, {n}"}, "list_work_experiences"
            ),
            Write("update_qualification", {"credential_id": "HC-{n}"}, "list_qualifications"),
            Write("update_messenger", {"value": "@ada{n}:chat.example"}, "list_messengers"),
            Write("update_post", {"body": "One index, and *12 ms*: {n}"}, "get_post"),
            Write("update_job_posting", {"description": "Tune **{n}** tables."}, "get_job_posting"),
            Write("send_message", {"body": "Lunch at {n}?"}, "list_messages"),
            Write(
                "create_post", {"body": "Shipped **{n}** today.", "tags": ["Phoenix"]}, "get_feed"
            ),
            Write("create_qualification", {"name": "Course {n}"}, "list_qualifications"),
            Write(
                "create_messenger",
                {"provider": "Matrix", "value": "@quill{n}:chat.example"},
                "list_messengers",
            ),
        ],
    )
