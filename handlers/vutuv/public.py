"""The public pages. Each function also serves its page's other formats: see `pages.public`."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from handlers.vutuv.present import job_postings, listings, organizations, people, posts
from handlers.vutuv.present import sections as show
from handlers.vutuv.present.profiles import profile
from handlers.vutuv.publishing import CLOSED, Consent, Visit
from models.base import Wire
from models.vutuv.generated import wire
from triptych.kit.errors import Missing
from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.vutuv.hiring import postings
from triptych.vutuv.hiring.organizations import PAGE_SIZE as ORGANIZATIONS_PER_PAGE
from triptych.vutuv.posts import posts as stored_posts
from triptych.vutuv.posts.timelines import Period
from triptych.vutuv.social import tags
from triptych.vutuv.social.listings import ENDORSERS_PER_PAGE


def list_most_followed_users(call: Call[None]) -> Reply:
    return Visit(call).answer(listings.most_followed(call), Consent())


def get_public_tag(call: Call[None], tag: str) -> Reply:
    found = tags.by_slug(call.db, tag)
    if found is None:
        raise NotFound
    return Visit(call).answer(listings.tag_page(call, found), Consent())


def get_public_profile(call: Call[None], slug: str) -> Reply:
    visit = Visit(call, has_card=True)
    member = visit.member(slug)
    document = _narrowed(profile(call, visit.viewer, member), wire.PublicProfile)
    emails = show.EMAILS.entries(call, None, member) if visit.format == "vcf" else []
    return visit.answer(document, Consent.of(member), emails=emails)


def list_public_posts(call: Call[None], slug: str, page: int) -> Reply:
    return _archive(call, slug, page, None)


def list_public_posts_of_month(
    call: Call[None], slug: str, year: str, month: str, page: int
) -> Reply:
    return _archive(call, slug, page, Period.of(year, month))


def list_public_posts_of_day(
    call: Call[None], slug: str, year: str, month: str, day: str, page: int
) -> Reply:
    return _archive(call, slug, page, Period.of(year, month, day))


def get_public_post(call: Call[None], slug: str, id: str, page: int) -> Reply:
    if re.fullmatch("[0-9]{4}", id):
        return _archive(call, slug, page, Period.of(id))
    visit = Visit(call)
    post = stored_posts.get_in_full(call.db, visit.viewer, id)
    if post.author.slug != slug:
        raise NotFound
    consent = CLOSED if post.post.audience_id else Consent.for_posts(post.author)
    return visit.answer(posts.post(call, post), consent)


def list_public_followers(call: Call[None], slug: str, page: int) -> Reply:
    member = (visit := Visit(call)).member(slug)
    return visit.answer(people.followers(call, member, page), CLOSED, page=page)


def list_public_following(call: Call[None], slug: str, page: int) -> Reply:
    member = (visit := Visit(call)).member(slug)
    return visit.answer(people.following(call, member, page), CLOSED, page=page)


def list_public_connections(call: Call[None], slug: str) -> Reply:
    member = (visit := Visit(call)).member(slug)
    return visit.answer(people.connections(call, member), CLOSED)


def list_endorsers(
    call: Call[None], slug: str, tag: str, page: int, sort: str | None, dir: str | None
) -> Reply:
    member = (visit := Visit(call)).member(slug)
    claim = show.TAGS.row(call, visit.viewer, member, tag)
    document = listings.endorsers(call, member, claim, sort or "", dir or "", page)
    return visit.answer(document, CLOSED, page=page, page_size=ENDORSERS_PER_PAGE)


def get_public_job_posting(call: Call[None], slug: str) -> Reply:
    visit = Visit(call)
    shown = postings.find_page(call.db, visit.viewer, slug, call.now)
    if shown is None:
        raise NotFound
    is_public = visit.viewer is None or postings.find_page(call.db, None, slug, call.now)
    consent = Consent(shown.posting.seo, shown.posting.geo) if is_public else CLOSED
    return visit.answer(job_postings.posting(call, shown), consent)


def list_public_organizations(call: Call[None], q: str | None, page: int) -> Reply:
    with suppress(Missing):  # The slug is free for members, and their profile comes first.
        return get_public_profile(call, "organizations")
    document = organizations.directory(call, q, page)
    return Visit(call).answer(
        document, Consent(), page=document.page, page_size=ORGANIZATIONS_PER_PAGE
    )


def get_public_organization(call: Call[None], slug: str) -> Reply:
    visit = Visit(call)
    return visit.answer(organizations.organization(call, visit.viewer, slug), Consent())


def _archive(call: Call[None], slug: str, page: int, period: Period | None) -> Reply:
    member = (visit := Visit(call)).member(slug)
    document = posts.archive(call, visit.viewer, member, page, period)
    return visit.answer(document, Consent.for_posts(member), page=page)


def _narrowed(document: Wire, model: type[Wire]) -> Wire:
    """Without the keys that only `/api/2.0` has."""
    return model.model_validate(document.model_dump())


def _section(
    section: show.Section[Any, Any, Any], list_model: type[Wire]
) -> tuple[Callable[..., Reply], Callable[..., Reply]]:
    def list_entries(call: Call[None], slug: str) -> Reply:
        member = (visit := Visit(call)).member(slug)
        document = _narrowed(section.listing(call, visit.viewer, member), list_model)
        return visit.answer(document, CLOSED)

    def get_entry(call: Call[None], slug: str, entry: str) -> Reply:
        member = (visit := Visit(call)).member(slug)
        row = section.row(call, visit.viewer, member, entry)
        return visit.answer(section.document(call, member, row), CLOSED)

    return list_entries, get_entry


list_public_work_experiences, get_public_work_experience = _section(
    show.JOBS, wire.PublicWorkExperienceList
)
list_public_social_media_accounts, get_public_social_media_account = _section(
    show.ACCOUNTS, wire.PublicSocialMediaAccountList
)
list_public_phone_numbers, get_public_phone_number = _section(
    show.PHONE_NUMBERS, wire.PublicPhoneNumberList
)
list_public_links, get_public_link = _section(show.LINKS, wire.PublicLinkList)
list_public_addresses, get_public_address = _section(show.ADDRESSES, wire.PublicAddressList)
list_public_languages, get_public_language = _section(show.LANGUAGES, wire.PublicLanguageList)
list_public_qualifications, get_public_qualification = _section(
    show.QUALIFICATIONS, wire.PublicQualificationList
)
list_public_messengers, get_public_messenger = _section(show.MESSENGERS, wire.PublicMessengerList)
list_public_emails, get_public_email = _section(show.EMAILS, wire.PublicEmailList)
list_public_user_tags, get_public_user_tag = _section(show.TAGS, wire.PublicUserTagList)
