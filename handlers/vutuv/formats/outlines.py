"""The outline of each kind of document."""

from collections.abc import Callable

from handlers.vutuv.formats import hiring
from handlers.vutuv.formats.labels import Labels
from handlers.vutuv.formats.outline import Item, Outline, Section, labelled
from triptych.kit.spec.documents import Json
from triptych.vutuv.core.text import joined

ADDRESS_LINES = ("line_1", "line_2", "line_3", "line_4")
_TITLES = {
    "tags": "Tags",
    "work_experiences": "Experience",
    "qualifications": "Certificates & licenses",
    "languages": "Languages",
    "links": "Links",
    "emails": "Contact",
    "social_media_accounts": "Social Media",
    "phone_numbers": "Phone Numbers",
    "messengers": "Messengers",
    "addresses": "Addresses",
    "followers": "Followers",
    "following": "Following",
    "connections": "Connections",
}
# The usual kind of a job or a qualification goes without saying.
_KINDS = {
    "self_employed": "Self-employed",
    "internship": "Internship",
    "volunteer": "Volunteer",
    "other": "Other activity",
    "license": "License",
}
_REACTIONS = {"like_count": "Likes", "repost_count": "Reposts", "bookmark_count": "Bookmarks"}


def outline(document: Json, say: Labels) -> Outline:
    if "section" in document:
        return _section_page(document, say)
    return _OUTLINES[document["type"]](document, say)


def _entry(section: str, entry: Json, say: Labels) -> Item:
    match section:
        case "tags":
            count = entry["endorsements"]
            note = say("{} endorsement" if count == 1 else "{} endorsements", count)
            return Item(entry["name"], entry["url"], note=note if count else None)
        case "work_experiences":
            start, end = entry["start"], entry["end"]
            period = f"{start} – {end or say('today')}" if start else end
            position = f"{entry['title']} @ {entry['organization']}"
            url = entry["organization_page"] and entry["organization_page"]["url"]
            note = joined(", ", _kind(entry, say), period)
            return Item(position, url, note=note, detail=entry["description"])
        case "qualifications":
            expiry = entry["expires"] and say("valid until {}", entry["expires"])
            note = joined(", ", _kind(entry, say), entry["awarded"], expiry)
            detail = joined(", ", entry["issuer"], entry["credential_id"])
            return Item(entry["name"], entry["url"], note=note, detail=detail)
        case "languages":
            note = say("preferred") if entry.get("preferred") else ""
            return Item(say(entry["level"]), label=entry["name"], note=note)
        case "messengers":
            return Item(entry["contact"], entry["url"] or None, label=entry["provider"])
        case "links":
            return Item(entry["description"] or entry["url"], entry["url"])
        case "social_media_accounts":
            # Snapchat has no address, only a handle.
            url = entry["url"] if "://" in entry["url"] else None
            return Item(entry["url"], url, label=entry["provider"])
        case "addresses":
            town = joined(" ", entry["zip_code"], entry["city"])
            lines = (*(entry[key] for key in ADDRESS_LINES), town, entry["state"], entry["country"])
            return Item(joined(", ", *lines), label=entry["description"])
    return Item(entry["value"], label=entry.get("type"))


def _kind(entry: Json, say: Labels) -> str:
    return say(_KINDS.get(entry["kind"], ""))


def _person(person: Json) -> Item:
    name = person["name"] or person["slug"]
    endorsed_on = person.get("endorsed_at", "")[:10] or None
    return Item(name, person["url"], note=endorsed_on, detail=person.get("work_info"))


def _archived(post: Json, say: Labels) -> Item:
    repost = post["reposted_by"] and say("reposted by {}", post["reposted_by"])
    note = joined(", ", post["published_on"], repost)
    return Item(post["excerpt"] or say("Images"), post["url"], note=note)


def _heading(document: Json, say: Labels, *topic: str | None) -> str:
    """The document's own title is English, so another language names the topic instead."""
    return str(document["title"]) if say.language == "en" else joined(" · ", *topic)


def _profile(profile: Json, say: Labels) -> Outline:
    url, counts = profile["url"].partition("?")[0], profile["counts"]
    facts = [
        Item(str(counts[key]), f"{url}/{key}", say(_TITLES[key]))
        for key in ("followers", "following", "connections")
    ]
    details = {
        "Member since": profile["member_since"],
        "Pronunciation": profile["name_pronunciation"],
        "Nickname": profile["nickname"],
        "Gender": profile["gender"],
        "Birthday": profile["birthdate"],
        "Age": profile["age"],
        "Verified": profile["verified"] and say("yes"),
    }
    facts += labelled(say, details)
    lists = profile | {
        "emails": [{"value": address} for address in profile["emails"]],
        "social_media_accounts": profile["social_media"],
    }
    sections = [
        Section(
            [_entry(name, entry, say) for entry in lists[name]],
            say(title),
            "tags" if name == "tags" else "rows",
            f"{url}/{name}",
        )
        for name, title in _TITLES.items()
        if name in lists
    ]
    posts = [_archived(post, say) for post in profile["posts"]]
    sections.append(Section(posts, say("Posts ({} total)", counts["posts"]), url=f"{url}/posts"))
    return Outline(
        profile["title"] or profile["slug"],
        [Section(facts, style="facts"), *sections],
        markdown=profile["headline_markdown"],
        remark=profile["work_info"],
    )


def _section_page(page: Json, say: Labels) -> Outline:
    name = page["section"]
    items = [_entry(name, entry, say) for entry in page.get("entries", [page.get("entry")])]
    if page["type"] == "user_tag":
        items.append(Item(say("Endorsers"), page["url"].partition("?")[0] + "/endorsers"))
    heading = _heading(page, say, say(_TITLES[name])) if "entries" in page else page["title"]
    return Outline(heading, [Section(items)], _person(page["user"]))


def _people(page: Json, say: Labels) -> Outline:
    topic = (say("Endorsers"), page["tag"]["name"]) if "tag" in page else ()
    return Outline(
        _heading(page, say, *topic or [say(_TITLES[page["type"]])]),
        [Section([_person(person) for person in page["people"]])],
        _person(page["user"]),
        remark=say("{} in total", page["total"]),
    )


def _archive(archive: Json, say: Labels) -> Outline:
    return Outline(
        _heading(archive, say, say("Posts"), archive["period"]),
        [Section([_archived(post, say) for post in archive["posts"]])],
        _person(archive["author"]),
        remark=say("{} in total", archive["total"]),
    )


def _post(post: Json, say: Labels) -> Outline:
    facts = []
    if parent := post["in_reply_to"]:
        whom = parent["author"] if parent["url"] else None
        facts.append(Item(whom or say("a deleted post"), parent["url"], say("In reply to")))
    if post["tags"]:
        facts.append(Item(", ".join(f"#{tag}" for tag in post["tags"]), label=say("Tags")))
    facts += labelled(say, {label: post[key] for key, label in _REACTIONS.items()})
    if likers := [_person(liker).text for liker in post["likers"]]:
        facts.append(Item(", ".join(likers), label=say("Liked by")))
    images = [Item(image["alt"], image["urls"]["large"]) for image in post["images"]]
    replies = [
        Item(
            reply["author"] or reply["author_slug"],
            reply["url"],
            note=reply["published_on"],
            markdown=reply["body_markdown"],
            post_id=reply["url"].rpartition("/")[2],
        )
        for reply in post["replies"]
    ]
    author = _person(post["author"])
    return Outline(
        say("Post by {} · {}", author.text, post["published_on"]),
        [
            Section(facts, style="facts"),
            Section(images, say("Images"), "images"),
            Section(replies, say("Replies ({})", post["reply_count"]), "replies"),
        ],
        author,
        post["body_markdown"],
        post_id=post["id"],
    )


def _tag(tag: Json, say: Labels) -> Outline:
    holders = [_person(person) for person in tag["most_endorsed_users"]]
    return Outline(tag["title"], [Section(holders, say("Most endorsed members"))])


def _listing(listing: Json, say: Labels) -> Outline:
    people = [_person(person) for person in listing["people"]]
    return Outline(_heading(listing, say, say("Most followed members")), [Section(people)])


_OUTLINES: dict[str, Callable[[Json, Labels], Outline]] = {
    "profile": _profile,
    "followers": _people,
    "following": _people,
    "connections": _people,
    "tag_endorsers": _people,
    "post_archive": _archive,
    "post": _post,
    "tag": _tag,
    "listing": _listing,
    "job_posting": hiring.job_posting,
    "organization": hiring.organization,
    "organizations": hiring.directory,
}
