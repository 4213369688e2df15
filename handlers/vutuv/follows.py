from handlers.vutuv.connections import standing
from handlers.vutuv.present import people
from handlers.vutuv.present.common import person
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.social import follows


def list_followers(call: Call[Caller], slug: str, page: int) -> wire.PeopleList:
    return people.followers(call, named(call, slug), page)


def list_following(call: Call[Caller], slug: str, page: int) -> wire.PeopleList:
    return people.following(call, named(call, slug), page)


def get_relationship(call: Call[Caller], slug: str) -> wire.Relationship:
    me, other = call.caller.member, named(call, slug)
    if me.id == other.id:
        return wire.Relationship(user=person(call, other), self=True)
    following, followed_by = follows.directions(call.db, me, other)
    return wire.Relationship(
        user=person(call, other),
        self=False,
        following=following,
        followed_by=followed_by,
        connected=following and followed_by,
        connection=standing(call, other),
    )


def follow_user(call: Call[Caller], slug: str) -> Reply:
    me, other = call.caller.member, named(call, slug)
    new = follows.follow(call.db, me, other, call.now)
    followed_by = follows.find(call.db, other, me) is not None
    follow = wire.Follow(
        user=person(call, other), following=True, followed_by=followed_by, connected=followed_by
    )
    return Reply(follow, 201 if new else 200)


def unfollow_user(call: Call[Caller], slug: str) -> None:
    follows.unfollow(call.db, call.caller.member, named(call, slug))
