"""The outlines of job postings and organizations."""

from urllib.parse import quote

from handlers.vutuv.formats.labels import Labels
from handlers.vutuv.formats.outline import Item, Outline, Section, labelled
from triptych.kit.spec.documents import Json
from triptych.vutuv.core.text import joined

_ENDINGS = {
    "draft": "This is a draft.",
    "expired": "This posting has expired.",
    "closed": "This posting is closed.",
}


def _place(job: Json) -> str:
    if (location := job["location"]) is None:
        return ", ".join(country["name"] for country in job["remote_countries"])
    town = joined(" ", location["zip_code"], location["city"])
    return joined(", ", job.get("street_address"), town, location["country_name"])


def _application(job: Json, say: Labels) -> list[Item]:
    kind, target = job["apply"]["kind"], job["apply"]["target"]
    if kind == "message":
        return [Item(say("By a private message on vutuv"))]
    url = f"mailto:{quote(target, safe='@')}" if target and kind == "email" else target
    return [Item(target, url)] if target else []


def job_posting(job: Json, say: Labels) -> Outline:
    facts = {
        "Employment": say(job["employment_type"]),
        "Workplace": say(job["workplace_type"]),
        "Location": _place(job),
        "Salary": job["salary_line"],
        "Posted": job["posted_on"],
        "Open until": None if job["closed_at"] else job["expires_on"],
    }
    required, wanted = (
        [Item(tag["name"], tag["url"]) for tag in job[key]]
        for key in ("required_tags", "nice_to_have_tags")
    )
    ending = _ENDINGS.get(job["status"])
    is_over = job["status"] in ("expired", "closed")
    return Outline(
        job["title"],
        [
            Section(labelled(say, facts), style="facts"),
            Section(required, say("Required"), "tags"),
            Section(wanted, say("Nice to have"), "tags"),
            Section([] if is_over else _application(job, say), say("Apply")),
        ],
        Item(job["employer"]["name"], job["employer"]["url"]),
        job["description"],
        remark=ending and say(ending),
    )


def organization(page: Json, say: Labels) -> Outline:
    facts = labelled(
        say,
        {
            "Address": page["address_line"],
            "Also known as": ", ".join(page["also_known_as"]),
            "Verified domains": ", ".join(page["verified_domains"]),
        },
    )
    if website := page["website_url"]:
        facts.append(Item(website, website, say("Website")))
    positions = [
        Item(
            job["title"],
            job["url"],
            note=say(job["employment_type"]),
            detail=joined(" · ", say(job["workplace_type"]), _place(job), job["salary_line"]),
        )
        for job in page["open_positions"]
    ]
    people = [
        Item(
            person["name"] or person["url"].rpartition("/")[2],
            person["url"],
            note=None if person["current"] else say("formerly"),
            detail=person["title"],
        )
        for person in page["people"]
    ]
    return Outline(
        page["name"],
        [
            Section(facts, style="facts"),
            Section(positions, say("Open positions")),
            Section(people, say("People ({})", page["people_total"])),
        ],
        Item(say("Organizations"), page["url"].partition("?")[0].rpartition("/")[0]),
        remark=say(page["kind"]),
    )


def directory(page: Json, say: Labels) -> Outline:
    rows = [
        Item(
            row["name"],
            row["url"],
            note=say(row["kind"]),
            detail=f"{row['city']}, {row['country']}",
        )
        for row in page["organizations"]
    ]
    return Outline(say("Organizations"), [Section(rows)], remark=say("{} in total", page["total"]))
