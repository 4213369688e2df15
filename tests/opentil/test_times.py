"""The spellings of `published_at`."""

from itertools import product

from triptych.kit import moments
from triptych.kit.spec import documents

SPELLINGS = {
    "2026-01-02T03:04:05Z": [
        "2026-01-02T11:04:05+08",
        "2026-01-02T11:04:05+0800",
        "2026-01-02 03:04:05",
        "2026-01-02t03:04:05z",
        "2026-01-02T03:04:05-00:00",
        "2026-01-01T21:34:05\N{MINUS SIGN}05:30",
        "2026-01-02T03:04:05,999999999Z",
        f"2026-01-02T03:04:05.{'9' * 5000}Z",
        "20260102T030405Z",
        "20260102T110405.5+08:00",
        "2026-W01-5T03:04:05Z",
        "2026W015T030405Z",
        "2026-002T03:04:05Z",
        "2026002T030405Z",
        "+002026-01-02T03:04:05Z",
    ],
    "2026-01-02T03:04:30Z": ["2026-01-02T03:04,5Z", "20260102T0304.5", "2026-01-02T03.075"],
    "2026-01-02T03:00:00Z": ["2026-01-02T03", "20260102T04+01", "2026-01-02T03:00"],
    "2026-01-01T00:00:00Z": [
        *("2026", "2026-01", "2026-001", "20260101"),
        *("2025-12-31T24:00", "20251231T240000,0Z", "2025-365T24"),
    ],
    "2025-12-29T00:00:00Z": ["2026-W01", "2026W01", "2026-W01-1"],
    "2021-01-03T00:00:00Z": ["2020-W53-7"],
    "2024-12-31T00:00:00Z": ["2024-366"],
    "2017-01-01T00:00:00Z": ["2016-12-31T23:59:60Z", "20170101T052960.5+0530"],
    "1899-12-31T10:00:00Z": ["1900-01-01T00:00:00+14:00"],
    "3000-01-01T12:00:00Z": ["2999-12-31T24:00-12"],
}
NO_TIMES = [
    *("", " ", "soon", "03:04:05", "P1D", "2026-01-02/2026-01-03", "1767323045", "202601"),
    *("2026-02-29", "20260431", "2026-13", "2026-000", "2026-366", "2026-W00-1", "2026-W01-8"),
    *("2025-W53-1", "2025-W53", "2026-0102", "2026-01T03", "2026-W01T03", "2026-01-02Z"),
    *("2026-01-02T", "2026-01-02T25", "2026-01-02T24:01", "2026-01-02T24:00:00.0000001"),
    *("2026-01-02T03:60", "2026-01-02T03:04:60Z", "2016-12-31T23:59:60+01", "2016-12-31T23:59:61Z"),
    *("2026-01-02T03.5:04", "2026-01-02T03:04:05.", "2026-01-02T03+24", "2026-01-02T03+05:60"),
    *("2026-01-02T03:04:05Z\n", "２０２６-01-02", "-2026-01-02", "1899-12-31"),
    *("0001-01-01T00:00:00+14:00", "9999-12-31T24:00-14"),
]


def test_every_spelling_gives_its_moment(mei, write):
    path = f"/entries/{write(published=True)['id']}"
    for moment, spellings in SPELLINGS.items():
        assert write(published=True, published_at=spellings[0])["published_at"] == moment
        for spelling in spellings:
            mei.patch(path, json={"entry": {"published_at": "2000-01-01"}})
            changed = mei.patch(path, json={"entry": {"published_at": spelling}}).json()
            assert changed.get("published_at") == moment, spelling


def test_what_is_no_time_is_refused_on_its_field(mei, write):
    entry = write(published=True)
    path = f"/entries/{entry['id']}"
    for text in NO_TIMES:
        body = {"entry": {"content": "Other", "published": True, "published_at": text}}
        for answer in (mei.post("/entries", json=body), mei.patch(path, json=body)):
            assert answer.status_code == 422, text
            assert [found["field"] for found in answer.json()["error"]["details"]] == [
                "published_at"
            ]
    assert mei.get(path).json() == entry


def test_the_document_states_the_forms_that_are_read():
    schema = documents.schema("opentil", "EntryChanges")["properties"]["published_at"]
    is_stated = documents.validator(schema).is_valid

    def has_a_known_form(text):
        try:
            return bool(moments.parse(text))
        except ValueError as error:
            return isinstance(error, moments.NotInCalendar)

    years = ("1899", "1900", "2000", "2024", "2025", "+2026", "+0002026", "3000")
    days = [
        *(f"{a}{m:02}{b}{d:02}" for a, b, m, d in product(*[("", "-")] * 2, range(14), range(33))),
        *(
            f"{a}W{w:02}{d}"
            for a, w, d in product(("", "-"), range(55), ("", "1", "-7", "-0", "8"))
        ),
        *(f"{a}{n:0{width}}" for a, n, width in product(("", "-"), range(368), (2, 3))),
    ]
    times = product(
        ("2026-06-30T", "2026181t", "2026-W27-2 ", "2026-06T", "2026T"),
        ("", "3", "00", "23", "24", "25"),
        ("", ":00", "00", ":59", "59", ":60"),
        ("", ":00", "00", ":60", "60", ":61"),
        ("", ".", ",0", ".25"),
        ("", "z", "+23", "-24", "\N{MINUS SIGN}0130", "+01:", "+01:60"),
    )
    texts = [*map("".join, (*product(years, days), *times)), *NO_TIMES]
    assert [text for text in texts if is_stated(text) != has_a_known_form(text)] == []


def test_a_seed_and_the_clock_are_read_alike(server, mei):
    server.set_clock("2016-12-31T23:59:60Z")
    entry = {"site": "mei", "content": "Hi", "published": True, "published_at": "2016-366T12+08"}
    server.seed(opentil={"entries": [entry]})
    (stored,) = mei.get("/entries").json()["data"]
    assert stored["published_at"] == "2016-12-31T04:00:00Z"
    assert stored["created_at"].startswith("2017-01-01T00:0")
