from typing import Any

from handlers.vutuv.present.common import day, head, organization_path
from handlers.vutuv.present.sections import tag_path
from models.vutuv.generated import wire
from models.vutuv.tables import JobSummary
from triptych.server.call import Call
from triptych.vutuv.core.iso_codes import country_name
from triptych.vutuv.hiring import postings
from triptych.vutuv.hiring.postings import Listed, Shown

_LABELS = {
    "full_time": "Full-time",
    "part_time": "Part-time",
    "contract": "Contract",
    "temporary": "Temporary",
    "internship": "Internship",
    "apprenticeship": "Apprenticeship",
    "working_student": "Working student",
    "mini_job": "Mini-job",
    "volunteer": "Volunteer",
    "onsite": "On-site",
    "hybrid": "Hybrid",
    "remote": "Remote",
}
_CURRENCY_SIGNS = {"EUR": "€", "USD": "$", "GBP": "£", "CHF": "CHF"}


def summary(call: Call[Any], listed: Listed) -> wire.JobSummary:
    job = listed.posting
    tags = _tags(call, job.required_tags + job.nice_to_have_tags)
    url = call.origin + postings.path(job)
    return wire.JobSummary(title=job.title, url=url, tags=tags, **_facts(call, listed))


def posting(call: Call[Any], shown: Shown) -> wire.JobPosting:
    job = shown.posting
    target = {"url": job.apply_url, "email": job.apply_email}.get(job.apply_kind)
    return wire.JobPosting(
        **head(call, postings.path(job), job.title, job.description),
        **_facts(call, shown),
        required_tags=_tags(call, job.required_tags),
        nice_to_have_tags=_tags(call, job.nice_to_have_tags),
        language=job.language,
        expires_on=job.expires_on.isoformat() if job.expires_on else None,
        apply=wire.HowToApply(kind=job.apply_kind, target=target),
        status=postings.status(job, call.now),
        visibility=job.visibility,
        street_address=job.street_address,
        coordinates=None,
        closed_at=day(job.closed_at) if job.closed_at else None,
        close_reason=job.close_reason,
    )


def _facts(call: Call[Any], listed: Listed | Shown) -> dict[str, Any]:
    """What a summary and the whole posting both show."""
    job, salary = listed.posting, postings.salary(listed.posting)
    is_volunteer = job.employment_type == "volunteer"
    return {
        "id": job.id,
        "employer": _employer(call, listed),
        "employment_type": _LABELS[job.employment_type],
        "workplace_type": _LABELS[job.workplace_type],
        "location": None if job.workplace_type == "remote" else _location(job),
        "remote_countries": [
            wire.Country(code=code, name=country_name(code) or code)
            for code in job.remote_countries
        ],
        "remote_region": None,
        "salary": salary,
        "salary_line": "Voluntary" if is_volunteer else salary and _salary_line(salary),
        "posted_on": day(job.published_at) if job.published_at else None,
    }


def _employer(call: Call[Any], listed: Listed | Shown) -> wire.Employer:
    slug = listed.organization_slug
    path = organization_path(slug) if slug else f"/{listed.poster.slug}"
    return wire.Employer(
        name=postings.employer(listed), verified=bool(slug), url=call.origin + path
    )


def _location(job: JobSummary) -> wire.JobLocation:
    return wire.JobLocation(
        zip_code=job.zip_code,
        city=job.city,
        country=job.country,
        country_name=country_name(job.country) if job.country else None,
    )


def _salary_line(salary: wire.Salary) -> str:
    amount = salary.min if salary.max in (None, salary.min) else f"{salary.min}–{salary.max}"
    return f"{amount} {_CURRENCY_SIGNS[salary.currency]} / {salary.period}"


def _tags(call: Call[Any], tags: list[dict[str, str]]) -> list[wire.JobTag]:
    return [wire.JobTag(**tag, url=call.origin + tag_path(tag["slug"])) for tag in tags]
