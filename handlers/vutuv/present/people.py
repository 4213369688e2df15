from collections.abc import Iterable
from typing import Any, Literal

from handlers.vutuv.present.common import head, person, person_keys
from models.vutuv.generated import wire
from models.vutuv.tables import Member
from triptych.server.call import Call
from triptych.vutuv.members.members import Person
from triptych.vutuv.social import connections as mutual
from triptych.vutuv.social import follows


def listed_person(call: Call[Any], member: Person) -> wire.ListedPerson:
    keys = person_keys(call, member.name, member.slug)
    return wire.ListedPerson(**keys, work_info=member.work_info)


def followers(call: Call[Any], member: Member, page: int) -> wire.PeopleList:
    people, title = follows.followers(call.db, member, page), f"Followers of {member.name}"
    return _people(call, "followers", member, title, member.followers_count, people)


def following(call: Call[Any], member: Member, page: int) -> wire.PeopleList:
    people, title = follows.following(call.db, member, page), f"People {member.name} follows"
    return _people(call, "following", member, title, member.following_count, people)


def connections(call: Call[Any], member: Member) -> wire.PeopleList:
    people, title = mutual.people(call.db, member), f"Connections of {member.name}"
    return _people(call, "connections", member, title, len(people), people)


def _people(
    call: Call[Any],
    kind: Literal["followers", "following", "connections"],
    member: Member,
    title: str,
    total: int,
    people: Iterable[Person],
) -> wire.PeopleList:
    return wire.PeopleList(
        type=kind,
        **head(call, f"/{member.slug}/{kind}", title, title),
        user=person(call, member),
        total=total,
        people=[listed_person(call, listed) for listed in people],
    )
