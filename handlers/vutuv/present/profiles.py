from typing import Any

from handlers.vutuv.present import sections as show
from handlers.vutuv.present.common import day, head
from handlers.vutuv.present.posts import teaser
from models.vutuv.generated import wire
from models.vutuv.tables import Member
from triptych.server.call import Call
from triptych.vutuv.members import profiles
from triptych.vutuv.posts import timelines

LATEST_POSTS = 3


def profile(call: Call[Any], viewer: Member | None, member: Member) -> wire.Profile:
    jobs = show.JOBS.rows(call, viewer, member)
    job = profiles.current_position(jobs)
    work_info = job.label if job else ""
    latest = timelines.archive(call.db, viewer, member, limit=LATEST_POSTS)
    top = head(call, f"/{member.slug}", member.name, work_info)
    top["formats"].vcard = f"{top['url']}.vcf"
    return wire.Profile(
        **top,
        name=member.name,
        slug=member.slug,
        username=member.slug,
        first_name=member.first_name,
        middle_name=member.middle_name,
        last_name=member.last_name,
        nickname=member.nickname,
        honorific_prefix=member.honorific_prefix,
        honorific_suffix=member.honorific_suffix,
        name_pronunciation=member.name_pronunciation,
        headline_markdown=member.headline,
        verified=member.verified,
        current_position=wire.Position(title=job.title, organization=job.organization)
        if job
        else None,
        work_info=work_info,
        gender=None if member.gender == "other" else member.gender,
        birthdate=member.birthdate.isoformat() if member.birthdate else None,
        age=profiles.age(member.birthdate, call.now) if member.birthdate else None,
        member_since=day(member.created_at),
        avatar_url=None,
        counts=wire.Counts(
            followers=member.followers_count,
            following=member.following_count,
            connections=member.connections_count,
            posts=timelines.total(call.db, viewer, member),
        ),
        tags=show.TAGS.entries(call, viewer, member),
        work_experiences=show.JOBS.show(call, jobs),
        qualifications=show.QUALIFICATIONS.entries(call, viewer, member),
        languages=show.LANGUAGES.entries(call, viewer, member),
        links=show.LINKS.entries(call, viewer, member),
        phone_numbers=show.PHONE_NUMBERS.entries(call, viewer, member),
        messengers=show.MESSENGERS.entries(call, viewer, member),
        addresses=show.ADDRESSES.entries(call, viewer, member),
        social_media=show.ACCOUNTS.entries(call, viewer, member),
        emails=[email.value for email in show.EMAILS.rows(call, viewer, member)],
        posts=[wire.ProfilePost(**teaser(call, member, item)) for item in latest],
        noindex_=member.noindex,
        noai_=member.noai,
    )
