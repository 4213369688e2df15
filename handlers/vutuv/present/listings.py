from typing import Any

from handlers.vutuv.present.common import head, naive, person
from handlers.vutuv.present.people import listed_person
from handlers.vutuv.present.sections import tag_path
from models.vutuv.generated import wire
from models.vutuv.tables import Member, Tag
from triptych.server.call import Call
from triptych.vutuv.social import listings
from triptych.vutuv.social.tags import Claim


def most_followed(call: Call[Any]) -> wire.Listing:
    title = "Most followed members"
    return wire.Listing(
        **head(call, "/listings/most_followed_users", title, title),
        people=[listed_person(call, member) for member in listings.most_followed(call.db)],
    )


def tag_page(call: Call[Any], tag: Tag) -> wire.TagPage:
    holders = listings.most_endorsed(call.db, tag)
    return wire.TagPage(
        **head(call, tag_path(tag.slug), tag.name, None),
        name=tag.name,
        slug=tag.slug,
        most_endorsed_users=[listed_person(call, holder) for holder in holders],
    )


def endorsers(
    call: Call[Any], member: Member, claim: Claim, sort: str, direction: str, page: int
) -> wire.Endorsers:
    held, tag = claim
    title = f"Who endorses {member.name} for {tag.name}"
    return wire.Endorsers(
        **head(call, f"/{member.slug}{tag_path(tag.slug)}/endorsers", title, title),
        user=person(call, member),
        total=held.endorsements_count,
        tag=wire.TagRef(name=tag.name, slug=tag.slug, url=call.origin + tag_path(tag.slug)),
        people=[
            wire.Endorser(**dict(listed_person(call, endorser)), endorsed_at=naive(at))
            for endorser, at in listings.endorsers(call.db, held, sort, direction, page)
        ],
    )
