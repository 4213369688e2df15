"""Tells the poster's apps that a job posting is on the board."""

from datetime import datetime

from models.vutuv.tables import JobPosting, Member
from triptych.kit.db.transaction import Db
from triptych.vutuv.apps import webhooks
from triptych.vutuv.hiring import postings


def announce(db: Db, poster: Member, posting: JobPosting, origin: str, now: datetime) -> None:
    salary = postings.salary(posting)
    data = {
        "id": posting.id,
        "url": origin + postings.path(posting),
        "title": posting.title,
        "employer": postings.employer(postings.get(db, poster, posting.id, now)),
        "employment_type": posting.employment_type,
        "workplace_type": posting.workplace_type,
        "zip_code": posting.zip_code,
        "city": posting.city,
        "country": posting.country,
        "remote_countries": posting.remote_countries,
        "salary": salary and salary.model_dump(),
        "tags": [tag["name"] for tag in posting.required_tags + posting.nice_to_have_tags],
    }
    webhooks.emit(db, "job.published", poster, data, now)
