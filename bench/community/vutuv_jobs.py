"""A job board, all of whose postings are open."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from random import Random
from urllib.parse import urlencode

from bench.community.rows import store
from bench.load import Case
from models.vutuv.tables import JobPosting, JobTerm
from triptych.kit.db.by_key import keyed
from triptych.kit.db.rows import new_row
from triptych.kit.db.transaction import Db
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core.calendar import today
from triptych.vutuv.hiring import board_index

POSTING_TIME = timedelta(days=60)
# However many postings there are. They fill a page, and lie evenly among the others.
RARE = 25
_TRADES = ("Database", "Backend", "Support", "Network", "Payroll", "Harbour", "Bakery", "Rail")
_ROLES = ("Engineer", "Manager", "Analyst", "Apprentice", "Designer")
_CITIES = ("Leipzig", "Kiel", "Bonn", "Ulm", "Jena", "Trier", "Passau")
SEARCHES: dict[str, dict[str, object]] = {
    "": {},
    ", a common word": {"q": "engineer"},
    ", a rare word and a common one": {"q": "engineer lighthouse"},
    ", a word that none has": {"q": "zeppelin"},
    ", a prefix or a phrase, less a word": {"q": 'lighth* or "rail engineer" -kubernetes'},
    ", place, tag and salary": {"near": "kiel", "tag": "skill1,skill2", "salary_min": 50000},
}


def fill(db: Db, posters: list[str], now: datetime, headers: dict[str, str]) -> list[Case]:
    """Each poster has one posting."""
    postings = list(_postings(posters, now))
    store(db, JobPosting, map(vars, postings))
    terms = (
        {"term": term, "at": posting.published_at, "id": posting.id}
        for posting in postings
        for term in board_index.terms(posting)
    )
    store(db, JobTerm, terms)
    return [
        Case(f"vutuv: job board{name}", f"/api/2.0/jobs?{urlencode(query)}", headers)
        for name, query in SEARCHES.items()
    ]


def _postings(posters: list[str], now: datetime) -> Iterator[JobPosting]:
    random, last_day = Random(0), today(now) + timedelta(days=30)
    for n, poster in enumerate(posters):
        is_rare = n % (len(posters) // RARE) == 0
        title = "Lighthouse Engineer" if is_rare else f"{random.choice(_TRADES)} {_ROLES[n % 5]}"
        # As in a language, a few words are in most texts and most words in few.
        words = (f"word{int(5000 ** random.random())}" for _ in range(40))
        tag, salary = f"skill{random.randrange(8)}", random.randrange(30, 90) * 1000
        columns = keyed(JobPosting).complete(
            {"id": ordered_id(), "member_id": poster, "slug": f"job{n}", "title": title}
            | {"description": " ".join(words), "required_tags": [{"name": tag, "slug": tag}]}
            | {"city": random.choice(_CITIES), "zip_code": f"{n % 900:05}", "country": "DE"}
            | {"salary_min": salary, "salary_max": salary + 10_000, "apply_kind": "message"}
            | {"published_at": now - POSTING_TIME * (1 - n / len(posters))}
            | {"expires_on": last_day, "last_day": last_day}
        )
        yield new_row(JobPosting, columns | board_index.derived(new_row(JobPosting, columns)))
