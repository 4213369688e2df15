from handlers.vutuv.connections import standing
from handlers.vutuv.present import people
from handlers.vutuv.present.common import person
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.vutuv.accounts import Caller
from triptych.vutuv.social import follows


def list_followers(call: Call[Caller], slug: str, page: int) -> wire.PeopleList:
    return people.followers(call, named(call, slug), page)


def list_following(call: Call[Caller], slug: str, page: int) -> wire.PeopleList:
    return people.following(call, named(call, slug), page)


def get_relationship(call: Call[Caller], slug: str) -> wire.Relationship:
    me, other = call.caller.member, named(call, slug)
    relationship = wire.Relationship(user=person(call, other), self=me.id == other.id)
    if not relationship.self:
        relationship.following = follows.find(call.db, me, other) is not None
        relationship.followed_by = follows.find(call.db, other, me) is not None
        relationship.connection = standing(call, other)
    return relationship


def follow_user(call: Call[Caller], slug: str) -> Reply:
    me, other = call.caller.member, named(call, slug)
    new = follows.follow(call.db, me, other, call.now)
    followed_by = follows.find(call.db, other, me) is not None
    follow = wire.Follow(user=person(call, other), following=True, followed_by=followed_by)
    return Reply(follow, 201 if new else 200)


def unfollow_user(call: Call[Caller], slug: str) -> None:
    follows.unfollow(call.db, call.caller.member, named(call, slug))
