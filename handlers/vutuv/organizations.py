from handlers.vutuv.present import organizations as present
from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.vutuv.members.tokens import Caller


def list_organizations(call: Call[Caller], q: str | None, page: int) -> wire.OrganizationDirectory:
    return present.directory(call, q, page)


def get_organization(call: Call[Caller], slug: str) -> wire.Organization:
    return present.organization(call, call.caller.member, slug)
